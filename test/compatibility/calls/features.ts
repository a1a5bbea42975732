import { type Block, type Call, type Columns, isBlock } from './call';
import { CAUSES } from './plans';

type Terms = Record<string, any>;

const isGiven = (cell: unknown) => cell !== undefined && cell !== '' && cell !== '-';
const isPart = (years: unknown) => typeof years === 'number' && !Number.isInteger(years);
const accumulates = (benefit: Terms) => /^(average pay|total pay|points|cash balance)$/.test(benefit['benefit base']);
const rowsOf = (columns: Columns): Terms[] =>
  Object.values(columns)[0]!.map((_, row) =>
    Object.fromEntries(Object.entries(columns).map(([key, cells]) => [key, cells![row]])),
  );

/** The inputs of a call that takes a plan, laid out for asking about. A blank is '' and "no figure" is '-'. */
export function inputsOf({ name, args }: Call) {
  const plan: Block = args.plan;
  const basis: Block = args.basis;
  const benefits: Terms[] = plan.keys.benefit.map((_: string, at: number) =>
    Object.fromEntries(
      Object.entries(plan.keys).map(([key, cells]) => [key, Array.isArray(cells) ? cells[at] : cells]),
    ),
  );
  const censuses: Block[] = [args.census, args.openingCensus, args.closingCensus].filter(Boolean);
  const alone = { status: 'active', age: args.age ?? args.entryAge, service: args.service ?? 0, accrued: args.accrued };
  const members: Terms[] = censuses.length > 0 ? censuses.flatMap(({ tables }) => rowsOf(tables[0])) : [alone];
  const day = basis.keys['valuation date'];
  for (const member of members.filter((row) => 'birth date' in row)) {
    member.age = (day - member['birth date']) / 365.25;
    member.service = isGiven(member['hire date']) ? (day - member['hire date']) / 365.25 : 0;
  }
  const hasColumn = (pattern: RegExp) =>
    basis.tables.some((columns) => Object.keys(columns).some((key) => pattern.test(key)));
  return {
    name,
    args,
    plan,
    basis,
    benefits,
    members,
    actives: members.filter(({ status }) => status === 'active'),
    former: members.filter(({ status }) => status !== 'active'),
    dated: members.some((member) => 'birth date' in member),
    improving: 'improvement rate' in basis.keys || hasColumn(/improvement/),
    /** Some figure of the result rests on what the benefit formula has earned so far. */
    byFormula:
      name === 'MINIMUM_FUNDING' ||
      Boolean(args.allMethods) ||
      (args.attribution ?? plan.keys.attribution ?? 'straight line') !== 'straight line',
  };
}

type Inputs = ReturnType<typeof inputsOf>;

const partYears = ({ actives, dated, args }: Inputs) =>
  dated ||
  isPart(args.exitAge) ||
  isPart(args.entryAge) ||
  actives.some(({ age, service }) => isPart(age) || isPart(service));
const benefitOf = ({ benefits }: Inputs, member: Terms) =>
  benefits.find(({ benefit }) => benefit === member.benefit) ?? {};
const factorsOf = (benefit: Terms) =>
  ['factor', ...CAUSES.map((cause) => `${cause} factor`)].map((key) => benefit[key]);
const growsWithService = (benefit: Terms) =>
  benefit.multiple === 'scale' ||
  isGiven(benefit['multiple per year']) ||
  /^(total pay|points|cash balance)$/.test(benefit['benefit base']);

/** The kinds of input for which the first release is known to give some wrong results. A plain call has none. */
const FEATURES = {
  'part years': partYears,
  'scale as a factor': ({ benefits, byFormula }) =>
    byFormula &&
    benefits.some((benefit) =>
      factorsOf(benefit).some((factor) => factor === 'scale' || (factor === 'vesting' && !growsWithService(benefit))),
    ),
  'several benefits with limits, by formula': ({ benefits, byFormula }) =>
    byFormula &&
    benefits.length > 1 &&
    benefits.some((benefit) =>
      ['minimum service', 'service below', 'minimum age', 'age below'].some((key) => isGiven(benefit[key])),
    ),
  'basis by service, at part years': (inputs) =>
    partYears(inputs) && inputs.basis.tables.some(({ service }) => service),
  'gaps in a basis by service': ({ basis }) =>
    basis.tables.some(({ service }) => service?.some((years) => years > 0 && !service.includes(years - 1))),
  'retires at once': ({ actives, plan, dated }) =>
    actives.some(({ age }) => age >= plan.keys['retirement age'] - (dated ? 1 : 0)),
  'multiplier on mortality in service': ({ basis, name }) =>
    'mortality in service' in basis.keys &&
    (/FUNDING|SENSITIVITY/.test(name) || Object.keys(basis.keys).some((key) => /multiplier/.test(key))),
  'service limit on an accumulation': ({ benefits }) =>
    benefits.some(
      (benefit) => accumulates(benefit) && (isGiven(benefit['service cap']) || isGiven(benefit['whole years'])),
    ),
  'annuity factor with former members': ({ benefits, former }) =>
    former.length > 0 && benefits.some((benefit) => isGiven(benefit['annuity factor'])),
  'floor or cap with a change of accrual': ({ benefits }) =>
    benefits.some(
      (benefit) => isGiven(benefit['future accrual change']) && (isGiven(benefit.cap) || isGiven(benefit.floor)),
    ),
  'accrued shared by benefits': ({ benefits }) => benefits.filter(accumulates).length > 1,
  'blank price or interest credit': ({ benefits }) =>
    benefits.some(
      (benefit) =>
        benefit[
          { points: 'unit price', 'cash balance': 'interest credit' }[benefit['benefit base'] as string] ?? ''
        ] === '',
    ),
  'blank guarantee in the census': ({ former }) => former.some(({ guarantee }) => guarantee === ''),
  'balance with no service': ({ actives, dated }) =>
    actives.some(({ service, accrued }) => service < (dated ? 1 : 1e-9) && accrued > 0),
  'deferred past the start age': (inputs) =>
    inputs.former.some((member) => {
      const start =
        [member['start age'], benefitOf(inputs, member)['start age']].find(isGiven) ??
        inputs.plan.keys['retirement age'];
      return member.status === 'deferred' && member.age + Number(inputs.dated) > start;
    }),
  'pensioner at a part age': ({ former, dated }) =>
    former.some(({ status, age }) => status === 'pensioner' && (dated || isPart(age))),
  'improvement with birth dates': ({ improving, dated }) => improving && dated,
  'improvement with entrants': ({ improving, basis }) => improving && 'entry age' in basis.keys,
  'projection of a limited intake': ({ name, basis }) => name === 'PROJECT_VALUATION' && 'entrant years' in basis.keys,
  'continuous exits at part years': (inputs) => partYears(inputs) && inputs.basis.keys['exit timing'] === 'continuous',
  'Woolhouse on a curve': ({ args, basis }) => isBlock(args.rate) && /woolhouse/.test(basis.keys['annuity method']),
} satisfies Record<string, (inputs: Inputs) => boolean>;

export type Feature = keyof typeof FEATURES;

export function featuresOf(call: Call): Feature[] {
  if (!call.args.plan) return [];
  const inputs = inputsOf(call);
  return (Object.keys(FEATURES) as Feature[]).filter((feature) => FEATURES[feature](inputs));
}
