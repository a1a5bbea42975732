import type { Grid } from '../../cells/cell';
import { text } from '../../cells/messages';
import { status } from '../../cells/plan/keywords';
import { Spill, table, type Value, word } from '../../cells/result';
import { Vocabulary } from '../../cells/vocabulary';
import { InputError } from '../../core/errors';
import { entryOf } from '../../core/maps';
import { peopleOf, type Person } from '../../core/plan/checks/people';
import { bandsOf, summaryOf } from '../../core/plan/checks/summary';
import { blameRow, type Census, columnOf } from '../../core/plan/inputs/census';
import { categoryKey } from '../../core/plan/inputs/plan-table';
import type { Inputs } from './inputs';
import { partLabel } from './results';

/** Tables that describe a census. */

const SUMMARY_HEADERS = new Vocabulary('census summary headers', {
  group: ['グループ'],
  status: ['区分'],
  count: ['人数'],
  meanAge: ['平均年齢'],
  meanService: ['平均勤続年数'],
  totalPay: ['給与合計'],
  meanPay: ['平均給与'],
  totalAccrued: ['累計額合計'],
  totalPension: ['年金額合計'],
  meanPension: ['平均年金額'],
});

/** People by their value in a column, under its first spelling. Without `by` it is the group, if the census has one. */
function partsOf(people: readonly Person[], members: Census, by?: string): { label: string; people: Person[] }[] {
  let labelOf: (row: number) => string;
  try {
    labelOf = !by && members.group ? (row) => members.group?.[row] ?? '' : columnOf(members, by ?? 'group').text;
  } catch (error) {
    if (by || !(error instanceof InputError)) throw error;
    return [];
  }
  const parts = new Map<string, { label: string; people: Person[] }>();
  for (const person of people) {
    try {
      const label = labelOf(person.row);
      entryOf(parts, categoryKey(label), () => ({ label, people: [] })).people.push(person);
    } catch (error) {
      throw blameRow(members, error, person.row);
    }
  }
  return [...parts.values()];
}

/** A row for each part and status, then for each status, then for everyone. */
export function summaryTable(inputs: Inputs, census: Grid, by?: string): Spill {
  const members = inputs.census(census);
  const people = peopleOf(inputs.scheme, members);
  const total = text('word.total');
  const byStatus = (group: Value, some: readonly Person[]): Record<string, Value>[] =>
    status.words.keys.flatMap((key) => {
      const own = some.filter((person) => person.status === key);
      return own.length > 0 ? { group, status: word(status.words, key), ...summaryOf(own) } : [];
    });
  const [[group, ...header], ...rows] = table(SUMMARY_HEADERS, [
    ...partsOf(people, members, by).flatMap((part) => byStatus(partLabel(part.label), part.people)),
    ...byStatus(total, people),
    { group: total, status: total, ...summaryOf(people) },
  ]).rows;
  return new Spill('table', [[by ?? group, ...header], ...rows]);
}

/** Active members by bands of age, down, and of service, across. */
export function gridTable(
  inputs: Inputs,
  census: Grid,
  figure: 'count' | 'meanPay' | 'totalPay',
  width: number,
): Spill {
  const actives = peopleOf(inputs.scheme, inputs.census(census)).filter(({ awarded }) => !awarded);
  const label = (from: number): Value => (width === 1 ? from : `${from}–${from + width - 1}`);
  const services = bandsOf(actives, 'service', width).map(({ from }) => from);
  const line = (people: readonly Person[]): Value[] => {
    const bands = new Map(bandsOf(people, 'service', width).map((band) => [band.from, band.people]));
    return [...services.map((from) => bands.get(from) ?? []), people].map((some) => summaryOf(some)[figure]);
  };
  return new Spill('table', [
    [text('word.ageByService'), ...services.map(label), text('word.total')],
    ...bandsOf(actives, 'age', width).map(({ from, people }) => [label(from), ...line(people)]),
    [text('word.total'), ...line(actives)],
  ]);
}
