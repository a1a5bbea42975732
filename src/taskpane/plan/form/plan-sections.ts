import { PLAN_KEYS, type PlanKey } from '../../../cells/plan/plan-keys';
import { span } from '../../../core/numeric';
import { say } from '../../words';
import { isEmpty } from '../draft';
import { isPlanWide, type PlanDraft } from '../plan-block';
import { textOf } from '../typing';
import type { Question } from './questions';
import type { Section } from './section';

/** Arranges a plan's cells as questions, so that what is the same for every benefit is asked once. */

const FIRST: readonly PlanKey[] = ['benefit', 'group', 'retirementAge', 'payPeriod', 'amount', 'benefitBase'];
const ORDER = [...new Set([...FIRST, ...PLAN_KEYS.keys])];

/** A lump sum that stops at the service where a pension starts: one answer moves both, and so leaves no gap. */
function handover(draft: PlanDraft): Question<PlanKey> | undefined {
  const service = draft.get('serviceBelow', 0);
  if (draft.width !== 2 || isEmpty(service) || service !== draft.get('minimumService', 1)) return undefined;
  if (draft.get('group', 0) !== draft.get('group', 1) || isEmpty(draft.get('form', 1))) return undefined;
  const cells = [
    { key: 'minimumService', columns: [1] },
    { key: 'serviceBelow', columns: [0] },
  ] as const;
  return { cells, text: say('plan.handover') };
}

/** @param apart Asks every key of a benefit under that benefit. */
export function planSections(draft: PlanDraft, apart: boolean): Section<PlanKey>[] {
  const all = span(0, draft.width - 1);
  const { keys } = draft.parts;
  const cellOf = (key: PlanKey, column: number): unknown => keys.get(key)?.[column + 1] ?? null;
  const givenIn = (key: PlanKey): number[] => all.filter((column) => cellOf(key, column) !== null);
  const isAlike = (key: PlanKey): boolean => new Set(givenIn(key).map((column) => cellOf(key, column))).size <= 1;
  const hasGroups = givenIn('group').length > 0;
  // A group's own column may hold a key of the whole plan for that group alone.
  const isOnce = (key: PlanKey): boolean =>
    isPlanWide(key) &&
    isAlike(key) &&
    (!hasGroups || givenIn(key).length === all.length || String(givenIn(key)) === '0');
  const isShared = (key: PlanKey): boolean =>
    !apart && all.length > 1 && !isPlanWide(key) && givenIn(key).length === all.length && isAlike(key);
  const joint = apart ? undefined : handover(draft);
  const isJoint = (key: PlanKey, column: number): boolean =>
    joint?.cells.some((cell) => cell.key === key && cell.columns.includes(column)) ?? false;
  const ask = (key: PlanKey, columns: readonly number[]): Question<PlanKey> => ({ cells: [{ key, columns }] });
  const absent = ORDER.filter((key) => givenIn(key).length === 0);
  const present = ORDER.filter((key) => givenIn(key).length > 0);

  const whole: Section<PlanKey> = {
    title: say('plan.whole'),
    questions: present.filter(isOnce).map((key) => ask(key, givenIn(key))),
    addable: absent.filter(isPlanWide),
    columns: [0],
  };
  const shared: Section<PlanKey> = {
    title: say('plan.shared'),
    questions: present.filter(isShared).map((key) => ask(key, all)),
    addable: absent.filter((key) => !isPlanWide(key)),
    columns: all,
  };
  const own = all.map((column): Section<PlanKey> => {
    const open = ORDER.filter((key) => !isOnce(key) && !isShared(key) && !isJoint(key, column));
    const names = [draft.get('group', column), draft.get('benefit', column)].map((value) => textOf(value));
    return {
      title: names.filter(Boolean).join(' / ') || say('plan.benefit', { number: column + 1 }),
      questions: [
        ...open.filter((key) => cellOf(key, column) !== null).map((key) => ask(key, [column])),
        ...(joint && column === 1 ? [joint] : []),
      ].sort((a, b) => ORDER.indexOf(a.cells[0].key) - ORDER.indexOf(b.cells[0].key)),
      addable: open.filter((key) => cellOf(key, column) === null && (hasGroups || !isPlanWide(key))),
      columns: [column],
    };
  });
  return [whole, ...(shared.questions.length > 0 ? [shared] : []), ...own];
}
