import * as blocks from '../../cells/accounting/accounts';
import { fiscalYear, months, recognitionYears } from '../../cells/accounting/keys';
import * as keywords from '../../cells/accounting/keywords';
import { journalTable, notesTable, worksheetTable } from '../../cells/accounting/reports';
import { closingBlock, figuresBlock, layersTable } from '../../cells/accounting/results';
import { yearEnds } from '../../cells/accounting/year-ends';
import { argument, optional } from '../../cells/argument';
import { list } from '../../cells/list';
import * as read from '../../cells/numbers';
import { table } from '../../cells/result';
import { name } from '../../cells/text';
import { Vocabulary } from '../../cells/vocabulary';
import type { AccountingStandard } from '../../core/accounting/accounts';
import type { Statements } from '../../core/accounting/journal';
import { deferredRecognition } from '../../core/accounting/recognition';
import { decimals, language } from '../arguments';
import { entry } from '../entry';
import { ACCOUNTS, inMillions } from '../samples';

const accounts = argument(
  'accounts',
  '決算数値',
  blocks.accounts,
  "A block of the year's balances, costs and cash, with a column for each plan",
  '期首と期末の残高、費用、入出金のブロック。制度ごとに1列',
);
const opening = optional(
  argument(
    'opening',
    '期首残高',
    blocks.opening,
    "Last year's CLOSING_BALANCES, in place of opening balances in accounts",
    '前期の CLOSING_BALANCES。決算数値に期首残高を書く代わりに使います',
  ),
);
const standard = optional(
  argument('standard', '会計基準', keywords.standard, 'jgaap (default) or ias19', '日本基準 (既定) または IAS19'),
  'jgaap',
);
const statements = optional(
  argument(
    'statements',
    '財務諸表',
    keywords.statements,
    'separate (default) or consolidated, under Japanese GAAP; or ias19',
    '日本基準の個別 (既定) または連結、あるいは IAS19',
  ),
  'separate',
);

function standardOf(statements: Statements): AccountingStandard {
  return statements === 'ias19' ? statements : 'jgaap';
}

export const PENSION_EXPENSE = entry({
  name: 'PENSION_EXPENSE',
  help: {
    en: "The year's expense, actuarial loss, liability, provision and OCI (ASBJ 26, IAS 19)",
    ja: '退職給付費用、数理計算上の差異の発生額、負債、引当金、その他の包括利益',
  },
  formula: 'expense = service cost + interest − expected return + amortization;  provision = D − A − unrecognized',
  search: [
    'year end',
    'net interest',
    'asset ceiling',
    '退職給付費用',
    '退職給付引当金',
    '退職給付に係る負債',
    '退職給付会計',
    '簡便法',
    '決算',
  ],
  example: {
    about: inMillions(
      'An unfunded lump-sum plan has an actuarial loss of 50, to be amortized from next year',
      '非積立型の退職一時金制度で、数理計算上の差異50が発生し、翌期から費用処理します',
    ),
    formula: `=PENSION.PICK(PENSION.PENSION_EXPENSE(${ACCOUNTS}),"provision")`,
    result: 1040,
  },
  args: [accounts, standard, language, opening, decimals],
  run: (accounts, standard, _, opening, decimals) =>
    figuresBlock(yearEnds(accounts, standard, opening, decimals), decimals),
});

export const CLOSING_BALANCES = entry({
  name: 'CLOSING_BALANCES',
  help: {
    en: "The closing balances and unrecognized layers, as a block that opens next year's accounts",
    ja: '期末の残高と発生年度別の未認識額。翌期の期首残高としてそのまま使えます',
  },
  formula: "next year's opening balances = this year's closing balances",
  search: ['carry forward', '繰越', '期末残高', '退職給付会計'],
  example: {
    about: inMillions(
      'An unfunded lump-sum plan has an actuarial loss of 50, to be amortized from next year',
      '非積立型の退職一時金制度で、数理計算上の差異50が発生し、翌期から費用処理します',
    ),
    formula: `=PENSION.PICK(PENSION.CLOSING_BALANCES(${ACCOUNTS}),"unrecognized loss")`,
    result: 50,
  },
  args: [accounts, standard, language, opening, decimals],
  run: (accounts, standard, _, opening, decimals) => closingBlock(yearEnds(accounts, standard, opening, decimals)),
});

export const UNRECOGNIZED_LAYERS = entry({
  name: 'UNRECOGNIZED_LAYERS',
  help: {
    en: "Each layer of actuarial loss and past service cost, from the year's opening to its closing",
    ja: '未認識数理計算上の差異と未認識過去勤務費用の、発生年度別の当期の増減',
  },
  formula: 'amortization = opening ÷ years left;  closing = opening + arising − amortization − settled',
  search: ['遅延認識', '未認識数理計算上の差異', '未認識過去勤務費用', '管理表'],
  example: {
    about: inMillions(
      'An unfunded lump-sum plan has an actuarial loss of 50, to be amortized from next year',
      '非積立型の退職一時金制度で、数理計算上の差異50が発生し、翌期から費用処理します',
    ),
    formula: `=PENSION.PICK(PENSION.UNRECOGNIZED_LAYERS(${ACCOUNTS}),"closing")`,
    result: 50,
  },
  args: [accounts, language, opening, decimals],
  run: (accounts, _, opening, decimals) => layersTable(yearEnds(accounts, 'jgaap', opening, decimals)),
});

export const PENSION_WORKSHEET = entry({
  name: 'PENSION_WORKSHEET',
  help: {
    en: 'The accounting worksheet: the obligation, the assets and what is unrecognized, from opening to closing',
    ja: '退職給付会計のワークシート。債務、年金資産、未認識額の期首から期末までの増減',
  },
  formula: 'opening + expense + cash = expected;  expected + actuarial loss = closing;  credits are positive',
  search: ['roll-forward', 'reconciliation', 'ワークシート', '退職給付会計'],
  example: {
    about: inMillions(
      'An unfunded lump-sum plan has an actuarial loss of 50, to be amortized from next year',
      '非積立型の退職一時金制度で、数理計算上の差異50が発生し、翌期から費用処理します',
    ),
    formula: `=PENSION.PICK(PENSION.PENSION_WORKSHEET(${ACCOUNTS}),"closing balance")`,
    result: [[1090, 0, -50, 0, 1040]],
  },
  args: [
    accounts,
    standard,
    language,
    opening,
    decimals,
    optional(
      argument('only', '対象の制度', name, 'The name of one plan, or total (default)', '制度の名前、または合計 (既定)'),
    ),
  ],
  run: (accounts, standard, _, opening, decimals, only) => {
    const plans = yearEnds(accounts, standard, opening, decimals);
    return worksheetTable(only && !blocks.isTotal(only) ? [plans[blocks.planFinder(accounts)(only)]] : plans, decimals);
  },
});

export const PENSION_JOURNAL = entry({
  name: 'PENSION_JOURNAL',
  help: {
    en: "The year's journal entries for retirement benefits, plan by plan",
    ja: '退職給付に関する当期の仕訳 (制度ごと)',
  },
  formula: 'Σ debit = Σ credit in each entry',
  search: ['journal entries', 'bookkeeping', '仕訳', '退職給付会計'],
  example: {
    about: inMillions(
      'An unfunded lump-sum plan has an actuarial loss of 50, to be amortized from next year',
      '非積立型の退職一時金制度で、数理計算上の差異50が発生し、翌期から費用処理します',
    ),
    formula: `=PENSION.PENSION_JOURNAL(${ACCOUNTS})`,
    result: [
      ['entry', 'description', 'account', 'debit', 'credit'],
      [1, 'Expense', 'Retirement benefit expense', 100, ''],
      [1, 'Expense', 'Provision for retirement benefits', '', 100],
    ],
    names: { Expense: '退職給付費用' },
  },
  args: [accounts, statements, language, opening, decimals],
  run: (accounts, statements, _, opening, decimals) =>
    journalTable(yearEnds(accounts, standardOf(statements), opening, decimals), statements, decimals),
});

export const PENSION_NOTES = entry({
  name: 'PENSION_NOTES',
  help: {
    en: 'The tables of the note on retirement benefits, in the order of the regulation',
    ja: '退職給付に関する注記の表 (財務諸表等規則、連結財務諸表規則の順)',
  },
  formula: 'the movements in D and in A;  from D and A to the balance sheet;  the expense;  OCI',
  search: ['disclosure', '注記', '開示', '調整表', '有価証券報告書', '退職給付会計'],
  example: {
    about: inMillions(
      'An unfunded lump-sum plan has an actuarial loss of 50, to be amortized from next year',
      '非積立型の退職一時金制度で、数理計算上の差異50が発生し、翌期から費用処理します',
    ),
    formula: `=PENSION.PENSION_NOTES(${ACCOUNTS},,,,,"obligation")`,
    result: [
      ['Opening balance', 1000],
      ['Service cost', 80],
      ['Interest cost', 20],
      ['Actuarial loss', 50],
      ['Benefits paid', -60],
    ],
    names: { 'Actuarial loss': '数理計算上の差異の発生額' },
  },
  args: [
    accounts,
    statements,
    language,
    opening,
    decimals,
    optional(
      argument(
        'note',
        '注記',
        keywords.note,
        'One table, such as obligation, assets, balance sheet or expense; all by default',
        '退職給付債務、年金資産、貸借対照表、退職給付費用など1つの表。既定はすべて',
      ),
    ),
  ],
  run: (accounts, statements, _, opening, decimals, note) =>
    notesTable(yearEnds(accounts, standardOf(statements), opening, decimals), statements, note, decimals),
});

const RECOGNITION_HEADERS = new Vocabulary('deferred recognition headers', {
  year: ['年度'],
  arising: ['発生額'],
  amortization: ['費用処理額'],
  balance: ['未認識額'],
});

export const DEFERRED_RECOGNITION = entry({
  name: 'DEFERRED_RECOGNITION',
  help: {
    en: 'The amortization, year by year, of actuarial losses or of past service cost',
    ja: '数理計算上の差異または過去勤務費用の、年度ごとの費用処理額 (遅延認識)',
  },
  formula: 'straight line: each amount ÷ n;  declining: the balance × (1 − 0.1^(1/n)), to three places',
  search: ['遅延認識', '数理計算上の差異', '過去勤務費用', '定額法', '定率法'],
  example: {
    about: {
      en: 'A loss of 1,000 and then a gain of 500, each over ten years from the next',
      ja: '1年目の損失1,000と2年目の利益500を、それぞれ翌期から10年で費用処理します',
    },
    formula: '=PENSION.DEFERRED_RECOGNITION({1000;-500},10)',
    result: [
      ['year', 'arising', 'amortization', 'balance'],
      [1, 1000, 0, 1000],
      [2, -500, 100, 400],
      [3, 0, 50, 350],
    ],
  },
  args: [
    argument(
      'amounts',
      '発生額',
      list(read.number),
      'What arises in each year; a loss is positive',
      '各年度の発生額。損失が正',
    ),
    argument('years', '処理年数', recognitionYears, 'The years over which each is spread', '費用処理年数'),
    optional(
      argument(
        'method',
        '処理方法',
        keywords.recognitionMethod,
        'straight line (default) or declining',
        '定額法 (既定) または定率法',
      ),
      'straight line',
    ),
    optional(
      argument(
        'start',
        '処理開始',
        keywords.recognitionStart,
        'next year (default) or this year',
        '翌期 (既定) または当期',
      ),
    ),
    language,
    optional(
      argument(
        'months',
        '月数',
        list(months),
        'The months amortized in the year of arising: one figure, or one for each amount',
        '発生年度に費用処理する月数。1つ、または発生額ごとに指定',
      ),
    ),
    decimals,
    optional(
      argument(
        'firstYear',
        '最初の年度',
        fiscalYear,
        'The year of the first amount; 1 by default',
        '最初の発生額の年度。既定は1',
      ),
    ),
  ],
  run: (amounts, years, method, start, _, months, decimals, firstYear) =>
    table(RECOGNITION_HEADERS, deferredRecognition(amounts, { years, method, start, months, decimals, firstYear })),
});
