import { withFreeNames } from '../../workbook/rename';
import { type Entered, isFormula, referenceOf, type SheetPlan } from '../../workbook/template';
import { batchesOf, rangeOf } from './ranges';
import { addChart, formatSheet, setUpPage } from './sheet-looks';

/** Sheets as they were named in the workbook, and the titles of any charts that Excel would not draw. */
export interface Added {
  readonly sheets: readonly SheetPlan[];
  readonly lostCharts: readonly string[];
}

/** An apostrophe in front makes Excel take text as it is, and never as a formula, a number or a date. */
function constant(cell: Entered): string | number | boolean {
  if (typeof cell === 'object' || cell === '') return '';
  return typeof cell === 'string' ? `'${cell}` : cell;
}

async function writeConstants(sheet: Excel.Worksheet, { contents }: SheetPlan): Promise<void> {
  for (const { at, rows } of contents) {
    const batches = batchesOf({ ...at, rows: rows.length, columns: rows[0].length });
    for (const batch of batches) {
      const part = rows.slice(batch.row - at.row, batch.row - at.row + batch.rows).map((row) => row.map(constant));
      if (part.some((row) => row.some((cell) => cell !== ''))) rangeOf(sheet, batch).formulas = part;
      if (batches.length > 1) await sheet.context.sync();
    }
  }
  await sheet.context.sync();
}

/** Each run of formulas along a row is one request. */
function writeFormulas(sheet: Excel.Worksheet, { contents }: SheetPlan): void {
  for (const { at, rows } of contents) {
    rows.forEach((cells, down) => {
      for (let across = 0; across < cells.length; across++) {
        const column = at.column + across;
        const run: string[] = [];
        for (let cell = cells[across]; isFormula(cell); cell = cells[++across]) run.push(`=${cell.formula}`);
        if (run.length > 0)
          rangeOf(sheet, { row: at.row + down, column, rows: 1, columns: run.length }).formulas = [run];
      }
    });
  }
}

/** Whether Excel carried out what `ask` queues. */
async function attempt(context: Excel.RequestContext, ask: () => void): Promise<boolean> {
  try {
    ask();
    await context.sync();
    return true;
  } catch {
    return false;
  }
}

/** Excel can refuse a chart, or page settings when there is no printer. The sheet is worth having without them. */
async function addExtras(context: Excel.RequestContext, sheet: Excel.Worksheet, plan: SheetPlan): Promise<string[]> {
  const lost: string[] = [];
  for (const [at, chart] of plan.charts.entries()) {
    if (await attempt(context, () => addChart(sheet, chart))) continue;
    // A chart that was refused half-way would show some of its series as if they were all.
    await attempt(context, () => sheet.charts.getItemAt(at - lost.length).delete());
    lost.push(chart.title);
  }
  const { page } = plan;
  if (page) await attempt(context, () => setUpPage(sheet, page));
  return lost;
}

/** Removes what a failed attempt added, and nothing else. */
async function undo(context: Excel.RequestContext, plans: readonly SheetPlan[]): Promise<void> {
  const { worksheets, names } = context.workbook;
  const added = plans.flatMap((plan) => [
    ...plan.names.map(({ name }) => names.getItemOrNullObject(name)),
    worksheets.getItemOrNullObject(plan.name),
  ]);
  await context.sync();
  for (const item of added) if (!item.isNullObject) item.delete();
  await context.sync();
}

/** No formula is entered until every constant is, so that no function is ever called on half of its input. */
async function write(context: Excel.RequestContext, plans: readonly SheetPlan[]): Promise<Excel.Worksheet[]> {
  const { worksheets, names } = context.workbook;
  const sheets = plans.map(({ name }) => worksheets.add(name));
  for (const plan of plans) for (const named of plan.names) names.add(named.name, `=${referenceOf(plan.name, named)}`);
  await context.sync();
  for (const [at, plan] of plans.entries()) await writeConstants(sheets[at], plan);
  context.application.suspendApiCalculationUntilNextSync();
  plans.forEach((plan, at) => writeFormulas(sheets[at], plan));
  await context.sync();
  for (const [at, plan] of plans.entries()) {
    formatSheet(sheets[at], plan);
    await context.sync();
  }
  // The workbook may be set to calculate only on demand.
  for (const sheet of sheets) sheet.calculate(false);
  await context.sync();
  return sheets;
}

/** Puts the sheets in the workbook as new sheets, under names that are free. */
export function addSheets(wanted: readonly SheetPlan[], activate = true): Promise<Added> {
  return Excel.run(async (context) => {
    const { worksheets, names, tables } = context.workbook;
    for (const collection of [worksheets, names, tables]) collection.load('items/name');
    await context.sync();
    const nameOf = ({ name }: { name: string }): string => name;
    const plans = withFreeNames(wanted, worksheets.items.map(nameOf), [...names.items, ...tables.items].map(nameOf));
    const sheets = await write(context, plans).catch(async (error: unknown) => {
      await undo(context, plans).catch(() => undefined);
      throw error;
    });
    const lostCharts: string[] = [];
    for (const [at, plan] of plans.entries()) lostCharts.push(...(await addExtras(context, sheets[at], plan)));
    if (activate) await attempt(context, () => sheets[0].activate());
    return { sheets: plans, lostCharts };
  });
}
