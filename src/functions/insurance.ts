import { argument, optional } from '../cells/argument';
import { checkAmountsCover } from '../cells/life/agreement';
import { policy as policyBlock, reserveKind } from '../cells/insurance/policy';
import { refusal } from '../cells/messages';
import * as read from '../cells/numbers';
import { block, table as spill } from '../cells/result';
import { Vocabulary } from '../cells/vocabulary';
import { insurancePayments, insuranceValue, netPremium } from '../core/insurance/insurance';
import { price } from '../core/insurance/policy';
import { reserves } from '../core/insurance/reserves';
import { Life, type Method, someOf, type Status } from '../core/life/status';
import type { LifeTable } from '../core/life/table';
import { age, frequency, language, rate } from './arguments';
import { entry } from './entry';
import {
  ageOfLife,
  amounts,
  claimTiming,
  deathBenefit,
  first,
  insuranceOptions,
  maturityBenefit,
  method,
  statedTerm,
  step,
  table,
  tableOfLife,
} from './life/arguments';
import { working } from './life/results';

const policy = argument(
  'policy',
  '契約',
  policyBlock,
  'A policy block: term, benefits, premiums, refunds and expenses',
  '契約のブロック: 保険期間、保険金、払込、返還、事業費',
);
const lives = [method, optional(tableOfLife(2)), optional(ageOfLife(2))] as const;

/** One life, or the first death of two. */
function insured(life: Life, table2: LifeTable | undefined, age2: number | undefined, method: Method): Status {
  if (table2 && age2 !== undefined) return someOf([life, new Life(table2, age2, method)], 2);
  if (!table2 && age2 === undefined) return life;
  throw refusal('insurance.secondLife');
}

export const INSURANCE = entry({
  name: 'INSURANCE',
  help: {
    en: 'Present value of a whole-life, term, endowment or pure endowment insurance',
    ja: '終身・定期・養老・生存保険の現価 (一時払純保険料)',
  },
  formula: 'A = deathBenefit · Σ v^(k+1) · k|qx + maturityBenefit · vⁿ · npx',
  search: ['Ax', 'Ā', 'nEx', 'variance', '終身保険', '定期保険', '養老保険', '生存保険'],
  example: {
    about: {
      en: 'A 20-year term insurance of ¥10 million on a man of 40',
      ja: '40歳男性、保険期間20年、保険金1,000万円の定期保険',
    },
    formula: '=PENSION.INSURANCE(1.5%,20,"JP23M",40,10000000)',
    result: 427844.1,
  },
  args: [rate, statedTerm, table, age, deathBenefit, ...insuranceOptions],
  run: (rate, term, table, age, first, maturityBenefit, deferral, timing, moment, method) =>
    insuranceValue(rate, new Life(table, age, method), {
      term,
      deathBenefit: { first },
      maturityBenefit,
      deferral,
      timing,
      moment,
    }),
});

export const INSURANCE_INCREASING = entry({
  name: 'INSURANCE_INCREASING',
  help: {
    en: 'Present value of an insurance of 1, 2, 3, …, or of any first amount and yearly step',
    ja: '保険金が 1, 2, 3, … と増える累加保険の現価。逓減保険にも使えます',
  },
  formula: '(IA) = Σ (first + k·step) v^(k+1) · k|qx',
  search: ['IA', 'DA', 'decreasing', '累加保険', '逓減定期'],
  example: {
    about: {
      en: 'Cover on a man of 40 that starts at ¥20 million, and falls by ¥1 million a year',
      ja: '40歳男性の、保険金が2,000万円から毎年100万円ずつ減る逓減定期保険',
    },
    formula: '=PENSION.INSURANCE_INCREASING(1.5%,20,"JP23M",40,20000000,-1000000)',
    result: 342165.6,
  },
  args: [rate, statedTerm, table, age, first, step, ...insuranceOptions],
  run: (rate, term, table, age, first, step, maturityBenefit, deferral, timing, moment, method) =>
    insuranceValue(rate, new Life(table, age, method), {
      term,
      deathBenefit: { first, step },
      maturityBenefit,
      deferral,
      timing,
      moment,
    }),
});

export const INSURANCE_VARYING = entry({
  name: 'INSURANCE_VARYING',
  help: {
    en: 'Present value of an insurance with any pattern of yearly death benefits',
    ja: '死亡保険金が年ごとに異なる保険の現価',
  },
  formula: 'Σ b(k) v^(k+1) · k|qx',
  search: ['pattern', '変動保険'],
  example: {
    about: { en: 'Three years of falling cover on a man of 40', ja: '40歳男性の、保険金が年ごとに減る3年間の保険' },
    formula: '=PENSION.INSURANCE_VARYING(1.5%,{10000000,8000000,5000000},"JP23M",40)',
    result: 22429.8,
  },
  args: [rate, amounts, table, age, ...insuranceOptions],
  run: (rate, deathBenefit, table, age, maturityBenefit, deferral, timing, moment, method) =>
    insuranceValue(rate, new Life(table, age, method), { deathBenefit, maturityBenefit, deferral, timing, moment }),
});

export const INSURANCE_PAYMENTS = entry({
  name: 'INSURANCE_PAYMENTS',
  help: {
    en: 'The payments behind an insurance value, one a row; the pv column sums to it',
    ja: '保険の現価の内訳を支払ごとに表示します。現価の列の合計が保険の現価です',
  },
  formula: 'pv = amount × probability × discount',
  search: ['working', 'audit', '内訳', '計算過程'],
  example: {
    about: {
      en: 'A 20-year term insurance of ¥10 million on a man of 40',
      ja: '40歳男性、保険期間20年、保険金1,000万円の定期保険',
    },
    formula: '=PENSION.INSURANCE_PAYMENTS(1.5%,20,"JP23M",40,10000000)',
    result: [
      ['time', 'amount', 'probability', 'discount', 'pv'],
      [1, 10000000, 0.00092491, 0.985222, 9112.4],
      [2, 10000000, 0.00102655, 0.970662, 9964.3],
    ],
  },
  args: [
    rate,
    statedTerm,
    table,
    age,
    deathBenefit,
    ...insuranceOptions,
    optional({
      ...amounts,
      help: {
        en: 'A multiple of the death benefit for each year in turn',
        ja: '各年の死亡保険金の倍率 (1行または1列)',
      },
    }),
    optional(tableOfLife(2)),
    optional(ageOfLife(2)),
    language,
  ],
  run: (rate, term, table, age, first, maturityBenefit, deferral, timing, moment, method, pattern, table2, age2) => {
    const deathBenefit = pattern?.map((multiple) => first * multiple) ?? { first };
    const status = insured(new Life(table, age, method), table2, age2, method);
    checkAmountsCover(pattern, { term, deferral }, status);
    return working(insurancePayments(rate, status, { term, deathBenefit, maturityBenefit, deferral, timing, moment }));
  },
});

export const NET_PREMIUM = entry({
  name: 'NET_PREMIUM',
  help: { en: 'The level net premium of an insurance, as the total for a year', ja: '平準純保険料 (年額)' },
  formula: 'P = A / ä',
  search: ['Px', 'limited pay', '純保険料', '短期払'],
  example: {
    about: {
      en: 'A 20-year term insurance of ¥10 million on a man of 40',
      ja: '40歳男性、保険期間20年、保険金1,000万円の定期保険',
    },
    formula: '=PENSION.NET_PREMIUM(1.5%,20,"JP23M",40,10000000)',
    result: 24949.9,
  },
  args: [
    rate,
    statedTerm,
    table,
    age,
    deathBenefit,
    maturityBenefit,
    optional(
      argument(
        'premiumTerm',
        '払込期間',
        read.term,
        'Years of premiums; the whole term by default',
        '保険料の払込年数。既定は全期払',
      ),
    ),
    frequency,
    claimTiming,
    method,
  ],
  run: (rate, term, table, age, first, maturityBenefit, premiumTerm, frequency, timing, method) =>
    netPremium(
      rate,
      new Life(table, age, method),
      { term, deathBenefit: { first }, maturityBenefit, timing },
      premiumTerm,
      frequency,
    ),
});

const PREMIUM_KEYS = new Vocabulary('premium keys', {
  netPremium: ['純保険料'],
  loading: ['付加保険料'],
  grossPremium: ['営業保険料'],
});

export const PREMIUMS = entry({
  name: 'PREMIUMS',
  help: {
    en: 'Net and gross premiums for a year, with expenses, limited pay and refunds on death',
    ja: '事業費、短期払、死亡時の返還を織り込んだ純保険料と営業保険料 (年額)',
  },
  formula: 'G = (A + α + γ·ä(m) + γ′·(ä(n) − ä(m))) / ((1 − β) ä(m) − refunds)',
  search: ['gross premium', 'office premium', 'loading', '営業保険料', '付加保険料', '新契約費'],
  example: {
    about: {
      en: 'A 20-year term insurance of ¥10 million on a man of 40, with expenses of ¥50,000 at issue and 3% of each premium',
      ja: '40歳男性、保険期間20年、保険金1,000万円の定期保険。新契約費は5万円、集金費は保険料の3%',
    },
    formula:
      '=PENSION.PREMIUMS(1.5%,{"term",20;"death benefit",10000000;"initial expense",50000;"collection expense",0.03},"JP23M",40)',
    result: [
      ['net premium', 24949.9],
      ['loading', 3777.6],
      ['gross premium', 28727.5],
    ],
  },
  args: [rate, policy, table, age, ...lives, language],
  run: (rate, policy, table, age, method, table2, age2) => {
    const { netPremium, grossPremium } = price(
      rate,
      insured(new Life(table, age, method), table2, age2, method),
      policy,
    );
    const loading = Math.abs(grossPremium / netPremium - 1) < 1e-14 ? 0 : grossPremium - netPremium;
    return block(PREMIUM_KEYS, { netPremium, loading, grossPremium });
  },
});

const RESERVE_HEADERS = new Vocabulary('reserve headers', {
  year: ['経過年数'],
  age: ['年齢'],
  reserve: ['責任準備金'],
  premium: ['保険料'],
  expenses: ['事業費'],
  riskPremium: ['危険保険料'],
  savingsPremium: ['貯蓄保険料'],
});

export const RESERVES = entry({
  name: 'RESERVES',
  help: {
    en: "A policy's reserves year by year, with each premium split into risk and savings",
    ja: '保険年度ごとの責任準備金と、保険料の危険保険料・貯蓄保険料への分解',
  },
  formula: 'tV + P = v·q·b + v·p·(t+1)V',
  search: ['tV', 'policy value', 'Zillmer', 'Fackler', '責任準備金', 'チルメル', '初年度定期式'],
  example: {
    about: {
      en: 'A 20-year endowment of ¥1 million on a man of 40',
      ja: '40歳男性、保険期間20年、保険金100万円の養老保険',
    },
    formula:
      '=PENSION.PICK(PENSION.RESERVES(1.5%,{"term",20;"death benefit",1000000;"maturity benefit",1000000},"JP23M",40),"reserve")',
    result: [[0], [43305.4], [87207.3]],
  },
  args: [
    rate,
    policy,
    table,
    age,
    optional(
      argument(
        'kind',
        '種類',
        reserveKind,
        'net (default), gross, zillmer or full preliminary term',
        '純保険料式 (既定)、営業保険料式、チルメル式、初年度定期式',
      ),
      'net',
    ),
    ...lives,
    language,
  ],
  run: (rate, policy, table, age, kind, method, table2, age2) => {
    const schedule = reserves(rate, insured(new Life(table, age, method), table2, age2, method), policy, kind);
    return spill(
      RESERVE_HEADERS,
      schedule.map((row) => ({ ...row, age: age + row.year })),
    );
  },
});
