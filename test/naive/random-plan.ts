/** A random plan, both as the second calculation knows it and as a block. */
import type { Dice } from './dice';
import { type Basis, type Benefit, type Cell, type Form, type Plan, TINY } from './model';
import { randomAmount, TABLES } from './random-amount';

function randomForm(dice: Dice, smooth: boolean): [Form, Record<string, Cell>] {
  const keys: Record<string, Cell> = {};
  const key = <T extends Cell>(possible: unknown, name: string, usual: T, ...others: T[]): T => {
    const value = possible ? dice.option(name, usual, ...others) : usual;
    if (value !== usual) keys[name] = value;
    return value;
  };
  const form = key<string>(
    true,
    'form',
    'lump sum',
    'annuity certain',
    ...(smooth ? [] : ['life annuity', 'life annuity']),
  );
  const [annuity, life] = [form !== 'lump sum', form === 'life annuity'];
  const term = form === 'annuity certain' ? (keys.term = 10) : 0;
  const guarantee = key<number>(life, 'guarantee', 0, 10, 15);
  const startAge = key<number>(true, 'start age', 0, 60, 65);
  const conversion = key<number>(term || guarantee, 'conversion rate', 0, 0.03) || undefined;
  const spouseShare = key<number>(life, 'spouse share', 0, 0.5);
  return [
    {
      form,
      term,
      guarantee,
      startAge,
      conversion,
      spouseShare,
      frequency: key<number>(annuity, 'frequency', 1, 2, 4),
      arrears: key<string>(annuity, 'timing', 'advance', 'arrears') === 'arrears',
      growth: key<number>(annuity, 'pension growth', 0, 0.015),
      deferralInterest: key<number>(startAge, 'deferral interest', 0, 0.02),
      guaranteedInDeferral: key<string>(startAge && guarantee, 'guaranteed in deferral', 'no', 'yes') === 'yes',
      takeUp: key<number>(conversion, 'lump sum take up', 0, 0.4),
      spouseInDeferral: key<string>(startAge && spouseShare, 'spouse in deferral', 'yes', 'no') === 'yes',
    },
    keys,
  ];
}

function randomBenefit(dice: Dice, simple: boolean, smooth: boolean, group?: string): Benefit {
  const amount = randomAmount(dice, simple, smooth);
  const [form, formKeys] = randomForm(dice, smooth);
  const keys = { ...amount.keys, ...formKeys };
  const minimumService = simple ? 0 : dice.option('minimum service', 0, 3, 10);
  const minimumAge = dice.option('minimum age', 0, 50);
  const condition = !simple && !smooth && dice.flag('condition');
  const paidOn = dice.option('paid on', '', 'retirement, death, withdrawal');
  if (minimumService) keys['minimum service'] = minimumService;
  if (minimumAge) keys['minimum age'] = minimumAge;
  if (condition) keys.condition = 'OR(age+service>=70, cause="death")';
  if (paidOn) keys['paid on'] = paidOn;
  if (group) keys.group = group;
  return {
    ...amount,
    keys,
    group,
    form,
    qualifies: ({ age, service, cause }) =>
      service >= minimumService - TINY &&
      age >= minimumAge - TINY &&
      (!condition || age + service >= 70 - TINY || cause === 'death') &&
      (!paidOn || paidOn.split(', ').includes(cause)),
  };
}

export function randomPlan(dice: Dice, basis: Basis): { plan: Plan; block: Cell[][] } {
  const attribution = dice.option(
    'attribution',
    'straight line',
    'benefit formula',
    'benefit formula',
    'levelled',
    'last years',
  );
  const [simple, smooth] = [attribution !== 'straight line', basis.timing === 'continuous'];
  const benefits = [randomBenefit(dice, simple, smooth)];
  if (!['levelled', 'last years'].includes(attribution) && dice.flag('second benefit'))
    benefits.push(randomBenefit(dice, simple, smooth, dice.option('group', undefined, 'managers')));
  const usesAccrued = ({ keys }: Benefit) =>
    /^(average pay|total pay|points|cash balance)$/.test(`${keys['benefit base']}`);
  if (benefits.length > 1 && benefits.every(usesAccrued)) benefits.pop();
  const words = benefits.flatMap(({ keys }) => Object.values(keys)).join(' ');
  const memberPays = dice.option<Cell>('member contribution', 0, 0.02, '3%*MIN(pay,400)');
  const plan: Plan = {
    retirementAge: dice.pick(60, 60, 63),
    retirementDate: dice.option('retirement date', 'birthday', 'month end', 'fiscal year end'),
    retirementPay: dice.option('retirement pay', 'last year', 'at retirement'),
    periods: dice.option('monthly pay', 1, 12),
    prorate: /scale|voluntary/.test(words) && dice.flag('prorate'),
    perHead: dice.flag('per head'),
    frequency: dice.option('contribution frequency', 1, 2, 12),
    memberPays: (pay) => (typeof memberPays === 'number' ? memberPays * pay : 0.03 * Math.min(pay, 400)),
    attribution,
    benefits,
  };
  const names = [...new Set(benefits.flatMap(({ keys }) => Object.keys(keys)))];
  const block = [
    ['retirement age', plan.retirementAge],
    ['retirement date', plan.retirementDate],
    ['attribution', attribution],
    ['contribution frequency', plan.frequency],
    ...(plan.retirementPay === 'last year' ? [] : [['retirement pay', plan.retirementPay]]),
    ...(plan.periods === 1 ? [] : [['pay period', 'month']]),
    ...(plan.prorate ? [['part years', 'prorate']] : []),
    ...(plan.perHead ? [['contribution base', 'head']] : []),
    ...(memberPays ? [['member contribution', memberPays]] : []),
    ...names.map((name) => [name, ...benefits.map(({ keys }) => keys[name] ?? '-')]),
    ...Object.entries(TABLES).flatMap(([name, rows]) => (new RegExp(`\\b${name}\\b`).test(words) ? [[], ...rows] : [])),
  ];
  return { plan, block };
}
