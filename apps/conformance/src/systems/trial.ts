/** Converts formulas of known value, and has the target say whether they kept it. */
import { convert } from '@mathbus/convert';
import { MathBusError } from '@mathbus/core';
import type { Context } from '../suite.js';
import { gapOf, restatementOf } from './gaps.js';
import type { Answer, Judge, Question } from './judges.js';
import { numberValue, partsOf, sameValue, type Point, type Value } from './value.js';

/** A formula in the format `from`. One with no value must be refused. */
export interface Row {
  readonly id?: string;
  readonly from: string;
  readonly input: string;
  readonly at?: Point;
  readonly value?: Value;
}

/** A row, the formats that it goes through in turn, and the line of the table that counts it. */
export interface Trial {
  readonly source: string;
  readonly row: Row;
  readonly route: readonly string[];
}

/** Records each trial as right, refused or wrong. Text that the judge cannot evaluate is wrong. */
export async function runTrials(
  trials: readonly Trial[],
  judge: Judge,
  record: Context['record'],
): Promise<void> {
  const written: (Trial & Question & { since?: Point | undefined })[] = [];
  for (const trial of trials) {
    const { source, row } = trial;
    try {
      const text = await follow(trial);
      const gap = gapOf(row, trial.route.at(-1)!);
      const { since, ...restated } = restatementOf(row, trial.route.at(-1)!) ?? {};
      const judged = { ...row, ...restated };
      if (gap) record(source, row.input, 'gap', `${text}: ${gap}`);
      else written.push({ ...trial, row: judged, text, at: pointOf(judged), since });
    } catch (error) {
      const refusal = row.value === undefined ? 'right' : 'refused';
      record(source, row.input, error instanceof MathBusError ? refusal : 'wrong', String(error));
    }
  }
  const starts = written.flatMap(({ text, since }) => (since ? [{ text, at: since }] : []));
  const answers = written.length > 0 ? await judge([...written, ...starts]) : [];
  let nextStart = written.length;
  for (const [i, { source, row, text, at, since }] of written.entries()) {
    const answer = since ? difference(answers[i]!, answers[nextStart++]!) : answers[i]!;
    const right = 'value' in answer && row.value !== undefined && sameValue(answer.value, row.value);
    const found = 'value' in answer ? JSON.stringify(answer.value) : answer.error;
    const wanted = JSON.stringify(row.value) ?? 'a refusal';
    const detail = `${text} at ${JSON.stringify(at)} gives ${found}, not ${wanted}`;
    record(source, row.input, right ? 'right' : 'wrong', detail);
  }
}

function difference(end: Answer, start: Answer): Answer {
  const [to, from] = [end, start].map((answer) => ('value' in answer ? partsOf(answer.value) : undefined));
  if (!to || !from) return { error: `no difference of ${JSON.stringify([end, start])}` };
  return { value: numberValue(to[0] - from[0], to[1] - from[1]) };
}

/** SymPy prints its dummy `x` as `_x`, and the corpus gives the value under the name without the mark. */
function pointOf({ from, input, at = {} }: Row): Point {
  const dummies = from === 'sympy' ? (input.match(/\b_\w+/g) ?? []) : [];
  const known = dummies.filter((name) => Object.hasOwn(at, name.slice(1)));
  return { ...at, ...Object.fromEntries(known.map((name) => [name, at[name.slice(1)]!])) };
}

async function follow({ row, route }: Trial): Promise<string> {
  let { from, input: text } = row;
  for (const to of route) {
    text = String(await convert(text, { from, to })).trimEnd();
    from = to;
  }
  return text;
}
