import { type Term, TERMS } from '../../core/messages/accounting-terms';
import { type Field, Fields } from '../fields';
import { special } from '../keywords';
import { text as message } from '../messages';
import { integer, monthsOfYear, nonNegative, number, numberWhere, rate, years, yearsBetween } from '../numbers';
import type { CellReader } from '../reader';
import { text } from '../text';
import * as keywords from './keywords';

/** Also `zero`, which cannot be taken for a blank. */
function orZero(read: CellReader<number>): CellReader<number> {
  return (cell) => (special.find(cell) === 'zero' ? 0 : read(cell));
}

export const recognitionYears = yearsBetween(1, 100, message('accounts.years'));
export const months = monthsOfYear;
const taxRate = orZero(numberWhere((value) => value >= 0 && value < 1, message('accounts.taxRate')));
const wholeYear = integer(0, 9999);

/** `2025` or `2025年度`, or a count of years. A blank is no year. */
export const fiscalYear: CellReader<number | undefined> = (cell) =>
  wholeYear(typeof cell === 'string' ? cell.replace(/年度?\s*$/, '') : cell) || undefined;

const OTHER_SPELLINGS: Partial<Record<Term, readonly string[]>> = {
  contributions: ['掛金', '掛金拠出額', 'employer contributions'],
  pastServiceCost: ['過去勤務費用'],
  unrecognizedLoss: ['unrecognised loss', '期首の未認識数理計算上の差異'],
  unrecognizedPastServiceCost: ['unrecognised past service cost', '期首の未認識過去勤務費用'],
  lossAmortization: ['loss amortisation'],
  pastServiceAmortization: ['past service amortisation'],
  expectedReturnRate: ['期待運用収益率'],
  taxRate: ['税率', '実効税率'],
  leavingBenefits: ['要支給額'],
  payGrowth: ['昇給率'],
};

/** Each reader under its term's names. */
function named<R extends Partial<Record<Term, CellReader<unknown>>>>(
  readers: R,
): { [K in keyof R]: R[K] extends CellReader<infer T> ? Field<T> : never } {
  const fields = (Object.keys(readers) as Term[]).map((key) => [
    key,
    [readers[key], TERMS[key], ...(OTHER_SPELLINGS[key] ?? [])],
  ]);
  return Object.fromEntries(fields);
}

const PLAN = [text, '制度', '制度名'] as const;

const OPENING = named({
  year: fiscalYear,
  openingObligation: nonNegative,
  openingAssets: nonNegative,
  unrecognizedLoss: number,
  unrecognizedPastServiceCost: number,
  openingProvision: number,
  openingTaxRate: taxRate,
  openingCeiling: nonNegative,
  closedUnder: keywords.standard,
});

/** What one year hands on to the next, in the order in which it is written. */
export const OPENING_KEYS = Object.keys(OPENING) as (keyof typeof OPENING)[];

export const ACCOUNTS_KEYS = new Fields('pension accounts keys', {
  plan: PLAN,
  ...OPENING,
  ...named({
    method: keywords.measurement,
    closingObligation: nonNegative,
    obligationLoss: number,
    closingAssets: nonNegative,
    actualReturn: number,
    assetLoss: number,
    serviceCost: number,
    interestCost: number,
    discountRate: orZero(rate),
    expectedReturn: number,
    expectedReturnRate: orZero(rate),
    contributions: nonNegative,
    memberContributions: nonNegative,
    paidByEmployer: nonNegative,
    paidByFund: nonNegative,
    administrationCost: nonNegative,
    pastServiceCost: number,
    settledObligation: nonNegative,
    settlementByEmployer: nonNegative,
    settlementByFund: nonNegative,
    settlementTiming: keywords.settlementTiming,
    otherObligation: number,
    otherAssets: number,
    lossAmortization: number,
    lossYears: recognitionYears,
    lossMethod: keywords.recognitionMethod,
    lossStart: keywords.recognitionStart,
    pastServiceAmortization: number,
    pastServiceYears: recognitionYears,
    pastServiceMethod: keywords.recognitionMethod,
    pastServiceMonths: months,
    taxRate,
    interestIncome: number,
    cashTiming: keywords.cashTiming,
    closingCeiling: nonNegative,
    demographicLoss: number,
    financialLoss: number,
    experienceLoss: number,
  }),
});

export const LAYER_HEADERS = new Fields('unrecognized layer headers', {
  plan: PLAN,
  kind: [keywords.layerKind, '種類'],
  year: [fiscalYear, '発生年度'],
  balance: [number, '残高', '未認識額'],
  yearsLeft: [years, '残存年数'],
});

export const SIMPLIFIED_FIGURES = new Fields(
  'simplified method keys',
  named({
    leavingBenefits: nonNegative,
    payGrowth: rate,
    discountRate: rate,
    years,
    index: nonNegative,
    fundingLiability: nonNegative,
    pensioners: nonNegative,
  }),
);
