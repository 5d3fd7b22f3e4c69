/** One way to do a row's work. */
export interface Contender {
  readonly name: string;
  run(): unknown;
  /** Throws unless what `run` gave is right. */
  check(result: unknown): void;
}

/** A contender whose check knows the type of its result. */
export function contender<T>(name: string, run: () => T, check: (result: T) => void): Contender {
  return { name, run, check };
}

/** What a row must show: that we are `faster` or smaller by a factor, or take at most a `share` of the peer's cost. */
export type Target = { readonly faster: number } | { readonly share: number };

/** A line of the table, measured. */
export interface Row {
  readonly work: string;
  readonly beside: string;
  readonly unit: 'ms' | 'bytes';
  readonly target: Target;
  /** Our cost and the peer's, for each round. */
  readonly rounds: readonly (readonly [ours: number, theirs: number])[];
}

/** Each file in `rows/` exports this. It is given the corpus folder. */
export type Rows = (corpus: string) => AsyncGenerator<Row>;

export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))]!;
}

export function figure(value: number): string {
  return value >= 1000 ? Math.round(value).toLocaleString('en') : String(Number(value.toPrecision(3)));
}

export const HEADING =
  '| Work | Beside | Ours | Theirs | Ratio (quartiles) | Target | Met |\n| --- | --- | --- | --- | --- | --- | --- |';

/** A row as a line of a Markdown table. The ratio is the median of the ratios within each round. */
export function describe({ work, beside, unit, target, rounds }: Row): string {
  const faster = 'faster' in target;
  const ratios = rounds.map(([ours, theirs]) => (faster ? theirs / ours : ours / theirs));
  const ratio = quantile(ratios, 0.5);
  const spread =
    rounds.length > 1 ? ` (${figure(quantile(ratios, 0.25))}–${figure(quantile(ratios, 0.75))})` : '';
  const cost = (side: 0 | 1): string =>
    `${figure(
      quantile(
        rounds.map((round) => round[side]),
        0.5,
      ),
    )} ${unit}`;
  const sense = faster ? (unit === 'ms' ? 'faster' : 'smaller') : unit === 'ms' ? 'the time' : 'the size';
  const goal = faster ? `≥ ${target.faster}×` : `≤ ${target.share}×`;
  const met = faster ? ratio >= target.faster : ratio <= target.share;
  return `| ${[work, beside, cost(0), cost(1), `${figure(ratio)}× ${sense}${spread}`, goal, met ? 'yes' : '**no**'].join(' | ')} |`;
}
