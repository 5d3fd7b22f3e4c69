import { byteEscapes, lines, literal, NOTICE, plainIdentifier, type Row, type Template } from './tables.js';

// Keywords, then what the standard headers and common compilers define as macros in lower or mixed case.
const RESERVED = `alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t char32_t
  class compl concept const consteval constexpr constinit const_cast continue co_await co_return co_yield decltype default
  delete do double dynamic_cast else enum explicit export extern false float for friend goto if inline int long mutable
  namespace new noexcept not not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires
  return short signed sizeof static static_assert static_cast struct switch template this thread_local throw true try
  typedef typeid typename typeof union unsigned using virtual void volatile wchar_t while xor xor_eq
  errno stdin stdout stderr linux unix i386 math_errhandling`;

function entry({ name, hex, subTypes }: Row): string {
  return `  {${literal(name, (c) => byteEscapes(c, 8))}, 0x${hex}, ${subTypes !== undefined}, ${subTypes ?? 0}},`;
}

export const cpp: Template = {
  // A name in capitals may be a macro of any header: EOF, NULL, NAN.
  identifier: (name) => plainIdentifier(name, RESERVED).replace(/^[A-Z][A-Z\d_]*[A-Z\d]$/, '$&_'),
  source: (rows) => `// ${NOTICE} A header for C++17.
#ifndef MATHBUS_MBS_H
#define MATHBUS_MBS_H

namespace MBS {
${lines(rows, ({ constant, hex }) => `inline constexpr unsigned long ${constant} = 0x${hex};`)}
}

namespace mathbus {
struct Entry {
  const char *name;  // UTF-8
  unsigned long number;
  bool hasSubTypes;
  long subTypes;
};

inline constexpr Entry entries[] = {
${lines(rows, entry)}
};

// The entry for a number, or nullptr.
inline const Entry *byNumber(unsigned long number) {
  for (const Entry &entry : entries) if (entry.number == number) return &entry;
  return nullptr;
}

// The entry for a name, or nullptr.
inline const Entry *byName(const char *name) {
  for (const Entry &entry : entries) {
    for (const char *a = entry.name, *b = name; *a == *b; ++a, ++b) if (*a == 0) return &entry;
  }
  return nullptr;
}
}

#endif
`,
};
