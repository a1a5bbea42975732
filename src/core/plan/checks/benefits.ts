import type { Message } from '../../errors';
import { text } from '../../messages';
import { type Expression, grows, partsOf, USES } from '../formula/expression';
import { rangeOf } from '../formula/vesting';
import { type Benefit, coincide, type Provision, provisionsOf } from '../inputs/benefit';
import { CAUSES } from '../inputs/cause';
import type { Plan } from '../inputs/plan';

/** Benefits that can be valued, but are unlikely to be what the rules say. */

function isLumpSum({ payout }: Provision): boolean {
  return payout.form === 'lump sum';
}

/** A lump sum and a pension of one amount are alternatives, and the amount is the pension's capital. */
function checkAlternatives(lumpSum: Benefit, pension: Benefit): Message[] {
  const amounts = provisionsOf(lumpSum).flatMap((provision) => (isLumpSum(provision) ? provision.amount.key : []));
  const same = provisionsOf(pension).find(
    (provision) => !isLumpSum(provision) && amounts.includes(provision.amount.key),
  );
  if (!same) return [];
  const names = { lumpSum: lumpSum.name, pension: pension.name };
  return [
    ...(same.payout.conversionRate === undefined && !same.payout.annuityFactor
      ? [text('check.notConverted', names)]
      : []),
    ...(coincide(lumpSum, pension) ? [text('check.paidTwice', names)] : []),
  ];
}

/** Service after one benefit has ended and before another begins. */
function checkGaps({ benefits }: Plan): Message[] {
  return CAUSES.flatMap((cause) => {
    const ranges = benefits.flatMap(({ on }) => (on[cause] ? rangeOf(on[cause].condition, 'service') : []));
    return ranges.flatMap(({ below: from }) => {
      const to = Math.min(...ranges.filter(({ below }) => below > from).map(({ least }) => least));
      return to > from && to < Infinity ? text('check.serviceGap', { from, to }) : [];
    });
  });
}

/** A change in accrual on MAX(…, guarantee) is a change in what lies above the guarantee alone. */
function changesGuarantee({ op, args }: Expression): boolean {
  const isGuaranteed = (part: Expression): boolean =>
    part.op === 'max' && grows(part) && part.args.some((arg) => !grows(arg) && arg.uses & USES.census);
  return op === 'changed' && partsOf([args[0]], (part) => part.op !== 'sum').some(isGuaranteed);
}

export function checkBenefits(plan: Plan): Message[] {
  const { benefits, formulas } = plan;
  const parts = partsOf(formulas);
  const prorated = parts.flatMap(({ table, reading }) => (reading === 'prorate' && table ? table : []));
  return [
    ...benefits.flatMap((lumpSum) => benefits.flatMap((pension) => checkAlternatives(lumpSum, pension))),
    ...checkGaps(plan),
    ...(benefits.some(({ on }) => on.retirement) ? [] : [text('check.nothingAtRetirement')]),
    ...(parts.some(changesGuarantee) ? [text('check.changedGuarantee')] : []),
    ...prorated.filter((table) => table.hasWideRows).map(({ name }) => text('check.wideRows', { name })),
    ...parts.flatMap(({ table }) => {
      const end = table?.lastBandEnd;
      return table && end ? text('check.lastBand', { name: table.name, end }) : [];
    }),
  ];
}
