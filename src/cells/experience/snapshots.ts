import { locating } from '../../core/errors';
import type { Sighting } from '../../core/experience/exits';
import { entryOf } from '../../core/maps';
import type { Cause } from '../../core/plan/inputs/cause';
import { idKey } from '../../core/plan/inputs/census';
import { type Cell, type Grid, isGiven } from '../cell';
import { Fields } from '../fields';
import { keyOfHeading } from '../heading';
import { refusal, text } from '../messages';
import { calendarYear } from '../numbers';
import { CENSUS_HEADERS } from '../plan/census-headers';
import { meaningOf } from '../plan/census-meanings';
import { isLeaver } from '../plan/census-status';
import { keysOfColumns } from '../plan/census-table';
import { cause, status } from '../plan/keywords';
import { WITH_NO_PLAN } from '../plan/scheme';
import type { RangeReader } from '../reader';
import { Table } from '../table';
import { dataRows, findLayout } from '../table-layout';

const { id, age, service, sex, count, group } = CENSUS_HEADERS.fields;

const SNAPSHOT_HEADERS = new Fields('snapshot headers', {
  year: [calendarYear, '年度'],
  id,
  age,
  service,
  sex,
  exit: [(cell: Cell) => (isGiven(cell) ? cause(cell) : undefined), '脱退事由', 'cause'],
  count,
  status: [(cell: Cell) => (isLeaver(cell) && !status.words.find(cell) ? 'left' : status(cell)), '区分', '状態'],
  group,
});

const REQUIRED = ['year', 'id', 'age'] as const;
type Key = (typeof SNAPSHOT_HEADERS.keys)[number];

function ownKey(heading: Cell): Key | undefined {
  return keyOfHeading(heading, SNAPSHOT_HEADERS);
}

/** The table, with headers known as a census's are. */
function tableOf(grid: Grid, groups: boolean): Table<typeof SNAPSHOT_HEADERS.fields> {
  const layout = findLayout(grid, SNAPSHOT_HEADERS, (heading) => ownKey(heading) ?? meaningOf(heading)?.key);
  if (!layout) throw Table.noHeader(grid, SNAPSHOT_HEADERS, REQUIRED);
  const header = layout.grid[layout.headerRow];
  const wanted = { ...WITH_NO_PLAN, groups, pay: false };
  const hasOwnExit = header.some((heading) => ownKey(heading) === 'exit');
  const keys = keysOfColumns(layout, dataRows(layout.grid, layout.headerRow), wanted).map((key, column) => {
    const own = ownKey(header[column]);
    if (own === 'year' || own === 'exit') return own;
    if (!hasOwnExit && meaningOf(header[column])?.key === 'exitCause') return 'exit';
    return SNAPSHOT_HEADERS.keys.find((known) => known === key);
  });
  const table = new Table(layout, SNAPSHOT_HEADERS, {
    keys,
    unused: groups ? [] : ['group'],
    isWanted: (heading) => !!meaningOf(heading),
  });
  const absent = REQUIRED.filter((key) => !table.has(key));
  if (absent.length > 0) throw Table.noHeader(grid, SNAPSHOT_HEADERS, absent);
  return table;
}

function sightingsIn(grid: Grid, groups: boolean): Sighting[] {
  const table = tableOf(grid, groups);
  const rows = table.rows<(typeof REQUIRED)[number]>();
  const odd = rows.findIndex((row) => row.id === '' || row.age === 0 || (row.count ?? 1) !== 1);
  if (odd >= 0) throw table.blame(refusal('experience.oneMemberARow'), odd);
  const isActive = (row: (typeof rows)[number]): boolean => (row.status ?? 'active') === 'active';
  // The next year's list may keep a leaver, with the cause as their exit or as their status.
  const causes = new Map<string, Cause | undefined>();
  rows.forEach((row, at) => {
    const stated = row.status === 'left' ? cause.words.find(table.cell(at, 'status')) : undefined;
    if (!isActive(row)) causes.set(`${row.year - 1},${idKey(row.id)}`, row.exit ?? stated);
  });
  return rows.filter(isActive).map((row) => ({ ...row, exit: row.exit ?? causes.get(`${row.year},${idKey(row.id)}`) }));
}

/** Censuses one below another, with a `year` column. Only active members count. They are read once it is known whether groups matter. */
export const snapshots: RangeReader<(groups: boolean) => Sighting[]> = {
  range: (grid) => {
    const known = new Map<boolean, Sighting[]>();
    return (groups) => locating(text('place.snapshots'), () => entryOf(known, groups, () => sightingsIn(grid, groups)));
  },
};
