import { fundingMethod } from '../../../cells/funding/values';
import { sex, timing } from '../../../cells/keywords';
import { form } from '../../../cells/life/keywords';
import { tableName } from '../../../cells/life/life-table';
import { BASIS_HEADERS, BASIS_KEYS } from '../../../cells/plan/basis-keys';
import { CENSUS_HEADERS } from '../../../cells/plan/census-headers';
import { base, payPeriod, retirementDate, status, yearsRunFrom } from '../../../cells/plan/keywords';
import { PLAN_KEYS, type PlanKey } from '../../../cells/plan/plan-keys';
import { layerPurpose, SPECIAL_LAYER_HEADERS } from '../../../cells/statutory/tables';
import { span } from '../../../core/numeric';
import type { SpecialLayer } from '../../../core/statutory/reset';
import { FORMATS, LOOKS } from '../../looks';
import { type Entered, f, type Line, repeat, SheetBuilder, type SheetPlan } from '../../template';
import { nameWhatIsInUse } from '../data-check';
import { multiple, payScale, voluntaryFactor } from '../made-up-members';
import type { Wording } from '../wording';
import { assumedWithdrawal, CONVERSION_RATE, GUARANTEE, type MadeUpMember, yearEnd } from './made-up-years';
import type { Report } from './report';

/** The sheets and tables of inputs that the year end and the recalculation share. */

const { amount, percent, plain } = FORMATS;
export const DATE = 'yyyy/mm/dd';
export const AGES = span(18, 61);

export function mortalityNote(w: Wording): string {
  return w.say(
    "The law requires the standard mortality table (基準死亡率). This example uses another, Japan's 23rd life table. On each basis sheet, clear the two mortality keys and add a table headed age, male qx and female qx.",
    '法令上は基準死亡率を用いますが、この例は第23回生命表で代用しています。基礎率の各シートで死亡率の2項目を消去し、見出しが「年齢」「' +
      `${w.word(BASIS_HEADERS, 'maleQx')}」「${w.word(BASIS_HEADERS, 'femaleQx')}」の表を追加してください。`,
  );
}

export function methodLine(w: Wording): Line {
  const options = w.words(fundingMethod.words, ['entry age', 'open fund', 'closed aggregate']);
  return { label: w.say('Funding method', '財政方式'), value: options[0], options, name: 'Funding_method' };
}

export function planSheet(w: Wording): SheetPlan {
  const title = w.say('Plan', '制度');
  const sheet = new SheetBuilder(title, [30, 22, 22, 12]).title(
    title,
    w.say('The rules are made up. All of this sheet is read.', '架空の規程です。このシート全体を読み込みます。'),
  );
  const scale = w.say('scale', '支給率表');
  const voluntary = w.say('voluntary', '自己都合係数');
  const keys: [PlanKey, ...Entered[]][] = [
    ['retirementAge', 60],
    ['retirementDate', w.word(retirementDate.words, 'fiscal year end')],
    ['payPeriod', w.word(payPeriod.words, 'month')],
    ['contributionFrequency', 12],
    ['benefit', w.say('lump sum', '脱退一時金'), w.say('pension', '老齢給付金')],
    ['minimumService', 3, 20],
    ['serviceBelow', 20],
    ['benefitBase', ...repeat(w.word(base.words, 'final pay'), 2)],
    ['multiple', scale, scale],
    ['withdrawalFactor', voluntary, voluntary],
    ['form', ...w.words(form.words, ['lump sum', 'life annuity'])],
    ['startAge', null, 60],
    ['guarantee', null, GUARANTEE],
    ['frequency', null, 6],
    ['timing', null, w.word(timing.words, 'arrears')],
    ['conversionRate', null, CONVERSION_RATE],
    ['deferralInterest', null, CONVERSION_RATE],
  ];
  const end = 3 + keys.length;
  sheet.put(
    'A4',
    keys.map(([key, ...values]) => [w.word(PLAN_KEYS, key), ...values]),
  );
  sheet.look(`B4:C${end}`, LOOKS.input).look(`C${end - 1}:C${end}`, { format: percent });
  const scales = span(0, 45).map((years) => [years, multiple(years), voluntaryFactor(years)]);
  sheet.inputTable(
    `A${end + 2}`,
    [[w.word(BASIS_HEADERS, 'service'), scale, voluntary], ...scales],
    [plain, '0.00', '0.00'],
  );
  return nameWhatIsInUse(sheet.print('portrait', { breaks: [`A${end + 2}`] }), 'Plan_rules');
}

/** Age, rate of withdrawal and pay scale. */
export type Rates = readonly (readonly Entered[])[];

export const RATES_IN_FORCE: Rates = AGES.map((age) => [age, assumedWithdrawal(age), payScale(age)]);

export function basisSheet(w: Wording, title: string, name: string, rates: Rates): SheetPlan {
  const sheet = new SheetBuilder(title, [30, 22, 22, 30]).title(
    title,
    w.say(
      "Mortality is Japan's 23rd life table (Ministry of Health, Labour and Welfare; edited), not the standard table.",
      '死亡率は厚生労働省「第23回生命表」を加工して作成しています。基準死亡率ではありません。',
    ),
    w.say(
      'The other assumptions are made up. All of this sheet is read.',
      'その他の基礎率は架空のものです。このシート全体を読み込みます。',
    ),
  );
  const key = (word: (typeof BASIS_KEYS.keys)[number]): string => w.word(BASIS_KEYS, word);
  sheet.figures('A5', [
    { label: key('valuationDate'), value: f('Valuation_date'), format: DATE },
    w.choice(key('yearsRunFrom'), yearsRunFrom, 'valuation date'),
    w.choice(key('maleMortality'), tableName, 'JP23M'),
    w.choice(key('femaleMortality'), tableName, 'JP23F'),
    { label: key('entryAge'), value: 22 },
  ]);
  sheet.inputTable(
    'A11',
    [w.words(BASIS_HEADERS, ['age', 'withdrawal', 'payScale']), ...rates],
    [plain, percent, '0.000'],
  );
  return nameWhatIsInUse(sheet.print('portrait'), name);
}

/** A long table of members, under a header that repeats on every page. */
export function membersSheet(
  w: Wording,
  title: string,
  name: string,
  table: { rows: Rates; formats: readonly string[] },
): SheetPlan {
  const sheet = new SheetBuilder(title, repeat(14, 7)).title(
    title,
    w.say(
      'These members are made up. Clear them and paste your own, with their header row.',
      '架空の加入者です。消去してから、自分のデータを見出し行ごと貼り付けてください。',
    ),
  );
  return nameWhatIsInUse(
    sheet.inputTable('A4', table.rows, table.formats).print('portrait', { titles: 'A4:A4' }),
    name,
  );
}

export function censusTable(
  w: Wording,
  members: readonly MadeUpMember[],
  year: number,
): Parameters<typeof membersSheet>[3] {
  const rows = members.map((member): Entered[] => [
    member.id,
    w.word(status.words, member.status),
    w.word(sex.words, member.sex),
    member.birthDate,
    ...(member.status === 'active' ? [yearEnd(year - member.service) + 1, member.pay] : [null, null, member.pension]),
  ]);
  return {
    rows: [w.words(CENSUS_HEADERS, ['id', 'status', 'sex', 'birthDate', 'hireDate', 'pay', 'pension']), ...rows],
    formats: [...repeat('General', 3), DATE, DATE, amount, amount],
  };
}

/** The rows of a table of special contributions. */
export const LAYERS = span(2, 7);
export const LAYER_FORMATS = ['General', amount, 'General', 'General'];

export function layerHeader(w: Wording): string[] {
  return w.words(SPECIAL_LAYER_HEADERS, ['purpose', 'payment', 'yearsLeft', 'yearsRun']);
}

export function addLayers(report: Report, w: Wording, layers: readonly SpecialLayer[]): void {
  const area = { row: report.row, column: 0, rows: LAYERS.length, columns: 1 };
  const rows = LAYERS.map((_, at) => {
    const { purpose = 'ordinary', payment = 0, yearsLeft = 0, yearsRun = 0 } = layers[at] ?? {};
    return [w.word(layerPurpose.words, purpose), payment, yearsLeft, yearsRun];
  });
  report.table([layerHeader(w), ...rows], LAYER_FORMATS, 'Special_layers');
  report.sheet.choices.push({ area, options: w.words(layerPurpose.words) });
}

/** The value of a year's `payment`, made monthly in advance for `years`. */
export function valueOf(rate: string, payment: string, years: string): string {
  return `${payment}*PENSION.ANNUITY_DUE(${rate},${years},,,12)`;
}

const columnOf = (layers: string, column: number): string =>
  `INDEX(${layers},2,${column}):INDEX(${layers},ROWS(${layers}),${column})`;

export function layersValue(rate: string, layers: string): string {
  return `SUMPRODUCT(${valueOf(rate, columnOf(layers, 2), columnOf(layers, 3))})`;
}

/** What a table of layers asks for in its first year. */
export function layersPayment(layers: string): string {
  const left = columnOf(layers, 3);
  return `SUMPRODUCT(${columnOf(layers, 2)}*((${left}>=1)+(${left}<1)*${left}))`;
}

/** What one year hands to the next, as the ends of the names `Last_…` and `Next_…`. */
export const CARRIED = {
  market_value: ['Fund at market value', '純資産額 (時価)'],
  valued_fund: ['Fund as valued', '数理上資産額'],
  liability: ['Actuarial liability', '数理債務'],
  reserve: ['Statutory reserve', '責任準備金'],
  surplus: ['Surplus reserve', '別途積立金'],
  deficit: ['Deficit carried forward', '繰越不足金'],
  risk_amount: ['Risk amount', '財政悪化リスク相当額'],
  risk_payment: ['Risk-responsive contributions a year', 'リスク対応掛金の年額'],
  risk_years: ['Years left of them', 'リスク対応掛金の残存年数'],
} as const;

export type Carried<T> = Readonly<Record<keyof typeof CARRIED, T>>;

export function carriedLines(w: Wording, prefix: 'Last' | 'Next', values: Carried<number | string>): Line[] {
  return Object.entries(CARRIED).map(([key, [en, ja]]) => {
    const value = values[key as keyof typeof CARRIED];
    return w.line(
      en,
      ja,
      typeof value === 'string' ? f(value) : value,
      key === 'risk_years' ? 'General' : amount,
      `${prefix}_${key}`,
    );
  });
}
