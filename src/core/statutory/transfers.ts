import { refusal } from '../messages';
import { NOISE } from '../numeric';

export interface MemberAmount {
  readonly id: string | number;
  readonly minimumFunding: number;
}

function byId(members: readonly MemberAmount[]): Map<string, number> {
  const amounts = new Map<string, number>();
  for (const { id, minimumFunding } of members) {
    if (amounts.has(String(id))) throw refusal('statutory.unmatchedId', { id });
    amounts.set(String(id), minimumFunding);
  }
  return amounts;
}

/** Order art. 54-2(4): what goes to each member's DC account is the fall in their minimum funding amount. */
export function dcTransfer(
  before: readonly MemberAmount[],
  after: readonly MemberAmount[],
): { id: string | number; before: number; after: number; transfer: number }[] {
  const earlier = byId(before);
  const later = byId(after);
  const odd = before.find(({ id }) => !later.has(String(id))) ?? after.find(({ id }) => !earlier.has(String(id)));
  if (odd) throw refusal('statutory.unmatchedId', { id: odd.id });
  return before.map(({ id, minimumFunding }) => {
    const left = later.get(String(id)) as number;
    if (left > minimumFunding * (1 + NOISE)) throw refusal('statutory.benefitRises', { id });
    return { id, before: minimumFunding, after: left, transfer: Math.max(0, minimumFunding - left) };
  });
}

/** `whole`, `part` and the pensioners' amounts are on one measure, such as the liability or the minimum funding amount. */
export interface FundTransfer {
  readonly fund: number;
  readonly whole: number;
  readonly part: number;
  /** What must reach the DC accounts. */
  readonly transfer?: number;
  /** Former members' share of `whole` and of `part`. With the first, they are provided for before anyone else. */
  readonly pensioners?: number;
  readonly pensionersPart?: number;
}

/** Arts. 87-2 and 96-2: the fund that goes with part of a plan. Order art. 54-4: what it lacks is due at once. */
export function fundTransfer(terms: FundTransfer): { assets: number; dueAtOnce?: number } {
  const { fund, whole, part, transfer, pensioners = 0, pensionersPart = 0 } = terms;
  const actives = whole - pensioners;
  const activesPart = part - pensionersPart;
  if (pensionersPart > pensioners || activesPart < 0 || activesPart > actives + NOISE * whole)
    throw refusal('statutory.parts');
  if (pensioners > 0 && fund >= whole) throw refusal('statutory.pensionersFirst');
  const first = Math.min(fund, pensioners);
  const assets =
    (first && (first * pensionersPart) / pensioners) + (actives && ((fund - first) * activesPart) / actives);
  return { assets, dueAtOnce: transfer === undefined ? undefined : Math.max(0, transfer - assets) };
}

export interface EmployerExit {
  /** The value of the special contributions that this employer would have paid. */
  readonly special: number;
  /** Its share of the plan's shortfalls. */
  readonly share: number;
  /** The whole plan's. */
  readonly marketValue: number;
  readonly reserve: number;
  readonly minimumFunding: number;
  /** The fund as it is valued for contributions; market value by default. */
  readonly fund?: number;
  /** Art. 88-2(1)(2)(ハ): this employer's part of any other rise in contributions. */
  readonly other?: number;
}

/** Art. 88-2(1)(1)–(5): the sum due at once from an employer that leaves, by each method that a plan may choose. */
export function exitContribution(
  exit: EmployerExit,
): Record<'special' | 'withDeficits' | 'minimumShortfall' | 'largerWithSpecial' | 'largerWithDeficits', number> {
  const { special, share, marketValue, reserve, minimumFunding, fund = marketValue, other = 0 } = exit;
  const withDeficits = special + share * (Math.max(0, reserve - fund) + Math.max(0, fund - marketValue)) + other;
  const minimumShortfall = share * Math.max(0, minimumFunding - marketValue);
  return {
    special,
    withDeficits,
    minimumShortfall,
    largerWithSpecial: Math.max(special, minimumShortfall),
    largerWithDeficits: Math.max(withDeficits, minimumShortfall),
  };
}
