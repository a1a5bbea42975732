import { sex, timing, yesNo } from '../../../cells/keywords';
import { form } from '../../../cells/life/keywords';
import { tableName } from '../../../cells/life/life-table';
import { BASIS_HEADERS, BASIS_KEYS } from '../../../cells/plan/basis-keys';
import {
  base,
  exitTiming,
  partYears,
  payPeriod,
  retirementDate,
  status,
  yearsRunFrom,
} from '../../../cells/plan/keywords';
import { PLAN_KEYS, type PlanKey } from '../../../cells/plan/plan-keys';
import type { Vocabulary } from '../../../cells/vocabulary';
import { toSerial } from '../../../core/dates/calendar';
import { parseArea } from '../../address';
import { FORMATS, LOOKS } from '../../looks';
import { type Entered, repeat, SheetBuilder, type SheetPlan } from '../../template';
import { madeUpMembers, VALUATION_DATE } from '../made-up/members';
import {
  AGE_TABLE_FORMATS,
  ageTable,
  GRADE_POINTS,
  groupNames,
  RATES_IN_FORCE,
  scaleNames,
  SERVICE_POINTS,
  SERVICE_TABLE_FORMATS,
  serviceTable,
  UNIT_PRICE,
} from '../made-up/rules';
import type { Wording } from '../wording';
import { dataCheckSheet, summarySheet } from './data-check';
import { nameWhatIsInUse } from './sizes';

/** Arguments that name the three sheets of inputs. Each name is all that is in use on its sheet. */
export const PLAN_INPUTS = 'Plan_rules,Plan_basis,Plan_census';

type KeyRow = readonly [key: PlanKey, values: readonly Entered[], formatOrWords?: string | Vocabulary<string>];

function planSheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Plan', '制度'), [26, ...repeat(27, 2), ...repeat(20, 2)]).title(
    w.say('Plan', '制度'),
    w.say(
      'Career staff earn points by grade, and general staff a multiple of final pay. After 20 years it is a life pension from 60, guaranteed for 15 years.',
      '総合職はポイント制、一般職は最終給与比例制です。勤続20年未満は一時金、20年以上は60歳支給開始・15年保証の終身年金です。',
    ),
    w.say(
      'The rules are made up. All of this sheet is read, so you can add benefits, keys and tables.',
      '架空の規程です。このシート全体を読み込むので、給付の列、項目、表を追加できます。',
    ),
  );
  const { scale, voluntary } = scaleNames(w);
  const gradePoints = w.say('grade points', '等級ポイント');
  const { career, general } = groupNames(w);
  const byGroup = (ofCareer: Entered, ofGeneral: Entered): Entered[] => [ofCareer, ofCareer, ofGeneral, ofGeneral];
  const byForm = (lumpSum: Entered, pension: Entered): Entered[] => [lumpSum, pension, lumpSum, pension];
  const keys: KeyRow[] = [
    ['retirementAge', [60]],
    ['retirementDate', [w.word(retirementDate.words, 'fiscal year end')], retirementDate.words],
    ['payPeriod', [w.word(payPeriod.words, 'month')], payPeriod.words],
    ['partYears', [w.word(partYears.words, 'prorate')], partYears.words],
    ['contributionFrequency', [12]],
    ['yearsInForce', [40]],
    ['group', byGroup(career, general)],
    ['benefit', byForm(w.say('lump sum', '脱退一時金'), w.say('pension', '老齢給付金'))],
    ['minimumService', byForm(3, 20)],
    ['serviceBelow', byForm(20, null)],
    ['benefitBase', byGroup(w.word(base.words, 'points'), w.word(base.words, 'final pay')), base.words],
    ['pointsPerYear', byGroup(`${SERVICE_POINTS} + ${gradePoints}`, null)],
    ['unitPrice', byGroup(UNIT_PRICE, null), FORMATS.amount],
    ['multiple', byGroup(1, scale)],
    ['withdrawalFactor', byGroup(voluntary, voluntary)],
    ['form', byForm(w.word(form.words, 'lump sum'), w.word(form.words, 'life annuity')), form.words],
    ['startAge', byForm(null, 60)],
    ['guarantee', byForm(null, 15)],
    ['guaranteedInDeferral', byForm(null, w.word(yesNo.words, 'yes')), yesNo.words],
    ['frequency', byForm(null, 6)],
    ['timing', byForm(null, w.word(timing.words, 'arrears')), timing.words],
    ['conversionRate', byForm(null, 0.02), FORMATS.percent],
    ['deferralInterest', byForm(null, 0.02), FORMATS.percent],
    ['lumpSumTakeUp', byForm(null, 0.4), '0%'],
  ];
  sheet.put(
    'A5',
    keys.map(([key, values]) => [w.word(PLAN_KEYS, key), ...values]),
  );
  keys.forEach(([, values, detail], at) => {
    const area = { row: 4 + at, column: 1, rows: 1, columns: values.length };
    sheet.look(area, { ...LOOKS.input, format: typeof detail === 'string' ? detail : undefined });
    if (typeof detail === 'object') sheet.choices.push({ area, options: w.words(detail) });
  });
  const grades = GRADE_POINTS.map((points, at) => [`G${at + 1}`, points]);
  const top = 6 + keys.length;
  sheet.inputTable(`A${top}`, [[w.say('[grade]', '[等級]'), gradePoints], ...grades], ['General', 'General']);
  sheet.inputTable(`A${top + grades.length + 2}`, serviceTable(w), SERVICE_TABLE_FORMATS);
  return nameWhatIsInUse(sheet, 'Plan_rules');
}

function basisSheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Basis', '基礎率'), [26, 18, 16]).title(
    w.say('Basis', '基礎率'),
    w.say(
      "Mortality is Japan's 23rd life table (Ministry of Health, Labour and Welfare; edited).",
      '死亡率は厚生労働省「第23回生命表」を加工して作成しています。',
    ),
    w.say(
      'The other assumptions are made up. All of this sheet is read, so you can add keys, columns and tables.',
      '死亡率以外の基礎率は架空のものです。このシート全体を読み込むので、項目、列、表を追加できます。',
    ),
  );
  sheet.figures('A5', [
    w.key(BASIS_KEYS, 'valuationDate', toSerial(VALUATION_DATE), FORMATS.date),
    w.choice(w.word(BASIS_KEYS, 'yearsRunFrom'), yearsRunFrom, 'valuation date'),
    w.choice(w.word(BASIS_KEYS, 'exitTiming'), exitTiming, 'end'),
    w.key(BASIS_KEYS, 'payGrowth', 0.005, FORMATS.percent),
    w.choice(w.word(BASIS_KEYS, 'maleMortality'), tableName, 'JP23M'),
    w.choice(w.word(BASIS_KEYS, 'femaleMortality'), tableName, 'JP23F'),
    w.choice(w.word(BASIS_KEYS, 'mortalityInService'), yesNo, 'yes'),
    w.key(BASIS_KEYS, 'entryAge', 22),
  ]);
  sheet.inputTable(
    'A14',
    [w.words(BASIS_HEADERS, ['column', 'entrantValue']), [w.say('grade', '等級'), 'G3']],
    ['General', 'General'],
  );
  sheet.inputTable('A17', ageTable(w, RATES_IN_FORCE), AGE_TABLE_FORMATS);
  return nameWhatIsInUse(sheet, 'Plan_basis');
}

function censusSheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Census', '加入者'), [12, 11, 9, 8, 12, 12, 15, 7, 14, 15, 12]).title(
    w.say('Census', '加入者データ'),
    w.say(
      'These members are made up. Clear them and paste your own, with their header row. All of this sheet is read.',
      '架空の加入者です。消去してから、自分のデータを見出し行ごと貼り付けてください。このシート全体を読み込みます。',
    ),
  );
  const general = (columns: number): string[] => repeat('General', columns);
  sheet.inputTable('A4', madeUpMembers(w), [
    ...general(4),
    FORMATS.date,
    FORMATS.date,
    ...general(2),
    ...repeat(FORMATS.amount, 3),
  ]);
  sheet.choices.push(
    { area: parseArea('B5:B1004'), options: w.words(status.words) },
    { area: parseArea('D5:D1004'), options: w.words(sex.words) },
  );
  return nameWhatIsInUse(sheet, 'Plan_census');
}

export function planInputSheets(w: Wording): SheetPlan[] {
  const inputs = [planSheet(w), basisSheet(w), censusSheet(w)];
  return [...inputs, dataCheckSheet(w, PLAN_INPUTS, inputs), summarySheet(w, PLAN_INPUTS)];
}
