/** Everything that takes outside input or an arbitrary term, and what must hold of each. */
import { mathjsAdapter } from '@mathbus/algebra';
import { mathjsonAdapter } from '@mathbus/algebra/mathjson';
import { detectFormat, formats, parse, serialize, type Domain, type ParseOptions } from '@mathbus/convert';
import * as core from '@mathbus/core';
import { MathBusError, Node, type Reader } from '@mathbus/core';
import { typeset } from '@mathbus/drawing';
import * as geometry from '@mathbus/geometry';
import { threeAdapter } from '@mathbus/geometry/three';
import { alphaEquivalent, formulaOf, freeVariables, substitute } from '@mathbus/logic';
import { nuprl } from '@mathbus/logic/nuprl';
import { all, create } from 'mathjs';
import * as THREE from 'three';
import { mutateBase64, mutateFrame, mutateInput, type Input, type Stock } from './mutate-input.js';
import type { Random } from './random.js';

/** A broken promise other than an exception of the wrong class. */
export class Breach extends Error {}

interface Target<Subject> {
  readonly name: string;
  /** Its share of the cases. */
  readonly weight: number;
  /** Returns, or throws a `MathBusError`. Anything else is a fault. `variant` chooses among options. */
  run(subject: Subject, variant: number): unknown;
}

export interface InputTarget extends Target<Input> {
  readonly stock: string;
  mutate(random: Random, stock: Stock): Input;
}

/** The terms that a target's mutations mostly start from. */
export type TermKind = Domain | 'nuprl';

export interface TermTarget extends Target<Node> {
  readonly domain: TermKind;
}

// Low, so that a slow case is one that escaped the limits, and not one that they allow.
const LIMITS = { maxNodes: 200_000, maxIntegerDigits: 20_000, maxUnfoldedSize: 50_000 };

/** Each reader, with the folder of its code. */
export const READERS: readonly { name: string; domain: Domain; folder: string }[] = [
  ...formats.filter(({ reads }) => reads),
  { name: 'latex-layout', domain: 'drawing' as const },
].map(({ name, domain }) => ({ name, domain, folder: `${domain}/src/${name}` }));

export function readOptions(name: string): ParseOptions {
  const resolveInclude = (path: string): unknown => ({ name: path, contents: 'fof(one, axiom, p).' });
  return {
    ...LIMITS,
    resolveInclude,
    ...(name === 'latex-layout' ? { from: 'latex', to: 'mathml' } : { from: name }),
  };
}

/** Runs a reader, whose refusal must say where. A limit is passed by the whole input, so it need not. */
async function placed<T>(read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof MathBusError) || error.position || error.code === 'limit') throw error;
    throw new Breach(`no place: ${error.reason}`, { cause: error });
  }
}

/** Writes a term, and reads what was written. The encodings of core must give the same term. */
async function writeAndRead(term: Node, format: string, variant: number): Promise<void> {
  const to = format === 'latex-layout' ? 'latex' : format;
  const written = await serialize(term, { ...LIMITS, to, lossy: variant % 2 === 1, ascii: variant % 4 > 1 });
  const reader = READERS.find(({ name }) => name === format);
  if (!reader) return;
  const [back] = await parse(written, readOptions(format)).catch((error: unknown) => {
    if (!(error instanceof MathBusError) || error.code === 'limit') throw error;
    throw new Breach(`not read back: ${error.reason}`);
  });
  if (reader.domain === 'core' && !back!.equals(term)) throw new Breach('read back as another term');
}

function mutatorFor(name: string): InputTarget['mutate'] {
  return name === 'binary' ? mutateFrame : name === 'base64' ? mutateBase64 : mutateInput;
}

function readerTarget(name: string): InputTarget {
  return {
    name: `read ${name}`,
    weight: name === 'binary' ? 30 : 10,
    stock: name,
    mutate: mutatorFor(name),
    async run(input, variant) {
      const terms = await placed(() => parse(input, { ...readOptions(name), lossy: variant >= 8 }));
      for (const term of terms) await writeAndRead(term, name, variant);
    },
  };
}

/** A stream, cut anywhere, must give what the whole input gives. */
function streamTarget(format: Reader): InputTarget {
  return {
    name: `stream ${format.name}`,
    weight: 4,
    stock: format.name,
    mutate: mutatorFor(format.name),
    async run(input, variant) {
      const bytes = Buffer.from(input);
      const size = 1 + variant + (bytes.length >> 6);
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
        bytes.subarray(i * size, (i + 1) * size),
      );
      let whole: Node[] | undefined;
      try {
        whole = [...format.readAll!(bytes, LIMITS)];
      } catch (error) {
        if (!(error instanceof MathBusError)) throw error;
      }
      const terms: Node[] = [];
      await placed(async () => {
        for await (const term of core.readTerms(chunks, { ...LIMITS, format })) terms.push(term);
      }).catch((error: unknown) => {
        throw whole && error instanceof MathBusError
          ? new Breach(`refused only as a stream: ${error.reason}`)
          : error;
      });
      if (whole?.length !== terms.length || !whole.every((term, i) => term.equals(terms[i]!))) {
        throw new Breach('read differently as a stream');
      }
    },
  };
}

// A registry of its own for each case, since loading a file changes it.
const Registry = core.registry.constructor as new () => core.Registry;

export const INPUT_TARGETS: readonly InputTarget[] = [
  ...READERS.map(({ name }) => readerTarget(name)),
  ...[core.binary, core.base64, core.prefix].map(streamTarget),
  {
    name: 'read registry file',
    weight: 2,
    stock: 'registry',
    mutate: mutateInput,
    run: (input) => placed(() => new Registry().loadRegistryFile(input)),
  },
  {
    name: 'detectFormat',
    weight: 4,
    stock: 'any',
    mutate: mutateInput,
    run: (content) => detectFormat({ content }),
  },
];

function writerTarget(format: string, domain: Domain, weight = 8): TermTarget {
  // The LaTeX writer draws any term, so only the reader of looks is bound to take what it writes.
  const reader = format === 'latex' ? 'latex-layout' : format;
  const name = format === 'svg' ? `write svg of ${domain}` : `write ${format}`;
  return { name, domain, weight, run: (term, variant) => writeAndRead(term, reader, variant) };
}

function functionTargets(
  domain: TermKind,
  weight: number,
  functions: Record<string, TermTarget['run']>,
): TermTarget[] {
  return Object.entries(functions).map(([name, run]) => ({ name, domain, weight, run }));
}

const math = mathjsAdapter(create(all!));

export const TERM_TARGETS: readonly TermTarget[] = [
  ...formats
    .filter(({ name }) => name !== 'svg')
    .map(({ name, domain }) => writerTarget(name, name === 'latex' ? 'drawing' : domain)),
  writerTarget('svg', 'drawing', 1),
  writerTarget('svg', 'geometry', 2),
  ...functionTargets('core', 1, {
    stripAttributes: core.stripAttributes,
    measure: core.measure,
    hashCode: (term) => term.hashCode(),
  }),
  ...functionTargets('algebra', 6, {
    typeset: (term) => typeset(term, LIMITS),
    mathjsAdapter: (term) => math.toTerm(math.fromTerm(term)),
    mathjsonAdapter: (term) => mathjsonAdapter.toTerm(mathjsonAdapter.fromTerm(term, LIMITS), LIMITS),
  }),
  ...functionTargets('logic', 2, {
    freeVariables,
    formulaOf: (term) => formulaOf(term),
    substitute: (term) =>
      substitute(term, new Map(freeVariables(term).map((name) => [name, Node.of('AlgVariable', 'x')]))),
    alphaEquivalent(term) {
      if (!alphaEquivalent(term, core.decode(core.encode(term)))) throw new Breach('differs from its copy');
    },
  }),
  ...functionTargets('nuprl', 1, { nuprl: (term) => nuprl.toTerm(nuprl.fromTerm(term)) }),
  ...functionTargets('geometry', 2, {
    summarize: (term) => geometry.summarize(term, LIMITS),
    measures: (term) => geometry.measures(term, LIMITS),
    bounds: (term) => geometry.bounds(term, LIMITS),
    length: (term) => geometry.length(term, LIMITS),
    area: (term) => geometry.area(term, LIMITS),
    volume: (term) => geometry.volume(term, LIMITS),
    eulerCharacteristic: (term) => geometry.eulerCharacteristic(term, LIMITS),
    boundary: (term) => geometry.boundary(term),
    weld: (term, variant) => geometry.weld(term, { tolerance: (variant % 3) / 4 }),
    viewOf: (term) => geometry.viewOf(term),
    threeAdapter(term, variant) {
      const three = threeAdapter(THREE, { ...LIMITS, lossy: variant % 2 === 1 });
      three.toTerm(three.fromTerm(term));
    },
  }),
];
