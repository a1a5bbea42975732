import { type Content, isFault } from '../../workbook/book';
import { f, SheetBuilder } from '../../workbook/template';
import { type Cells, readCells } from '../excel/ranges';
import { onScratchSheet } from '../excel/scratch';
import { whenCalculated } from '../excel/waiting';
import { say } from '../words';

const EMPTY_CELL = 'Z1';

/** Published figures, and questions that only a real Excel can answer. One with no figure is only reported. */
const PROBES = [
  { id: 'certain', formula: 'PENSION.ANNUITY_DUE(3%,10)', expected: 8.786108922 },
  { id: 'life', formula: 'PENSION.ANNUITY_IMMEDIATE(5%,"life","SULT",60,12)', expected: 14.357169 },
  { id: 'default', formula: 'PENSION.ANNUITY_IMMEDIATE(5%,,"SULT",60,12)', expected: 14.357169 },
  { id: 'range', formula: 'SUM(PENSION.DISCOUNT_FACTOR({0;0.25},1))', expected: 1.8 },
  { id: 'chain', formula: 'SUM(PENSION.PICK(PENSION.AMORTIZE(5%,10000,2,,,,,0),"payment"))', expected: 10244 },
  { id: 'japanese', formula: 'PENSION.AGE_AT("昭和3年3月2日","1979/6/5","保険年齢")', expected: 51 },
  { id: 'refusal', formula: 'ERROR.TYPE(PENSION.ANNUITY_DUE(2.5,10))', expected: 3 },
  { id: 'error', formula: 'ERROR.TYPE(PENSION.ANNUITY_DUE(1/0,10))', expected: 2 },
  { id: 'dates', formula: 'DATE(2025,4,1)-PENSION.TO_DATE("2025/4/1")', expected: 0 },
  { id: 'blank', formula: `INDEX(PENSION.HOW_RECEIVED(${EMPTY_CELL}),1,1)`, expected: undefined },
  { id: 'skipped', formula: 'INDEX(PENSION.HOW_RECEIVED(,1),1,1)', expected: undefined },
] as const;

/** Numbers of cells to pass in one call: on each side of the limit that Excel on the web is said to have, and a large census. */
const SIZES = [5_000, 10_000, 20_000, 100_000];
const COLUMNS = 20;

export interface ProbeResult {
  readonly what: string;
  readonly found: string;
  readonly expected?: number;
  readonly passed?: boolean;
}

/** The most cells that arrived in one call, and the fewest that did not. */
export interface CellLimit {
  readonly passed: number;
  readonly failed?: number;
}

function agrees(found: Content, expected: number): boolean {
  return typeof found === 'number' && Math.abs(found - expected) <= 1e-7 * Math.abs(expected);
}

function resultsIn(cells: Cells): ProbeResult[] {
  return PROBES.map(({ id, expected }, at) => {
    const [found] = cells[at];
    const passed = expected === undefined ? undefined : agrees(found, expected);
    return { what: say(`probe.${id}`), found: isFault(found) ? found.error : String(found), expected, passed };
  });
}

/** Each size is a table whose first column is summed, so the result proves that every row arrived. */
function scratchSheet(): SheetBuilder {
  const sheet = new SheetBuilder(say('scratch'), []);
  const sizes = SIZES.map((size) => `SUM(PENSION.PICK(C1:V${size / COLUMNS},"c0"))`);
  sheet.put(
    'A1',
    [...PROBES.map(({ formula }) => formula), ...sizes].map((formula) => [f(formula)]),
  );
  sheet.put('C1', [
    Array.from({ length: COLUMNS }, (_, at) => `c${at}`),
    [f(`SEQUENCE(${Math.max(...SIZES) / COLUMNS - 1},${COLUMNS},1,0)`)],
  ]);
  return sheet;
}

export function runProbes(): Promise<{ probes: ProbeResult[]; limit: CellLimit }> {
  return onScratchSheet(scratchSheet(), async (context, sheet) => {
    const place = { sheet, row: 0, column: 0, rows: PROBES.length + SIZES.length, columns: 1 };
    const isRight = (cells: Cells): boolean => resultsIn(cells).every(({ passed }) => passed !== false);
    const cells = await whenCalculated(() => readCells(context, place), { seconds: 30, isRight });
    const failed = SIZES.find((size, at) => !agrees(cells[PROBES.length + at][0], size / COLUMNS - 1));
    const passed = Math.max(0, ...SIZES.filter((size) => size < (failed ?? Infinity)));
    return { probes: resultsIn(cells), limit: { passed, failed } };
  });
}
