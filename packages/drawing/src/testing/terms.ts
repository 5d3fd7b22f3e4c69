import { Node, parsePrefix } from '@mathbus/core';

/** A term from prefix text in which a bare word is a variable, a bare integer a number and `#Pi` a constant. */
export function term(text: string): Node {
  const tokens = /"(?:[^"\\]|\\.)*"|'[^']*'|\((?:\w+Array|IEEEFloat|String)\b[^)]*\)|\(\w+|[^\s()]+/g;
  return parsePrefix(
    text.replace(tokens, (token) => {
      if (token[0] === '"') return Node.string(JSON.parse(token) as string).toString();
      if ("('".includes(token[0]!)) return token;
      if (token[0] === '#') return `(AlgConstant '${token.slice(1)}')`;
      if (/^-?\d+$/.test(token)) return `(LongInteger ${token})`;
      return /^-?\d/.test(token) ? `(IEEEFloat ${token})` : `(AlgVariable '${token}')`;
    }),
  );
}

/** `wrap` applied `depth` times to the variable x. */
export function nested(depth: number, wrap: (inner: Node) => Node): Node {
  let whole = term('x');
  for (let i = 0; i < depth; i++) whole = wrap(whole);
  return whole;
}

/** The code of the error that `work` throws. */
export function codeOf(work: () => unknown): unknown {
  try {
    work();
  } catch (error) {
    return (error as { code?: string }).code ?? error;
  }
  return 'no error';
}
