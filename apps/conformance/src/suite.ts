/** What a suite is given. Each file in `suites/` exports `run(context)`. */
export interface Context {
  /** The path of the corpus folder. */
  readonly corpus: string;
  /** Runs one case and counts it in the table's row for `source`. A case fails by throwing. */
  check(source: string, id: string, test: () => unknown): Promise<void>;
}

export interface Suite {
  run(context: Context): Promise<void>;
}
