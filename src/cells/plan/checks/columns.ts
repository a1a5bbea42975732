import type { Text } from '../../../core/errors';
import type { Census } from '../../../core/plan/inputs/census';
import { categoryKey } from '../../../core/plan/inputs/plan-table';
import { isBlank, isGiven } from '../../cell';
import { text } from '../../messages';
import { word } from '../../result';
import type { BasisBlock } from '../basis';
import { type CensusTable, columnsNamed } from '../census-columns';
import { CENSUS_HEADERS, type CensusKey } from '../census-headers';
import { meaningOf } from '../census-meanings';
import { unreadNotes } from '../census-notes';
import { lackedColumn } from '../census-status';
import { hasName } from '../groups';
import type { PlanBlock } from '../plan';
import type { Wanted } from '../scheme';
import type { Listed } from './report';

/** What became of each column of a census, and of each of its groups. */

/** A second column of these meanings would give another value. */
const RIVALS: readonly CensusKey[] = ['pay', 'hireDate', 'service', 'count', 'accrued', 'pension', 'group', 'term'];

const note = (message: Text): Listed => ({ level: 'note', message });
const warning = (message: Text): Listed => ({ level: 'warning', message });

function checkColumn(table: CensusTable, column: number, census: Census, wanted: Wanted): Listed {
  const heading = table.header[column];
  const key = table.keyAt(column);
  const meaning = meaningOf(heading, wanted.words);
  const isInFormula = wanted.headers.some((header) => columnsNamed(table.header, header).includes(column));
  const isUnread = (key === 'birthDate' || key === 'hireDate' || key === 'spouseBirthDate') && !census[key];
  if (isUnread) return warning(text('check.datesUnread'));
  if (key === 'accrued' && !wanted.accrued && !isInFormula) return warning(text('check.accruedUnread'));
  const [unread] = key ? unreadNotes(table, column, wanted) : [];
  if (key && unread) return warning(text('check.noteUnread', { what: word(CENSUS_HEADERS, key), note: unread }));
  if (key) return note(text('check.readAs', { what: word(CENSUS_HEADERS, key) }));
  if (isInFormula) return note(text('check.inFormula'));
  if (!meaning) {
    const lacked = lackedColumn(table, column, census.status);
    if (!lacked) return note(text('check.passedOver'));
    const code = lacked === 'startAge' ? 'check.startUnread' : 'check.endUnread';
    return warning(text(code, { what: word(CENSUS_HEADERS, lacked) }));
  }
  const like = meaning.key;
  if (!like) return note(text('check.ignored'));
  if (like === 'leavingBenefit') return note(text('check.compared'));
  if (like === 'exitDate' || like === 'exitCause' || like === 'status') return note(text('check.forLeavers'));
  const differs = (row: number): boolean =>
    isGiven(table.cellAt(row, column)) && table.cellAt(row, column) !== table.cell(row, like);
  if (!RIVALS.includes(like) || !table.has(like) || !table.indices.some(differs)) return note(text('check.passedOver'));
  return warning(text('check.rival', { what: word(CENSUS_HEADERS, like), other: String(table.headingOf(like)) }));
}

export function checkColumns(table: CensusTable, census: Census, wanted: Wanted): Listed[] {
  const columns = table.header.flatMap((heading, column): Listed | [] => {
    if (!isBlank(heading)) return { column: String(heading), ...checkColumn(table, column, census, wanted) };
    const isUsed = table.indices.some((row) => isGiven(table.cellAt(row, column)));
    return isUsed ? warning(text('check.noHeader', { number: column + 1 })) : [];
  });
  const absent = [...(wanted.words?.headers.values() ?? [])].filter(
    ({ header }) => columnsNamed(table.header, header).length === 0,
  );
  return [
    ...columns,
    ...absent.map(({ header }): Listed => ({ level: 'warning', column: header, message: text('check.noSuchColumn') })),
  ];
}

export function checkGroups(
  table: CensusTable,
  census: Census,
  { plan, basis }: { plan: PlanBlock; basis: BasisBlock },
): Listed[] {
  if (!census.group) return [];
  const column = String(table.headingOf('group'));
  const found = new Map(Array.from(new Set(Array.from(census.group)), (name) => [categoryKey(name ?? ''), name]));
  const named = [...found.values()].filter(isGiven);
  const inBlock = (own: readonly string[], where: Text, ofUnnamed: typeof note): Listed[] => [
    ...named
      .filter((name) => own.length > 0 && !hasName(own, name))
      .map((name) => ofUnnamed(text('check.groupUnnamed', { name, where }))),
    ...own.filter((name) => !hasName(named, name)).map((name) => warning(text('check.groupEmpty', { name, where }))),
  ];
  return [...inBlock(plan.names, text('check.plan'), warning), ...inBlock(basis.names, text('check.basis'), note)].map(
    (finding) => ({ ...finding, column }),
  );
}
