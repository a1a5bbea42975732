import { NOISE } from '../../numeric';
import { type Column, shared, ZEROS } from '../formula/column';
import type { Career, Moment } from './career';
import type { RunningSum } from './running-sum';

/** A figure as it stands in a step, which may lie before now. */
export type InStep = (step: number) => Column;

/**
 * The mean over the last `years` of service, or over all of it if it is shorter. By years, each step counts as a whole
 * year, that of the exit too; by months, for as long as it lasted.
 */
export function finalAverage(career: Career, moment: Moment, figure: InStep, years: Column): Column {
  const inMonths = career.conventions.averagesByMonth;
  const { arithmetic, service } = career.batch;
  const served = service.plus(moment.averageEnd);
  const isFull = years.isShared && arithmetic.least(served) >= years.shift;
  const counted = isFull ? years : arithmetic.min(years, served);
  const longest = arithmetic.most(counted);
  if (Number.isNaN(longest) || arithmetic.least(years) <= 0) return shared(NaN);
  let total = ZEROS;
  let k = inMonths ? career.stepUpTo(moment.averageEnd) : moment.payStep;
  for (let covered = 0; covered < longest - NOISE; k--) {
    const length = inMonths ? moment.averageEnd - covered - career.paidFrom(k) : 1;
    const weight = arithmetic.max(ZEROS, arithmetic.min(shared(length), counted.plus(-covered)));
    total = arithmetic.add(total, arithmetic.multiply(weight, figure(k)));
    covered += length;
  }
  return meanOf(career, total, counted, figure);
}

/** The mean over all of service up to the time `end`, from the total before now. */
export function careerAverage(
  career: Career,
  end: number,
  figure: InStep,
  { past, sum }: { past: Column; sum: RunningSum },
): Column {
  const { arithmetic, service } = career.batch;
  const inService = Math.min(end, career.length);
  let total = arithmetic.add(past, sum.upTo(shared(inService), inService));
  if (end > inService + NOISE) total = arithmetic.add(total, figure(career.steps.length).times(end - inService));
  return meanOf(career, total, service.plus(end), figure);
}

/** Someone with no service has today's figure. */
function meanOf({ batch: { arithmetic } }: Career, total: Column, years: Column, figure: InStep): Column {
  const served = arithmetic.compare(years, ZEROS, true);
  return arithmetic.select(served, arithmetic.divide(total, years, 0), served.is(1) ? ZEROS : figure(0));
}
