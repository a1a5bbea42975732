import { type Call, callOf, type Drawers } from './call';
import { Draw, span } from './draw';
import { type Feature, featuresOf } from './features';
import { FUNDING } from './funding';
import { INTEREST, LIFE } from './life';
import { ASSUMPTIONS, PUBLIC_PENSION, TOOLS } from './others';
import { planDrawers } from './plans';

export interface Case extends Call {
  /** The function and a number, as in "VALUATION/12". It seeds the call. */
  readonly id: string;
  readonly features: readonly Feature[];
}

export const WITHOUT_A_PLAN: Drawers = {
  ...INTEREST,
  ...LIFE,
  ...FUNDING,
  ...ASSUMPTIONS,
  ...PUBLIC_PENSION,
  ...TOOLS,
};
const WHOLE_YEARS = planDrawers(true);
const ANY_YEARS = planDrawers(false);

export const PLAN_FUNCTIONS = Object.keys(ANY_YEARS);
export const FUNCTIONS = [...Object.keys(WITHOUT_A_PLAN), ...PLAN_FUNCTIONS];

const COUNTS: Record<string, number> = {
  VALUATION: 500,
  PROJECT_FUND: 80,
  RESERVES: 60,
  PROJECT_VALUATION: 240,
  OBLIGATION: 240,
  PV_BENEFITS: 300,
  MINIMUM_FUNDING: 200,
  CENSUS_GAIN_LOSS: 160,
};

/** Of the calls that take a plan, those with even numbers are plain: they are drawn until they have no feature. */
export function caseOf(name: string, number: number): Case {
  const id = `${name}/${number}`;
  const draw = new Draw(id);
  const plain = number % 2 === 0;
  const drawer = WITHOUT_A_PLAN[name] ?? (plain || draw.chance(0.3) ? WHOLE_YEARS : ANY_YEARS)[name];
  for (;;) {
    const call = callOf(name, drawer(draw));
    const features = featuresOf(call);
    if (!plain || features.length === 0) return { ...call, id, features };
  }
}

export function casesOf(name: string, most = Infinity): Case[] {
  const count = COUNTS[name] ?? (name in WITHOUT_A_PLAN ? 20 : 80);
  return span(0, Math.min(most, count) - 1).map((number) => caseOf(name, number));
}
