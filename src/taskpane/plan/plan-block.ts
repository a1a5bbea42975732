import { plan as planReader, type PlanBlock } from '../../cells/plan/plan';
import { OF_THE_PLAN } from '../../cells/plan/plan-columns';
import { PLAN_KEYS, type PlanKey } from '../../cells/plan/plan-keys';
import { isPlanHeader } from '../../cells/plan/plan-tables';
import { Draft, type Row, type Value } from './draft';

export type PlanDraft = Draft<PlanKey>;

export function isPlanWide(key: string): boolean {
  return (OF_THE_PLAN as readonly string[]).includes(key);
}

export function planDraft(grid: readonly (readonly Value[])[] = []): PlanDraft {
  return new Draft(PLAN_KEYS, grid, isPlanHeader);
}

export function readPlan(grid: readonly Row[]): PlanBlock {
  return planReader.range(grid.length > 0 ? grid : [[null]]);
}
