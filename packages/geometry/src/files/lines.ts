/** Writing the text of mesh files. */

/** The fewest digits that read back as the same double. */
export function decimal(value: number): string {
  if (Number.isFinite(value)) return Object.is(value, -0) ? '-0' : String(value);
  return Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf';
}

/** A row of a table, apart by spaces. */
export function rowText(
  values: ArrayLike<number>,
  width: number,
  row: number,
  spell: (value: number) => string = decimal,
): string {
  let text = spell(values[row * width]!);
  for (let k = 1; k < width; k++) text += ' ' + spell(values[row * width + k]!);
  return text;
}

/** Collects lines. They are joined in batches, since millions of small strings take many times the room of their text. */
export class Lines {
  #text = '';
  #batch: string[] = [];

  add(line: string): void {
    if (this.#batch.push(line) === 1024) this.text();
  }

  /** All the lines so far, each ended by a line feed. */
  text(): string {
    this.#batch.push('');
    this.#text += this.#batch.join('\n');
    this.#batch = [];
    return this.#text;
  }
}
