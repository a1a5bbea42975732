import type { SpecialLayer } from '../../../core/statutory/reset';
import { type Rates, RATES_IN_FORCE } from '../made-up/rules';
import type { Carried } from './carried';

/** The made-up figures that the two templates open with: a year in which markets fall, and the recalculation that follows. */

interface YearEndPosition {
  readonly rate: number;
  readonly normalRate: number;
  readonly rates: Rates;
  readonly carried: Carried<number>;
  readonly layers: readonly SpecialLayer[];
}

export interface YearEndFigures extends YearEndPosition {
  readonly year: number;
  readonly lastMinimum: number;
  /** Each is for the three years before, the latest first. */
  readonly pastRatios: readonly number[];
  readonly pastExcessReturns: readonly number[];
  readonly normalContributions: number;
  readonly extraContributions: number;
  readonly income: number;
}

export interface RecalculationFigures extends YearEndPosition {
  readonly year: number;
  readonly newRate: number;
}

const IN_FORCE = { rate: 0.025, normalRate: 0.0815, rates: RATES_IN_FORCE };

export const YEAR_END_EXAMPLE: YearEndFigures = {
  ...IN_FORCE,
  year: 2025,
  carried: {
    market_value: 5_854_865_615,
    valued_fund: 5_854_865_615,
    liability: 5_124_667_099,
    reserve: 5_707_194_104,
    surplus: 147_671_511,
    deficit: 0,
    risk_amount: 750_000_000,
    risk_payment: 0,
    risk_years: 0,
  },
  layers: [{ payment: 30_000_000, yearsLeft: 6, yearsRun: 4 }],
  lastMinimum: 4_948_515_471,
  pastRatios: [1.1832, 1.13, 1.12],
  pastExcessReturns: [244_698_815, 20_000_000, -60_000_000],
  normalContributions: 209_000_000,
  extraContributions: 0,
  income: -1_400_000_000,
};

export const RECALCULATION_EXAMPLE: RecalculationFigures = {
  ...IN_FORCE,
  year: 2025,
  newRate: 0.02,
  carried: {
    market_value: 4_573_102_859,
    valued_fund: 4_573_102_859,
    liability: 5_367_013_799,
    reserve: 5_225_758_696,
    surplus: 0,
    deficit: 652_655_837,
    risk_amount: 750_000_000,
    risk_payment: 0,
    risk_years: 0,
  },
  layers: [{ payment: 30_000_000, yearsLeft: 5, yearsRun: 5 }],
};
