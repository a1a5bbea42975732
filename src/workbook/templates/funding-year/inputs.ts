import { fundingMethod } from '../../../cells/funding/values';
import { sex, timing } from '../../../cells/keywords';
import { form } from '../../../cells/life/keywords';
import { tableName } from '../../../cells/life/life-table';
import { BASIS_HEADERS, BASIS_KEYS } from '../../../cells/plan/basis-keys';
import { CENSUS_HEADERS } from '../../../cells/plan/census-headers';
import { base, payPeriod, retirementDate, status, yearsRunFrom } from '../../../cells/plan/keywords';
import { PLAN_KEYS, type PlanKey } from '../../../cells/plan/plan-keys';
import { FORMATS, LOOKS } from '../../looks';
import { type Entered, f, type Line, repeat, SheetBuilder, type SheetPlan } from '../../template';
import {
  AGE_TABLE_FORMATS,
  ageTable,
  type Rates,
  scaleNames,
  SERVICE_TABLE_FORMATS,
  serviceTable,
} from '../made-up/rules';
import { CONVERSION_RATE, GUARANTEE, type MadeUpMember, yearEnd } from '../made-up/years';
import { nameWhatIsInUse } from '../plan-inputs/sizes';
import type { Wording } from '../wording';

/** The inputs that the year end and the recalculation share. */

const { amount, percent } = FORMATS;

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

export function rateInForceLine(w: Wording, rate: number): Line {
  return w.line("Normal rate in force (the employer's)", '現行の標準掛金率 (事業主分)', rate, {
    format: FORMATS.rate,
    name: 'Rate_in_force',
  });
}

export function floorRateLine(w: Wording): Line {
  return w.line('Floor rate', '下限予定利率 (告示)', 0.003, { format: percent, name: 'Floor_rate' });
}

export function planSheet(w: Wording): SheetPlan {
  const title = w.say('Plan', '制度');
  const sheet = new SheetBuilder(title, [30, 22, 22, 12]).title(
    title,
    w.say('The rules are made up. All of this sheet is read.', '架空の規程です。このシート全体を読み込みます。'),
  );
  const { scale, voluntary } = scaleNames(w);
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
  sheet.inputTable(`A${end + 2}`, serviceTable(w), SERVICE_TABLE_FORMATS);
  return nameWhatIsInUse(sheet.print('portrait', { breaks: [`A${end + 2}`] }), 'Plan_rules');
}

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
  sheet.figures('A5', [
    w.key(BASIS_KEYS, 'valuationDate', f('Valuation_date'), FORMATS.date),
    w.choice(w.word(BASIS_KEYS, 'yearsRunFrom'), yearsRunFrom, 'valuation date'),
    w.choice(w.word(BASIS_KEYS, 'maleMortality'), tableName, 'JP23M'),
    w.choice(w.word(BASIS_KEYS, 'femaleMortality'), tableName, 'JP23F'),
    w.key(BASIS_KEYS, 'entryAge', 22),
  ]);
  sheet.inputTable('A11', ageTable(w, rates), AGE_TABLE_FORMATS);
  return nameWhatIsInUse(sheet.print('portrait'), name);
}

interface MembersTable {
  readonly rows: readonly (readonly Entered[])[];
  readonly formats: readonly string[];
}

/** A long table of members, under a header that repeats on every page. */
export function membersSheet(w: Wording, title: string, name: string, table: MembersTable): SheetPlan {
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

export function censusTable(w: Wording, members: readonly MadeUpMember[], year: number): MembersTable {
  const rows = members.map((member): Entered[] => [
    member.id,
    w.word(status.words, member.status),
    w.word(sex.words, member.sex),
    member.birthDate,
    ...(member.status === 'active' ? [yearEnd(year - member.service) + 1, member.pay] : [null, null, member.pension]),
  ]);
  return {
    rows: [w.words(CENSUS_HEADERS, ['id', 'status', 'sex', 'birthDate', 'hireDate', 'pay', 'pension']), ...rows],
    formats: [...repeat('General', 3), FORMATS.date, FORMATS.date, amount, amount],
  };
}
