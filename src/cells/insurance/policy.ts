import type { Policy, Refund } from '../../core/insurance/policy';
import type { ReserveKind } from '../../core/insurance/reserves';
import type { PaymentForm } from '../../core/life/equivalence';
import { Block } from '../block';
import { type Cell, type Grid, isBlank, refused } from '../cell';
import { Fields } from '../fields';
import { timing } from '../keywords';
import { refusal, text } from '../messages';
import { frequency, integer, nonNegative, positive, proportion, rate, term, years } from '../numbers';
import type { RangeReader } from '../reader';
import { consecutive } from '../sequence';
import { Table } from '../table';
import { keyword } from '../vocabulary';
import { claimTiming, form } from '../life/keywords';

export const refund = keyword<Refund>('refund on death', {
  none: ['なし'],
  premiums: ['既払込保険料', '保険料'],
  reserve: ['責任準備金'],
  'opening reserve': ['期初責任準備金', '期首責任準備金'],
});

export const reserveKind = keyword<ReserveKind>('kind of reserve', {
  net: ['純保険料式', '平準純保険料式'],
  gross: ['営業保険料式'],
  zillmer: ['チルメル式'],
  'full preliminary term': ['初年度定期式', 'FPT'],
});

function wholeTerm(cell: Cell): number {
  const value = term(cell);
  if (value > 0 && Math.floor(value) === value) return value;
  throw refused(cell, text('insurance.wholeTerm'));
}

export const POLICY_KEYS = new Fields('policy keys', {
  term: [wholeTerm, '保険期間'],
  premiumTerm: [wholeTerm, '払込期間', '保険料払込期間'],
  frequency: [frequency, '年間回数', '払込回数'],
  deathBenefit: [nonNegative, '死亡保険金'],
  maturityBenefit: [nonNegative, '満期保険金', '生存保険金'],
  timing: [claimTiming, '支払時期'],
  refund: [refund, '死亡時の返還', '返還'],
  initialExpense: [nonNegative, '新契約費', 'alpha', 'α'],
  initialCommission: [proportion, '初年度手数料率'],
  collectionExpense: [proportion, '集金費', 'beta', 'β'],
  maintenanceExpense: [nonNegative, '維持費', 'gamma', 'γ'],
  paidUpExpense: [nonNegative, '払済後維持費'],
  premium: [positive, '営業保険料'],
  zillmerAmount: [nonNegative, 'チルメル割合', 'チルメル額'],
  zillmerTerm: [wholeTerm, 'チルメル期間'],
});

const BENEFIT_HEADERS = new Fields('policy table headers', {
  year: [integer(1, 1000), '保険年度', '年度'],
  deathBenefit: [nonNegative, '死亡保険金'],
});

function policyIn(keys: Block<typeof POLICY_KEYS.fields>): Policy {
  const { deathBenefit, ...policy } = keys.values();
  if (keys.tables.length === 0) return { ...policy, deathBenefits: [deathBenefit ?? 1] };
  const rows = Table.readRows(keys.tables[0], BENEFIT_HEADERS, ['year', 'deathBenefit']);
  const years = consecutive(rows, ({ year }) => year, text('place.policyYear'));
  if (deathBenefit === undefined && keys.tables.length === 1 && years[0]?.year === 1)
    return { ...policy, deathBenefits: years.map((year) => year.deathBenefit) };
  throw refusal('insurance.deathBenefitTwice');
}

/** They are often quoted for 1 of the sum assured. From this sum on, one under 1 cannot have been meant as an amount. */
const AMOUNTS = ['initialExpense', 'maintenanceExpense', 'paidUpExpense', 'zillmerAmount'] as const;
const LARGE_SUM = 100_000;

function readPolicy(grid: Grid): Policy {
  const keys = new Block(grid, POLICY_KEYS, BENEFIT_HEADERS);
  const policy = policyIn(keys);
  const sum = Math.max(policy.maturityBenefit ?? 0, ...(policy.deathBenefits ?? []));
  for (const key of sum < LARGE_SUM ? [] : AMOUNTS) {
    const share = policy[key] ?? 0;
    if (share > 0 && share < 1)
      throw keys.blame(refused(keys.cell(key), text('insurance.notAmount', { sum, amount: share * sum })), key);
  }
  return policy;
}

export const policy: RangeReader<Policy> = { range: readPolicy };

const FORM_KEYS = new Fields('form keys', {
  form: [form, '給付形態'],
  term: [term, '支給期間'],
  guarantee: [years, '保証期間'],
  frequency: [frequency, '年間回数'],
  timing: [timing, '支払時期'],
  deferral: [years, '据置期間'],
  growth: [rate, '増加率'],
  spouseShare: [proportion, '配偶者の給付割合'],
});

/** The name of a form, which broadcasts, or a block that describes one: a life annuity unless it says otherwise. */
export const paymentForm: RangeReader<PaymentForm> = {
  range: (grid) => {
    const keys = new Block(grid, FORM_KEYS).values();
    return { ...keys, form: keys.form ?? 'life annuity' };
  },
  single: {
    when: (grid) => grid.every(([first]) => isBlank(first) || form.words.find(first)),
    read: (cell) => ({ form: form(cell) }),
  },
};
