import type { Case } from './calls/all';
import { isBlock } from './calls/call';
import { type Feature, inputsOf } from './calls/features';

/** A result of the first release that was wrong, and so may differ today. Its right value is a test elsewhere. */
export interface Correction {
  readonly name: string;
  readonly reason: string;
  /** The calls that it bears on. Ask of `features`, of `args`, or of `inputsOf(call)` in calls/features.ts. */
  readonly applies: (call: Case) => boolean;
  /** The keys or headers of the result that may move, in English. Without them anything may, and the call may be refused. */
  readonly moves?: readonly string[];
}

const has = (feature: Feature) => (call: Case) => call.features.includes(feature);
const ofPlan = (test: (inputs: ReturnType<typeof inputsOf>) => unknown) => (call: Case) =>
  Boolean(call.args.plan && test(inputsOf(call)));
const gives = (benefit: Record<string, unknown>, key: string) => ![undefined, '', '-'].includes(benefit[key] as string);

const payoutOf = (benefit: Record<string, unknown>) =>
  [
    gives(benefit, 'form') ? benefit.form : 'lump sum',
    ...['start age', 'term', 'guarantee'].map((key) => (gives(benefit, key) ? benefit[key] : '')),
  ].join();

const OF_ENTRANTS = ['pv entrants', 'pv entrant pay', 'pv intake'];
const OF_PAYROLL = ['payroll', 'individual entry age cost', 'level premium cost'];
const OF_PAYMENTS = ['benefits', 'duration', 'mean term', 'discount rate', 'service cost', 'interest cost'];

export const CORRECTIONS: readonly Correction[] = [
  {
    name: 'rounded steps',
    reason: 'Stepped contributions are worth at least the liability, or at most the risk amount, even when rounded.',
    applies: ({ name, args }) =>
      name === 'SPECIAL_CONTRIBUTIONS' && args.method === 'stepped' && args.decimals !== undefined,
    moves: ['opening', 'payment', 'interest', 'closing'],
  },
  {
    name: 'a set rate under complete funding',
    reason: 'It is paid, as under every other method.',
    applies: ({ args }) => args.method === 'complete funding' && Boolean(args.scenario?.keys?.['normal rate']),
  },
  {
    name: 'a scale as a factor',
    reason: 'A factor by service is graded vesting only when it is at most 1 and the formula grows otherwise.',
    applies: (call) =>
      has('scale as a factor')(call) ||
      ofPlan(({ benefits }) =>
        benefits.some(
          (benefit) =>
            gives(benefit, 'future accrual change') &&
            Object.keys(benefit).some((key) => key.endsWith('factor') && /scale|vesting/.test(benefit[key])),
        ),
      )(call),
  },
  {
    name: 'one scale in several columns',
    reason: 'Benefits that differ only by service are attributed as the one scale that they are.',
    applies: (call) =>
      has('several benefits with limits, by formula')(call) &&
      new Set(inputsOf(call).benefits.map(payoutOf)).size < inputsOf(call).benefits.length,
  },
  {
    name: 'rates by service',
    reason: 'A rate by service runs from one anniversary of entry to the next, and no longer.',
    applies: has('basis by service, at part years'),
  },
  {
    name: 'gaps in a table by service',
    reason: 'A row holds until the next, and is not filled from the table by age.',
    applies: has('gaps in a basis by service'),
  },
  {
    name: 'payroll up to retirement',
    reason: "A year's payroll and costs stop when a member retires.",
    applies: ofPlan(
      ({ name, actives, plan }) =>
        name === 'VALUATION' && actives.some(({ age }) => age > plan.keys['retirement age'] - 1.05),
    ),
    moves: OF_PAYROLL,
  },
  {
    name: 'deaths in service',
    reason: 'They follow the multiplier and the improvement of the mortality that they are taken from.',
    applies: ofPlan(
      ({ basis, improving }) =>
        'mortality in service' in basis.keys &&
        (improving || Object.keys(basis.keys).some((key) => /multiplier/.test(key))),
    ),
  },
  {
    name: 'service that counts',
    reason: 'Points, total pay and a cash balance build up only over the service that counts.',
    applies: has('service limit on an accumulation'),
  },
  {
    name: 'an annuity factor for those who have left',
    reason: "A pensioner is valued on the plan's factor, and a deferred member needs a form.",
    applies: has('annuity factor with former members'),
  },
  {
    name: 'a floor or cap after a change of accrual',
    reason: 'The limits apply to the changed amount.',
    applies: has('floor or cap with a change of accrual'),
  },
  {
    name: 'a change of accrual in accrued benefits',
    reason: "What was earned before the change is on today's pay too, not on projected pay.",
    applies: ofPlan(({ benefits }) => benefits.some((benefit) => gives(benefit, 'future accrual change'))),
    moves: ['pv accrued benefits', 'accrued benefit cost'],
  },
  {
    name: 'the same, where the plan attributes by accrued benefits',
    reason: 'As above.',
    applies: ofPlan(
      ({ plan, args, benefits }) =>
        [args.attribution, plan.keys.attribution].includes('accrued benefit') &&
        benefits.some((benefit) => gives(benefit, 'future accrual change')),
    ),
  },
  {
    name: 'one balance counted twice',
    reason: 'It is refused where two benefits build it up by different rules.',
    applies: has('accrued shared by benefits'),
    moves: ['refused'],
  },
  {
    name: 'a blank that drops what was meant',
    reason: 'It is refused, or takes the figure of the plan.',
    applies: (call) => has('blank price or interest credit')(call) || has('blank guarantee in the census')(call),
  },
  {
    name: 'a balance with no service',
    reason: 'It has been earned.',
    applies: has('balance with no service'),
  },
  {
    name: 'a deferred member past the start age',
    reason: 'Payments that were never made are still owed.',
    applies: has('deferred past the start age'),
  },
  {
    name: "a pensioner's next payment",
    reason: 'It falls on its own date, not today.',
    applies: has('pensioner at a part age'),
  },
  {
    name: 'year of birth',
    reason: 'It is that of the birth date, or of the exact age.',
    applies: ofPlan(
      ({ improving, members, dated }) => improving && (dated || members.some(({ age }) => age % 1 !== 0)),
    ),
  },
  {
    name: "each intake's own mortality",
    reason: 'Later entrants are born later.',
    applies: (call) => has('improvement with entrants')(call) && call.name === 'VALUATION',
    moves: OF_ENTRANTS,
  },
  {
    name: 'intakes in a projection',
    reason: 'They are as many, and worth as much, as in the valuation.',
    applies: ofPlan(
      ({ name, basis, improving }) =>
        name === 'PROJECT_VALUATION' &&
        'entry age' in basis.keys &&
        (improving ||
          basis.keys['entry timing'] === 'continuous' ||
          (basis.keys['entry timing'] === 'now' && 'entrant years' in basis.keys)),
    ),
  },
  {
    name: 'thresholds among continuous exits',
    reason: 'Exits are integrated on each side of a threshold, a floor or a cap.',
    applies: (call) =>
      has('continuous exits at part years')(call) ||
      ofPlan(
        ({ basis, benefits }) =>
          basis.keys['exit timing'] === 'continuous' &&
          benefits.some((benefit) => gives(benefit, 'cap') || gives(benefit, 'floor')),
      )(call),
  },
  {
    name: "Woolhouse's third term on a curve, and in cash flows",
    reason: 'It has the force of interest in it there too.',
    applies: ofPlan(
      ({ name, basis, args }) =>
        basis.keys['annuity method'] === 'woolhouse3' && (isBlock(args.rate) || /CASH_FLOWS|PROJECT_V|GAIN/.test(name)),
    ),
  },
  {
    name: "Woolhouse's third term in the payments behind a valuation",
    reason: 'As above.',
    applies: ofPlan(({ basis }) => basis.keys['annuity method'] === 'woolhouse3'),
    moves: OF_PAYMENTS,
  },
  {
    name: "Woolhouse's payments by year",
    reason: "They fall on their own dates, and not at the year's two ends.",
    applies: ofPlan(({ name, basis }) => basis.keys['annuity method'] === 'woolhouse2' && /CASH_FLOWS/.test(name)),
  },
  {
    name: "Woolhouse's payments behind a valuation",
    reason: 'As above.',
    applies: ofPlan(({ basis }) => basis.keys['annuity method'] === 'woolhouse2'),
    moves: OF_PAYMENTS,
  },
  {
    name: "Woolhouse's payments in a projection",
    reason: 'As above. What is still to be paid at each year end moves with them.',
    applies: ofPlan(({ name, basis }) => basis.keys['annuity method'] === 'woolhouse2' && name === 'PROJECT_VALUATION'),
    moves: ['pv pensioners'],
  },
  {
    name: 'a deferred pension after a continuous exit',
    reason: 'It starts on its own date. A part of it was put half a month to either side, and so into another year.',
    applies: ofPlan(
      ({ basis, benefits }) =>
        basis.keys['exit timing'] === 'continuous' && benefits.some((benefit) => gives(benefit, 'start age')),
    ),
    moves: [...OF_PAYMENTS, 'time', 'withdrawal', 'disability', 'retirement', 'total', 'pv'],
  },
  {
    name: 'the same in a projection',
    reason: 'As above.',
    applies: ofPlan(
      ({ name, basis, benefits }) =>
        name === 'PROJECT_VALUATION' &&
        basis.keys['exit timing'] === 'continuous' &&
        benefits.some((benefit) => gives(benefit, 'start age')),
    ),
    moves: ['pv pensioners'],
  },
  {
    name: 'more thresholds',
    reason: 'The list of rules is a reference, and has more rows at its end.',
    applies: ({ name }) => name === 'DB_RULES',
  },
  {
    name: "the ceiling's mortality",
    reason: 'It is the standard table times 0.68 or 0.65, and independent rates no longer compete with death.',
    applies: ofPlan(
      ({ name, benefits, former, basis }) =>
        name === 'FUNDING_CEILING' &&
        ([...benefits, ...former].some(({ form }) => form === 'life annuity') ||
          /independent|forces/.test(basis.keys['exit rates'])),
    ),
  },
  {
    name: 'the minimum protected benefit',
    reason: 'A pension needs its service today, and has no take-up, improvement or conversion on lighter mortality.',
    applies: ofPlan(
      ({ name, benefits, improving }) =>
        name === 'MINIMUM_FUNDING' &&
        (improving ||
          benefits.some(
            (benefit) =>
              gives(benefit, 'lump sum take up') ||
              (/annuity/.test(benefit.form) && (gives(benefit, 'minimum service') || benefit.multiple === 'scale')) ||
              (benefit.form === 'life annuity' && gives(benefit, 'conversion rate') && !gives(benefit, 'guarantee')),
          )),
    ),
  },
  {
    name: 'the leaving benefit',
    reason:
      'It rests on pay already earned, carries no deferral interest, and takes age factors beside an annuity factor.',
    applies: ofPlan(
      ({ name, args, benefits }) =>
        name === 'MINIMUM_FUNDING' &&
        args.method === 'leaving benefit' &&
        benefits.some(
          (benefit) =>
            /average/.test(benefit['benefit base']) ||
            gives(benefit, 'deferral interest') ||
            gives(benefit, 'annuity factor'),
        ),
    ),
  },
];

/** The same for the released workbooks. */
export interface CorrectedCells {
  readonly name: string;
  readonly reason: string;
  /** Matches the cells that may move, written as in "valuation.xlsx Results!B4". */
  readonly cells: RegExp;
}

export const CORRECTED_CELLS: readonly CorrectedCells[] = [
  {
    name: 'the minimum funding amount and the ceiling',
    reason: 'Who is protected for a pension, the take-up of lump sums, and the mortality of the ceiling.',
    cells: /^valuation(-ja)?\.xlsx (Statutory tests|財政検証)!B(2[2-5]|29)$/,
  },
];
