import { partOf } from '../../../core/plan/checks/bad-rows';
import { aYearAgo, checkAgainstLastYear } from '../../../core/plan/checks/last-year';
import { checkMembers } from '../../../core/plan/checks/members';
import { peopleOf, type Person } from '../../../core/plan/checks/people';
import type { Census } from '../../../core/plan/inputs/census';
import type { Scheme } from '../../../core/plan/inputs/scheme';
import { valueCensus } from '../../../core/plan/value-census';
import type { Cell, Grid } from '../../cell';
import { moneyUnit } from '../../heading';
import { text } from '../../messages';
import { basis as basisBlock, type BasisBlock } from '../basis';
import { meaningOf } from '../census-meanings';
import { plan as planBlock, type PlanBlock } from '../plan';
import { schemeOf, wantedBy } from '../scheme';
import { isInFormula } from '../census-columns';
import { checkScheme } from './assumptions';
import { CheckedCensus } from './census';
import { checkColumns, checkGroups } from './columns';
import { checkLeavingBenefits } from './leaving-benefits';
import { attempt, LEVELS, type Listed } from './report';
import { checkPlan } from './rules';
import { checkLeavers, checkTotals } from './strays';

/** Every finding on a plan, a basis and a census. */

/** Any rate will do for a trial valuation that is above pay growth. */
const TRIAL_RATE = 0.99;
const YEN: Readonly<Record<string, number>> = { 千円: 1e3, 万円: 1e4, 百万円: 1e6 };

interface Blocks {
  readonly plan: PlanBlock;
  readonly basis: BasisBlock;
  readonly scheme: Scheme;
}

function checkPrevious(
  checked: CheckedCensus,
  people: readonly Person[],
  grid: Grid,
  { plan, basis, scheme }: Blocks,
): Listed[] {
  const wanted = wantedBy(plan, basis, -1);
  const earlier = aYearAgo(scheme);
  const previous = new CheckedCensus(grid, wanted);
  if (!previous.table.has('id') || !checked.table.has('id'))
    return [{ level: 'error', column: text('check.previous'), message: text('check.noIds') }];
  previous.keepPassing((part) => peopleOf(earlier, part));
  const ids = { previous: new Set(previous.ids.keys()), present: new Set(checked.ids.keys()) };
  checked.add(checkAgainstLastYear(previous.people(earlier), people, ids));
  return previous.errorsAs(text('check.previous'));
}

function checkCensus(grid: Grid, previous: Grid | undefined, blocks: Blocks): { findings: Listed[]; people: Person[] } {
  const { plan, basis, scheme } = blocks;
  const wanted = wantedBy(plan, basis);
  const checked = new CheckedCensus(grid, wanted);
  const { table, census } = checked;
  const findings = [
    ...checkColumns(table, census, wanted),
    ...checkGroups(table, census, blocks),
    ...checkLeavers(checked, wanted),
  ];
  checkTotals(checked);

  checked.keepPassing((part) => peopleOf(scheme, part));
  const people = checked.people(scheme);
  checked.add(checkMembers(people, YEN[moneyUnit(table.headingOf('pay')) ?? ''] ?? 1));

  // A census with no pay serves for an obligation, if not for contributions.
  const valued = (part: Census): unknown =>
    valueCensus(TRIAL_RATE, scheme, part)[census.pay ? 'valuesByMember' : 'obligationByMember']();
  checked.keepPassing(valued);
  if (basis.hasEntrants && census.pay && checked.rows.length > 0)
    attempt(
      () => valueCensus(TRIAL_RATE, scheme, partOf(census, checked.rows)).values(),
      findings,
      text('check.basis'),
    );

  // A column that a formula reads, such as a guarantee, is no statement of today's benefit.
  const isStated = (heading: Cell): boolean =>
    meaningOf(heading, wanted.words)?.key === 'leavingBenefit' && !isInFormula(heading, wanted);
  const compared = table.header.flatMap((heading, at) =>
    isStated(heading)
      ? (attempt(() => checkLeavingBenefits(checked, scheme, at), findings, text('check.plan')) ?? [])
      : [],
  );
  const changes =
    previous && attempt(() => checkPrevious(checked, people, previous, blocks), findings, text('check.previous'));
  return { findings: [findings, checked.findings, compared, changes ?? []].flat(), people };
}

/** Errors come first, then warnings, then notes; and within each, the rows in order. */
export function checkData(ranges: { plan: Grid; basis: Grid; census: Grid; previous?: Grid }): Listed[] {
  const errors: Listed[] = [];
  const plan = attempt(() => planBlock.range(ranges.plan), errors, text('check.plan'));
  const basis = attempt(() => basisBlock.range(ranges.basis), errors, text('check.basis'));
  const scheme = plan && basis && attempt(() => schemeOf(plan, basis), errors, text('check.basis'));
  if (!scheme)
    return [
      ...errors,
      ...(plan ? checkPlan(plan) : []),
      { level: 'note', column: text('place.census'), message: text('check.notYet') },
    ];

  const checked = attempt(
    () => checkCensus(ranges.census, ranges.previous, { plan, basis, scheme }),
    errors,
    text('place.census'),
  );
  const people = checked?.people ?? [];
  const own = [...new Set(people.map(({ group }) => group))];
  const groups = own.length > 0 ? own : scheme.names.length > 0 ? scheme.namedGroups() : [scheme.group(undefined)];
  const forLife = !!wantedBy(plan, basis).forLife || people.some(({ awarded }) => awarded?.form === 'life annuity');
  const findings = [
    errors,
    checkPlan(plan),
    checkScheme(groups, { plan, basis, forLife }),
    checked?.findings ?? [],
  ].flat();
  return findings.sort(
    (a, b) => LEVELS.keys.indexOf(a.level) - LEVELS.keys.indexOf(b.level) || (a.row ?? 0) - (b.row ?? 0),
  );
}
