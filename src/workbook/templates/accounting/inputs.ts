import { ACCOUNTS_KEYS, LAYER_HEADERS } from '../../../cells/accounting/keys';
import { layerKind } from '../../../cells/accounting/keywords';
import { sumOf } from '../../../core/numeric';
import { parseArea } from '../../address';
import { FORMATS, LOOKS } from '../../looks';
import { type Entered, f, repeat, SheetBuilder, type SheetPlan } from '../../template';
import type { Wording } from '../wording';

/** The sheets of the year end that the user fills in. */

export type AccountsKey = (typeof ACCOUNTS_KEYS.keys)[number];

/** A key, its values for the first plans, and a word on what to enter. A keyword is given as its English key. */
export type KeyRow = readonly [key: AccountsKey, values: readonly Entered[], note?: string];

/** The columns B to E. */
export const PLANS = 4;
const YEAR = 2025;
const MILLION = 1_000_000;
const LAYER_ROWS = 120;

function formatOf(key: AccountsKey): string {
  if (key.endsWith('Rate')) return FORMATS.percent;
  return /^(plan|year)$|Years$|Months$/.test(key) ? 'General' : FORMATS.amount;
}

/** Rows of an accounts block from `top` down. A text is a caption, after an empty row. It gives the last row. */
export function addKeyRows(w: Wording, sheet: SheetBuilder, top: number, rows: readonly (KeyRow | string)[]): number {
  let row = top;
  for (const line of rows) {
    if (typeof line === 'string') {
      sheet.text(`A${row + 1}`, line, { bold: true, colour: LOOKS.heading.colour });
      row += 2;
      continue;
    }
    const [key, values, note] = line;
    const { words } = ACCOUNTS_KEYS.reader(key);
    const cells = values.map((value) => (words && typeof value === 'string' ? w.word(words, value) : value));
    const area = parseArea(`B${row}:E${row}`);
    sheet.put(`A${row}`, [[w.word(ACCOUNTS_KEYS, key), ...cells, ...repeat('-', PLANS - cells.length)]]);
    sheet.look(area, { format: formatOf(key), align: 'right', border: 'grid' }).spaced(`A${row}`, 18);
    for (let plan = 0; plan < PLANS; plan++)
      if (typeof cells[plan] !== 'object') sheet.look({ ...area, column: 1 + plan, columns: 1 }, LOOKS.input);
    if (words) sheet.choices.push({ area, options: [...w.words(words), '-'] });
    if (note) sheet.text(`F${row}`, note, { ...LOOKS.note, indent: 1 });
    row++;
  }
  return row - 1;
}

export function millions(...amounts: number[]): number[] {
  return amounts.map((amount) => amount * MILLION);
}

function planNames(w: Wording): string[] {
  return [w.say('Pension plan', '確定給付企業年金'), w.say('Lump-sum plan', '退職一時金')];
}

function yearRows(w: Wording): (KeyRow | string)[] {
  const both = (value: Entered): Entered[] => [value, value];
  const increase = w.say('A transfer or a merger; an increase is positive', '転籍や合併など。増加が正');
  return [
    ['plan', planNames(w), w.say('As on the sheet of opening balances', '期首残高のシートと同じ名前')],
    ['year', both(YEAR)],
    [
      'method',
      both('actuarial'),
      w.say('If simplified, give balances and cash only', '簡便法では残高と入出金だけを入力'),
    ],
    ['discountRate', [0.02, 0.014], w.say('At the start of the year', '期首の率')],
    ['expectedReturnRate', [0.025]],
    [
      'serviceCost',
      millions(220, 46),
      w.say("Before members' contributions are taken off", '従業員からの拠出額を引く前の額'),
    ],
    [
      'closingObligation',
      [f('Closing_obligation'), 812 * MILLION],
      w.say('From the census, or type your own', '加入者データから計算。直接入力も可'),
    ],
    ['closingAssets', millions(4_130), w.say('At fair value', '時価')],
    ['taxRate', both(0.3062)],
    w.say('Cash paid in the year', '当期の入出金'),
    ['contributions', millions(260)],
    ['memberContributions', [0]],
    ['paidByEmployer', millions(0, 38)],
    ['paidByFund', millions(160)],
    w.say('Policy on deferred recognition', '遅延認識の会計方針'),
    ['lossYears', both(10), w.say('Within the average remaining service', '平均残存勤務期間以内の年数')],
    ['lossMethod', both('straight line')],
    ['lossStart', both('next year')],
    ['pastServiceYears', both(10)],
    ['pastServiceMethod', both('straight line')],
    w.say('Plan changes and other events', '制度の改訂など'),
    ['pastServiceCost', millions(0, 24), w.say('Negative for a cut in benefits', '給付の減額は負')],
    ['pastServiceMonths', ['-', 6], w.say('From the change to the year end', '改訂日から期末までの月数')],
    ['settledObligation', both(0), w.say('As on a move to defined contributions', '確定拠出年金への移行など')],
    ['settlementByEmployer', both(0)],
    ['settlementByFund', [0]],
    ['settlementTiming', both('end')],
    ['otherObligation', both(0), increase],
    ['otherAssets', [0], increase],
    w.say('For IAS 19 only', 'IAS 第19号だけで使う項目'),
    ['cashTiming', both('middle')],
    [
      'financialLoss',
      [f('Rate_change_loss'), -9 * MILLION],
      w.say('Add the effect of any change in pay growth', '予想昇給率を変更したときはその影響を加算'),
    ],
    ['demographicLoss', both(0)],
    ['closingCeiling', [], w.say('With none, a surplus is an asset in full', '- のときは積立超過の全額を資産に計上')],
  ];
}

export function accountsSheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Accounts', '決算数値'), [36, ...repeat(18, PLANS), 46]).title(
    w.say("Retirement benefits: the year's figures", '退職給付会計: 当期の決算数値'),
    w.inputNote,
    w.say(
      'A column for each plan. A loss is positive. Write - for no figure: an empty cell is 0.',
      '制度ごとに1列です。損失が正です。該当しない欄は - にします (空欄は0になります)。',
    ),
  );
  const problem = w.say(
    'The input is incomplete or does not foot. Select the error on the Summary sheet to read why.',
    '入力に不足か不一致があります。「計算結果」シートのエラーのセルを選ぶと理由が表示されます。',
  );
  const tooLong = w.say(
    'The years of amortization exceed the average remaining service.',
    '処理年数が平均残存勤務期間を超えています。',
  );
  const years = (['lossYears', 'pastServiceYears'] as const).map((key) => `N(${ofPlan(w, key, 0)})`);
  const warning = `IF(ISERROR(ROWS(Year_results)+LEN(INDEX(Year_results,1,1))),"${problem}",IF(MAX(${years.join(',')})>Remaining_service,"${tooLong}",""))`;
  sheet.look(sheet.put('A4', [[f(warning)]]), LOOKS.warning);
  sheet.figures('A5', [
    w.line('Decimal places of amounts', '金額の小数点以下の桁数', 0, { format: FORMATS.plain, name: 'Year_decimals' }),
  ]);
  const last = addKeyRows(w, sheet, 7, yearRows(w));
  sheet.names.push(
    { name: 'Year_accounts', area: parseArea(`A7:E${last}`) },
    { name: 'Opening_rate', area: parseArea('B10') },
  );
  return sheet.look('A7:E7', { bold: true }).print('portrait', { area: `A1:E${last}` });
}

/** A formula for what the sheet of accounts has for a plan, counted from 0. */
export function ofPlan(w: Wording, key: AccountsKey, plan: number): string {
  return `VLOOKUP("${w.word(ACCOUNTS_KEYS, key)}",Year_accounts,${plan + 2},FALSE)`;
}

/** The made-up layers: plan, kind, year, balance in millions, years left. */
const LAYERS = [
  [0, 'loss', 2015, 14, 1],
  [0, 'loss', 2019, 95, 5],
  [0, 'loss', 2020, -138, 6],
  [0, 'loss', 2022, 168, 8],
  [0, 'loss', 2023, -117, 9],
  [0, 'loss', 2024, 60, 10],
  [0, 'past service cost', 2018, -42, 3.5],
  [1, 'loss', 2021, 21, 7],
  [1, 'loss', 2024, -10, 10],
] as const;

/** The formats of a block of balances whose heading is in `top`, as CLOSING_BALANCES lays it out. */
export function formatBalances(sheet: SheetBuilder, top: number): SheetBuilder {
  const header = top + 10;
  return sheet
    .look(`B${top}:E${top + 8}`, { format: FORMATS.amount, align: 'right' })
    .look(`B${top + 1}:E${top + 1}`, { format: 'General' })
    .look(`B${top + 7}:E${top + 7}`, { format: FORMATS.percent })
    .look(`A${top}:E${top}`, { bold: true, border: 'under' })
    .columns(
      parseArea(`A${header}:E${header + LAYER_ROWS}`),
      ['General', 'General', 'General', FORMATS.amount, 'General'],
      { align: 'right' },
    )
    .look(`A${header}:A${header + LAYER_ROWS}`, { align: 'left' });
}

export function openingSheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Opening', '期首残高'), [36, ...repeat(20, PLANS)]).title(
    w.say('Opening balances', '期首残高'),
    w.inputNote,
    w.say(
      'For a new year, copy the sheet "Carried forward" from A5 down, and paste it here as values, over every row.',
      '翌期は「繰越残高」シートの A5 以下をコピーし、ここのすべての行に値として貼り付けます。',
    ),
  );
  const unrecognized = (kind: string): number[] =>
    millions(
      ...[0, 1].map((plan) => sumOf(LAYERS, (layer) => (layer[0] === plan && layer[1] === kind ? layer[3] : 0))),
    );
  const obligations = millions(4_400, 780);
  const assets = millions(3_900, 0);
  const losses = unrecognized('loss');
  const pastService = unrecognized('past service cost');
  addKeyRows(w, sheet, 5, [
    ['plan', planNames(w)],
    ['year', [YEAR, YEAR]],
    ['openingObligation', obligations],
    ['openingAssets', assets],
    ['unrecognizedLoss', losses],
    ['unrecognizedPastServiceCost', pastService],
    ['openingProvision', obligations.map((obligation, at) => obligation - assets[at] - losses[at] - pastService[at])],
    ['openingTaxRate', [0.3062, 0.3062]],
    ['openingCeiling', []],
  ]);
  const layers = LAYERS.map(([plan, kind, year, balance, yearsLeft]) => [
    planNames(w)[plan],
    w.word(layerKind.words, kind),
    year,
    balance * MILLION,
    yearsLeft,
  ]);
  sheet.put('A15', [w.words(LAYER_HEADERS), ...layers]);
  sheet.choices.push({ area: parseArea(`B16:B${15 + LAYER_ROWS}`), options: w.words(layerKind.words) });
  sheet.names.push({ name: 'Opening_balances', area: parseArea(`A5:E${15 + LAYER_ROWS}`) });
  return formatBalances(sheet.look('A16:E55', LOOKS.input), 5).print('portrait');
}
