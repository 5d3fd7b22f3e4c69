/** Compiles the output of `mathbus registry generate` with each real compiler, and looks names up through it. */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { MBS } from '@mathbus/core';
import { inScratchFolder, runMathbus, runProgram } from '../programs.js';
import type { Context } from '../suite.js';

// Keywords, macros, names that clash once respelled, and text that could end a literal or a comment.
const AWKWARD = String.raw`class int let nil t EOF linux java String_ a-b a_b A_B aB 9lives + * _ __proto__
  "quoted" back\slash \u0022 */ *) ??/ naïve 𝑥`.split(/\s+/);
const FIRST = 0x3000;
// Enough rows to pass the size of one Java method.
const FILLER = Array.from({ length: 4000 }, (_, i) => `Filler${i}`);

interface Target {
  readonly file: string;
  /** Prints Plus, the constant for `class` and its SubTypes, then each awkward name and the number found for it. */
  readonly driver: readonly [file: string, source: string];
  readonly commands: readonly (readonly [string, ...string[]])[];
}

const LAST = FIRST + AWKWARD.length - 1;
const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');

const TARGETS: Record<string, Target> = {
  typescript: {
    file: 'mbs.ts',
    driver: [
      'main.ts',
      `import { MBS, NAMES, SUB_TYPES } from './mbs';
      console.log([MBS.Plus, MBS.class, SUB_TYPES.get(MBS.class)].join(' '));
      for (let n = ${FIRST}; n <= ${LAST}; n++) console.log(NAMES.get(n) + ' ' + MBS[NAMES.get(n) as 'Plus']);`,
    ],
    commands: [
      [process.execPath, TSC, '--strict', '--target', 'es2022', '--module', 'commonjs', 'main.ts'],
      [process.execPath, 'main.js'],
    ],
  },
  java: {
    file: 'MBS.java',
    driver: [
      'Main.java',
      `public class Main { public static void main(String[] args) throws Exception {
        java.io.PrintStream out = new java.io.PrintStream(System.out, true, "UTF-8");
        out.println(MBS.Plus + " " + MBS.class_ + " " + MBS.subTypes(MBS.class_));
        for (int n = ${FIRST}; n <= ${LAST}; n++) out.println(MBS.symbolicLabel(n) + " " + MBS.numericLabel(MBS.symbolicLabel(n)));
      } }`,
    ],
    commands: [
      ['javac', '-Xlint:all', '-Werror', 'MBS.java', 'Main.java'],
      ['java', '-cp', '.', 'Main'],
    ],
  },
  cpp: {
    file: 'mbs.h',
    driver: [
      'main.cpp',
      `#include <cmath>
      #include <cstdio>
      #include "mbs.h"
      int main() {
        std::printf("%lu %lu %ld\\n", MBS::Plus, MBS::class_, mathbus::byNumber(MBS::class_)->subTypes);
        for (unsigned long n = ${FIRST}; n <= ${LAST}; n++) {
          const char *name = mathbus::byNumber(n)->name;
          std::printf("%s %lu\\n", name, mathbus::byName(name)->number);
        }
      }`,
    ],
    commands: [['g++', '-std=gnu++17', '-Wall', '-Werror', '-o', 'main', 'main.cpp'], ['./main']],
  },
  lisp: {
    file: 'mbs.lisp',
    driver: [
      'main.lisp',
      `(multiple-value-bind (fasl warned) (let ((*standard-output* (make-broadcast-stream))) (compile-file "mbs.lisp"))
        (when warned (error "the compiler gave warnings"))
        (load fasl))
      (format t "~a ~a ~a~%" mbs:+plus+ mbs:+class+ (mbs:sub-types mbs:+class+))
      (loop for n from ${FIRST} to ${LAST}
            do (format t "~a ~a~%" (mbs:symbolic-label n) (mbs:numeric-label (mbs:symbolic-label n))))`,
    ],
    commands: [['sbcl', '--script', 'main.lisp']],
  },
  ml: {
    file: 'mbs.ml',
    driver: [
      'main.ml',
      `let () =
        Printf.printf "%d %d %d\\n" Mbs.mbs_Plus Mbs.mbs_class (Option.get (Mbs.sub_types Mbs.mbs_class));
        for n = ${FIRST} to ${LAST} do
          let name = Option.get (Mbs.symbolic_label n) in
          Printf.printf "%s %d\\n" name (Option.get (Mbs.numeric_label name))
        done`,
    ],
    commands: [['ocamlc', '-o', 'main', 'mbs.ml', 'main.ml'], ['./main']],
  },
};

export async function run({ check }: Context): Promise<void> {
  const entries = [...AWKWARD, ...FILLER].map(
    (name, i) => `${name} StringId ${FIRST + i}\n${name} SubTypes -5\n`,
  );
  const expected = [`${MBS.Plus} ${FIRST} -5`, ...AWKWARD.map((name, i) => `${name} ${FIRST + i}`)];
  for (const [language, { file, driver, commands }] of Object.entries(TARGETS)) {
    await check('registry generate, compiled', language, () =>
      inScratchFolder((cwd) => {
        writeFileSync(join(cwd, 'site.registry'), entries.join(''));
        writeFileSync(join(cwd, driver[0]), driver[1]);
        runMathbus(['registry', 'generate', '--lang', language, 'site.registry', '-o', file], { cwd });
        const env = { ...process.env, LC_ALL: 'C.UTF-8' };
        const outputs = commands.map(([program, ...args]) => runProgram(program, args, { cwd, env }));
        assert.deepEqual(outputs.at(-1)!.toString().trimEnd().split('\n'), expected);
      }),
    );
  }
}
