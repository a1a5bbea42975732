import { refusal } from '../messages';
import type { Market } from './market';
import { pathsOf, type Sampling } from './paths';
import { moments, percentile, tailMean } from './statistics';

/** The fund, and any obligation, whose loss in a year is measured. */
export interface RiskMeasurement extends Sampling {
  readonly fund: number;
  /** A return below this is a loss; 0 by default. */
  readonly rate?: number;
  /** An obligation on today's curve, whose rise with the year's move in the curve is a loss too. */
  readonly obligation?: number;
  /** 95% by default: one year in twenty. */
  readonly confidence?: number;
}

/** The tail of a year's loss. The standard error is that of the risk amount. */
export interface SimulatedRisk {
  /** The mean of the losses beyond the confidence level, and at least 0. */
  readonly riskAmount: number;
  readonly standardError: number;
  readonly valueAtRisk: number;
  readonly meanLoss: number;
}

/** 財政悪化リスク相当額 by a special method (特別算定方法): the expected shortfall of a year's loss. */
export function simulatedRiskAmount(market: Market, measurement: RiskMeasurement): SimulatedRisk {
  const { fund, rate = 0, obligation = 0, confidence = 0.95, trials, seed } = measurement;
  const paths = pathsOf(market, { trials, seed, years: 1, rate: 0, runsOff: false, paidAtEnd: false });
  if (obligation !== 0 && !paths.revaluation) throw refusal('risk.obligationNeedsPayments');
  const tail = 1 - confidence;
  const needed = Math.ceil(1 / tail - 1e-9);
  if (paths.trials < needed) throw refusal('risk.emptyTail', { trials: paths.trials, needed });
  const losses = Float64Array.from({ length: paths.trials }, (_, trial) => {
    const { returns, revaluation } = paths.path(trial);
    return fund * (rate - returns[0]) + (revaluation ? obligation * (revaluation[1] / revaluation[0] - 1) : 0);
  }).sort();
  const valueAtRisk = percentile(losses, confidence);
  return {
    riskAmount: Math.max(0, tailMean(losses, tail, 'highest')),
    // The tail's mean is VaR + E[(loss − VaR)⁺]/tail, in which an error in VaR cancels to the first order.
    standardError: moments(losses.map((loss) => Math.max(0, loss - valueAtRisk))).standardError / tail,
    valueAtRisk,
    meanLoss: moments(losses).mean,
  };
}
