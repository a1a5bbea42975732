import { sex, timing, yesNo } from '../../cells/keywords';
import { form } from '../../cells/life/keywords';
import { tableName } from '../../cells/life/life-table';
import { BASIS_HEADERS, BASIS_KEYS } from '../../cells/plan/basis-keys';
import { CENSUS_HEADERS } from '../../cells/plan/census-headers';
import { base, exitTiming, status } from '../../cells/plan/keywords';
import { PLAN_KEYS, type PlanKey } from '../../cells/plan/plan-keys';
import type { Vocabulary } from '../../cells/vocabulary';
import { span } from '../../core/numeric';
import { round } from '../../core/rounding';
import { parseArea } from '../address';
import { type Entered, f, FORMATS, LOOKS, SheetBuilder, type SheetPlan } from '../template';
import type { Wording } from './wording';

/** Arguments that name the three sheets of inputs. */
export const PLAN_INPUTS = 'Plan_rules,Plan_basis,Plan_census';

const CENSUS_ROWS = 10_000;

function payScale(age: number): number {
  return round(1 + 0.055 * (Math.min(age, 55) - 22) - 0.0006 * (Math.min(age, 55) - 22) ** 2, 3);
}

function planSheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Plan', '制度'), [26, 18, 18]).title(
    w.say('Plan', '制度'),
    w.say(
      'A lump sum under 20 years; after that a life pension from 60, guaranteed for 15 years.',
      '勤続20年未満は一時金、20年以上は60歳支給開始・15年保証の終身年金です。',
    ),
    w.inputNote,
  );
  const [scale, voluntary] = [w.say('scale', '支給率表'), w.say('voluntary', '自己都合係数')];
  const keys: [key: PlanKey, lumpSum: Entered, pension: Entered, formatOrWords?: string | Vocabulary<string>][] = [
    ['benefit', w.say('lump sum', '脱退一時金'), w.say('pension', '老齢給付金')],
    ['retirementAge', 60, 60],
    ['minimumService', 3, 20],
    ['serviceBelow', 20, null],
    ['benefitBase', w.word(base.words, 'final pay'), w.word(base.words, 'final pay'), base.words],
    ['multiple', scale, scale],
    ['withdrawalFactor', voluntary, voluntary],
    ['form', w.word(form.words, 'lump sum'), w.word(form.words, 'life annuity'), form.words],
    ['startAge', null, 60],
    ['guarantee', null, 15],
    ['guaranteedInDeferral', null, w.word(yesNo.words, 'yes'), yesNo.words],
    ['frequency', null, 6],
    ['timing', null, w.word(timing.words, 'arrears'), timing.words],
    ['conversionRate', null, 0.02, FORMATS.percent],
    ['deferralInterest', null, 0.02, FORMATS.percent],
    ['lumpSumTakeUp', null, 0.4, '0%'],
  ];
  sheet.put(
    'A5',
    keys.map(([key, lumpSum, pension]) => [w.word(PLAN_KEYS, key), lumpSum, pension]),
  );
  keys.forEach(([, , , detail], at) => {
    const area = parseArea(`B${5 + at}:C${5 + at}`);
    sheet.look(area, { ...LOOKS.input, format: typeof detail === 'string' ? detail : undefined });
    if (typeof detail === 'object') sheet.choices.push({ area, options: w.words(detail) });
  });
  const rows = span(1, 42).map((years) => [
    years,
    round(0.045 * years + 0.0008 * years ** 2, 3),
    round(Math.min(1, 0.5 + years / 60), 2),
  ]);
  const top = 6 + keys.length;
  sheet.inputTable(
    `A${top}`,
    [[w.word(BASIS_HEADERS, 'service'), scale, voluntary], ...rows],
    [FORMATS.plain, '0.000', '0.00'],
  );
  sheet.names.push({ name: 'Plan_rules', area: parseArea(`A5:C${top + rows.length}`) });
  return sheet;
}

function basisSheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Basis', '基礎率'), [26, 16, 16]).title(
    w.say('Basis', '基礎率'),
    w.say(
      "Mortality is Japan's 23rd life table (Ministry of Health, Labour and Welfare; edited).",
      '死亡率は厚生労働省「第23回生命表」を加工して作成しています。',
    ),
    w.say(
      'Shaded cells are inputs. The other assumptions are made up.',
      '色付きのセルが入力欄です。死亡率以外の基礎率は架空のものです。',
    ),
  );
  const key = (name: (typeof BASIS_KEYS.keys)[number]): string => w.word(BASIS_KEYS, name);
  sheet.figures('A5', [
    w.choice(key('exitTiming'), exitTiming, 'end'),
    { label: key('payGrowth'), value: 0.005, format: FORMATS.percent },
    w.choice(key('maleMortality'), tableName, 'JP23M'),
    w.choice(key('femaleMortality'), tableName, 'JP23F'),
    w.choice(key('mortalityInService'), yesNo, 'yes'),
    { label: key('entryAge'), value: 22 },
  ]);
  const rows = span(18, 60).map((age) => [age, round(0.008 + 0.07 * 0.9 ** Math.max(0, age - 22), 4), payScale(age)]);
  sheet.inputTable(
    'A12',
    [w.words(BASIS_HEADERS, ['age', 'withdrawal', 'payScale']), ...rows],
    [FORMATS.plain, FORMATS.percent, '0.000'],
  );
  sheet.names.push({ name: 'Plan_basis', area: parseArea(`A5:C${12 + rows.length}`) });
  return sheet;
}

/** 1,000 made-up members, the same every time: 850 active, 30 deferred and 120 pensioners. */
function madeUpMembers(w: Wording): Entered[][] {
  let seed = 20_200_401;
  const random = (): number => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const between = (least: number, most: number): number => least + Math.floor(random() * (most - least + 1));
  return span(1, 1_000).map((n) => {
    const who = [
      `M${String(n).padStart(4, '0')}`,
      w.word(status.words, n <= 850 ? 'active' : n <= 880 ? 'deferred' : 'pensioner'),
      w.word(sex.words, random() < 0.62 ? 'male' : 'female'),
    ];
    if (n > 850) return [...who, n <= 880 ? between(45, 59) : between(60, 84), null, null, 1_000 * between(500, 1_500)];
    const age = Math.min(between(22, 59), between(22, 75));
    const entryAge = Math.min(age, random() < 0.7 ? between(22, 24) : between(25, 40));
    return [...who, age, age - entryAge, 1_000 * Math.round(payScale(age) * between(2_900, 3_700)), null];
  });
}

function censusSheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Census', '加入者'), [11, 12, 10, 8, 10, 14, 14]).title(
    w.say('Census', '加入者データ'),
    w.say(
      'These members are made up. Paste your own over them, and clear any rows left below.',
      '架空の加入者です。自分のデータを上書きし、残った行は消去してください。',
    ),
  );
  const overflow = w.say(
    `Rows after ${CENSUS_ROWS + 5} are not valued: extend the name Plan_census.`,
    `${CENSUS_ROWS + 5}行目より後は計算されません。名前 Plan_census の範囲を広げてください。`,
  );
  sheet.look(sheet.put('A3', [[f(`IF(COUNTA(OFFSET(Plan_census,ROWS(Plan_census),0,10))>0,"${overflow}","")`)]]), {
    bold: true,
    colour: 'C00000',
  });
  const header = w.words(CENSUS_HEADERS, ['id', 'status', 'sex', 'age', 'service', 'pay', 'pension']);
  sheet.inputTable(
    'A5',
    [header, ...madeUpMembers(w)],
    ['General', 'General', 'General', 'General', 'General', FORMATS.amount, FORMATS.amount],
  );
  sheet.choices.push(
    { area: parseArea('B6:B1005'), options: w.words(status.words) },
    { area: parseArea('C6:C1005'), options: w.words(sex.words) },
  );
  sheet.names.push({ name: 'Plan_census', area: parseArea(`A5:G${CENSUS_ROWS + 5}`) });
  return sheet;
}

export function planInputSheets(w: Wording): SheetPlan[] {
  return [planSheet(w), basisSheet(w), censusSheet(w)];
}
