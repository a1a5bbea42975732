import { span } from '../../core/numeric';
import { InputError, located } from '../../core/errors';
import { accruedMeaning, type Benefit, BENEFIT_DEFAULTS, CAUSES, type Plan, PLAN_DEFAULTS } from '../../core/plan/plan';
import type { Figure } from '../../core/plan/scale';
import { Block, withoutUndefined } from '../block';
import { type Grid, isGiven, refused } from '../cell';
import type { RangeReader } from '../reader';
import { Column, type Keys, type Read } from './plan-column';
import { PLAN_KEYS, type PlanKey } from './plan-keys';
import { SCALE_HEADERS, Scales } from './scales';

function factorOf(column: Column, key: PlanKey): Figure {
  column.mustSay(
    key,
    'Write 1 or - for no change; to pay nothing, leave the cause out of "paid on".',
    '調整しないなら 1 か - を、支給しないなら「支給事由」から外してください。',
  );
  return column.figure(key) ?? 1;
}

function baseTerms(column: Column, base: Benefit['base']): Partial<Benefit> {
  if (base === 'final average pay') return { averageYears: column.need('averageYears') };
  if (base === 'points') return { pointsPerYear: column.figure('pointsPerYear'), unitPrice: column.get('unitPrice') };
  if (base !== 'cash balance') return {};
  const [index, floor, cap] = [
    column.get('interestCredit') ?? 0,
    column.get('interestFloor'),
    column.get('interestCap') ?? Infinity,
  ];
  if (floor !== undefined && floor > cap)
    throw column.refuse('interestFloor', 'It is above the cap.', '上限を超えています。');
  return {
    payCredit: column.figure('payCredit', true),
    payCreditTiming: column.get('payCreditTiming'),
    interestCredit: Math.min(cap, Math.max(floor ?? (column.isBlank('interestFloor') ? 0 : -1), index)),
  };
}

function formTerms(column: Column, form: Benefit['form']): Partial<Benefit> {
  const annuityFactor = form === 'lump sum' ? undefined : column.figure('annuityFactor');
  if (annuityFactor !== undefined) return { annuityFactor };
  const startAge = column.get('startAge');
  const deferral = { startAge, deferralInterest: startAge && column.get('deferralInterest') };
  if (form === 'lump sum') return deferral;
  column.mustSay(
    'conversionRate',
    'Write "none" if the amount is the pension itself, or "zero" for 0%.',
    '金額が年金額そのものなら「なし」、0% なら「ゼロ」と書いてください。',
  );
  const conversionRate = column.get('conversionRate');
  const lumpSumTakeUp = column.get('lumpSumTakeUp');
  if (lumpSumTakeUp && conversionRate === undefined)
    throw column.refuse(
      'lumpSumTakeUp',
      'It needs a "conversion rate", which fixes the lump sum.',
      '一時金の額を決める「給付利率」が必要です。',
    );
  const pension = {
    ...deferral,
    conversionRate,
    lumpSumTakeUp,
    frequency: column.get('frequency'),
    timing: column.get('timing'),
    pensionGrowth: column.get('pensionGrowth'),
  };
  if (form === 'annuity certain') {
    if (column.need('term') === Infinity)
      throw column.refuse('term', 'An annuity certain needs a number of years.', '確定年金には年数が必要です。');
    return { ...pension, term: column.get('term') };
  }
  const guarantee = column.get('guarantee');
  return {
    ...pension,
    term: column.get('term'),
    guarantee,
    guaranteedInDeferral: guarantee && startAge ? column.get('guaranteedInDeferral') : undefined,
    spouseShare: column.get('spouseShare'),
  };
}

function readBenefit(column: Column, number: number): Benefit {
  const [base, form, causes] = [
    column.need('benefitBase'),
    column.get('form') ?? 'lump sum',
    column.get('paidOn') ?? CAUSES,
  ];
  const [multiple, multiplePerYear] = [column.figure('multiple'), column.figure('multiplePerYear')];
  if (multiple === undefined && multiplePerYear === undefined) {
    for (const key of ['multiple', 'multiplePerYear'] as const)
      column.mustSay(
        key,
        'Give this benefit a multiple, or - for 1.',
        '支給率を指定してください。1倍なら - と書きます。',
      );
  }
  const futureAccrualChange = column.get('futureAccrualChange');
  const benefit = {
    ...BENEFIT_DEFAULTS,
    base,
    form,
    name: column.get('benefit') ?? String(number),
    paidOn: CAUSES.map((cause) => (causes.includes(cause) ? factorOf(column, `${cause}Factor`) : undefined)),
    factor: factorOf(column, 'factor'),
    multiple: multiple ?? (multiplePerYear === undefined ? 1 : 0),
    ...withoutUndefined({
      multiplePerYear,
      futureAccrualChange,
      yearsSinceChange: futureAccrualChange && column.get('yearsSinceChange'),
      ...Object.fromEntries(
        (
          [
            'minimumService',
            'serviceBelow',
            'minimumAge',
            'ageBelow',
            'serviceCap',
            'wholeYears',
            'floor',
            'cap',
          ] as const
        ).map((key) => [key, column.get(key)]),
      ),
      ...baseTerms(column, base),
      ...formTerms(column, form),
    }),
  };
  column.checkAllUsed();
  for (const [least, most] of [
    ['floor', 'cap'],
    ['guarantee', 'term'],
    ['minimumService', 'serviceBelow'],
    ['minimumAge', 'ageBelow'],
  ] as const) {
    if (benefit[least] > benefit[most])
      throw column.refuse(
        least,
        `It is above "${PLAN_KEYS.label(most, 'en')}".`,
        `「${PLAN_KEYS.label(most, 'ja')}」を超えています。`,
      );
  }
  return benefit;
}

/** A key of the whole plan: given once, or the same in every column that gives it. */
function planWide<K extends PlanKey>(keys: Keys, key: K): Read<K> | undefined {
  const given = span(0, keys.width - 1).filter((at) => isGiven(keys.cell(key, at)));
  const [first, ...rest] = given.map((at) => keys.value(key, at));
  const odd = rest.findIndex((value) => value !== first);
  if (odd < 0) return given.length > 0 ? first : keys.value(key);
  throw keys.blame(
    refused(
      keys.cell(key, given[odd + 1]),
      'This key has one value for the whole plan.',
      'この項目は制度全体で1つの値にしてください。',
    ),
    key,
  );
}

function readPlan(grid: Grid): Plan {
  const keys = new Block(grid, PLAN_KEYS, SCALE_HEADERS);
  const retirementAge = planWide(keys, 'retirementAge');
  if (!retirementAge) throw keys.absent('retirementAge');
  const scales = new Scales(keys.tables);
  const columns = Array.from({ length: keys.width }, (_, at) => new Column(keys, scales, at)).filter(
    (column) => !column.isEmpty,
  );
  if (columns.length === 0) throw keys.absent('benefitBase');
  const benefits = columns.map((column, at) => {
    try {
      return readBenefit(column, at + 1);
    } catch (error) {
      throw columns.length === 1 ? error : located(error, `benefit ${at + 1}`, `給付${at + 1}`);
    }
  });
  if (new Set(benefits.map(accruedMeaning).filter(Boolean)).size > 1) {
    throw new InputError(
      'its benefits need different kinds of "accrued" figure, and a member has one. Value them as separate plans, and use MERGE_VALUES.',
      '給付ごとに累計額の意味が異なります。別々の制度として計算し、MERGE_VALUES で合算してください。',
    );
  }
  const settings = {
    retirementPay: planWide(keys, 'retirementPay'),
    contributionBase: planWide(keys, 'contributionBase'),
    contributionFrequency: planWide(keys, 'contributionFrequency'),
    attribution: planWide(keys, 'attribution'),
    yearsInForce: planWide(keys, 'yearsInForce'),
  };
  return { ...PLAN_DEFAULTS, ...withoutUndefined(settings), retirementAge, benefits };
}

export const plan: RangeReader<Plan> = { range: readPlan };
