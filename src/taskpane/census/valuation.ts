import { fundingMethod } from '../../cells/funding/values';
import { basis as basisReader } from '../../cells/plan/basis';
import { LEVELS } from '../../cells/plan/checks/report';
import type { FundingMethod } from '../../core/funding/methods';
import { isFault } from '../../workbook/book';
import { pick } from '../../workbook/formulas';
import { FORMATS, LOOKS } from '../../workbook/looks';
import { f, repeat, SheetBuilder, type SheetPlan } from '../../workbook/template';
import { diagnose } from '../cell/diagnose';
import { addSheets } from '../excel/add-sheets';
import { callFunction } from '../excel/functions';
import { readCells } from '../excel/ranges';
import { isBusy, whenCalculated } from '../excel/waiting';
import { note } from '../ui/controls';
import { type Child, h } from '../ui/dom';
import { notice } from '../ui/status';
import { figure, inLanguage, labelOf, language, list, say } from '../words';
import type { Inputs } from './findings';
import { formulaOf, rangeFrom } from './source';

export interface Terms {
  readonly rate: number;
  readonly fund: number;
  readonly method: FundingMethod;
  /** Contributions are an amount for each member, and not a rate on pay. */
  readonly isPerHead: boolean;
}

export const METHODS = fundingMethod.words.keys.filter((method) => method !== 'given');

/** The other methods need more present values, and through them more of the basis, so those are asked for only then. */
const USUAL: readonly FundingMethod[] = [
  'unit credit',
  'entry age',
  'attained age',
  'closed aggregate',
  'open aggregate',
  'open fund',
];

const WITH_ENTRANTS: readonly FundingMethod[] = ['entry age', 'open aggregate', 'open fund'];

const RESULTS = { row: 8, column: 0, rows: 4, columns: 2 };
const FUNDING = 'PENSION.FUNDING(B6,A16#,B5)';

function valuesFormula({ plan, basis, census }: Inputs, method: FundingMethod): string {
  return `PENSION.VALUATION(B4,${[plan, basis, census].map(formulaOf).join()},"${language()}"${USUAL.includes(method) ? '' : ',TRUE'})`;
}

function valuationSheet(inputs: Inputs, { rate, fund, method, isPerHead }: Terms): SheetPlan {
  const [plan, basis, census] = [inputs.plan, inputs.basis, inputs.census].map(formulaOf);
  const label = (key: FundingMethod): string => labelOf(fundingMethod.words, key);
  const { amount, percent } = FORMATS;
  return new SheetBuilder(say('sheet.valuation'), [44, 24])
    .title(say('sheet.valuation'), say('sheet.inputs', { plan, basis, census }))
    .figures('A4', [
      { label: say('census.rate'), value: rate, format: percent },
      { label: say('census.fund'), value: fund, format: amount },
      {
        label: say('census.method'),
        value: label(method),
        options: (USUAL.includes(method) ? USUAL : METHODS).map(label),
      },
    ])
    .heading('A8', say('sheet.result'))
    .figures('A9', [
      {
        label: say(isPerHead ? 'result.perHead' : 'result.normalRate'),
        value: f(pick(FUNDING, 'normal rate')),
        format: isPerHead ? amount : FORMATS.rate,
      },
      { label: say('result.reserve'), value: f(pick(FUNDING, 'reserve')), format: amount },
      { label: say('result.unfunded'), value: f(pick(FUNDING, 'unfunded')), format: amount },
      { label: say('result.members'), value: f(pick('A16#', 'members')), format: amount },
      {
        label: say('result.findings'),
        value: f(`SUM(--(PENSION.PICK(Census_findings,"level")<>"${labelOf(LEVELS, 'note')}"))`),
        format: amount,
      },
    ])
    .heading('A15', say('sheet.values'))
    .block('A16', valuesFormula(inputs, method), repeat(amount, 24));
}

/** Findings name members, so they have a sheet of their own, which a copy of the results can leave out. */
function findingsSheet({ plan, basis, census, previous }: Inputs): SheetPlan {
  const ranges = [plan, basis, census, previous].map((input) => (input ? formulaOf(input) : ''));
  return new SheetBuilder(say('sheet.findings'), [10, 7, 12, 20, 100])
    .title(say('sheet.findings'))
    .block('A3', `PENSION.CHECK_DATA(${ranges.join()},"${language()}")`, [], 'Census_findings')
    .look('A3:E3', { ...LOOKS.header, align: 'left' });
}

/** The first of the sheet's two calls that fails says why. */
async function reason(inputs: Inputs, method: FundingMethod, sheet: string): Promise<string | undefined> {
  for (const call of [valuesFormula(inputs, method), FUNDING]) {
    const found = await diagnose({ formula: `=${call}`, sheet, offset: { row: 0, column: 0 }, mayWrite: false });
    if (found) return found.kind === 'refused' ? inLanguage(found.text) : undefined;
  }
  return undefined;
}

/** The entrants' pay that the valuation has worked out, where the basis leaves both it and their number to the census. */
async function stationaryPay({ plan, basis, census }: Inputs): Promise<number | undefined> {
  const { names, basisOf } = basisReader.range(basis.cells);
  const entrants = (names.length > 0 ? names : [undefined]).map((group) => basisOf(group).entrants);
  if (!entrants.every((intake) => intake && intake.pay === undefined && intake.count === undefined)) return undefined;
  const intake = await callFunction('STATIONARY_ENTRANTS', ...[plan, basis, census].map(rangeFrom));
  const [, pay] = intake.find(([key]) => key === 'entrant pay') ?? [];
  return typeof pay === 'number' && pay > 0 ? pay : undefined;
}

/** Adds the sheet, and shows the figures that Excel then has in it. */
export async function addValuation(inputs: Inputs, terms: Terms): Promise<Child> {
  const { sheets } = await addSheets([valuationSheet(inputs, terms), findingsSheet(inputs)]);
  const [{ name: sheet }] = sheets;
  const rows = await Excel.run((context) =>
    whenCalculated(() => readCells(context, { sheet, ...RESULTS }), { seconds: 120 }),
  );
  if (rows.flat().some(isBusy)) return notice('info', say('census.pending', { sheet }));
  if (rows.flat().some(isFault))
    return notice('error', h('p', {}, say('census.failed', { sheet })), await reason(inputs, terms.method, sheet));
  const shown = (amount: number, at: number): string =>
    at === 0 && !terms.isPerHead ? `${(100 * amount).toFixed(3)}%` : figure(amount);
  const lines = rows.map(([label, amount], at) =>
    h('tr', {}, h('th', { scope: 'row' }, String(label)), h('td', {}, shown(Number(amount), at))),
  );
  const pay = WITH_ENTRANTS.includes(terms.method) ? await stationaryPay(inputs) : undefined;
  return [
    notice('success', say('added', { sheets: list(sheets.map(({ name }) => name)) })),
    h('table', { class: 'words outcome' }, lines),
    pay !== undefined && note(say('census.entrantPay', { pay: figure(pay) })),
  ];
}
