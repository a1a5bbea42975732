import { categoryKey } from '../../core/plan/inputs/plan-table';
import { type Cell, isGiven } from '../cell';
import { text } from '../text';
import { Vocabulary } from '../vocabulary';

const everyone = new Vocabulary('every group', { everyone: ['全員', 'all', 'すべて', '全て', '共通'] });

/** The groups that a cell names, parted by commas; none for everyone. */
export function groupNames(cell: Cell): string[] {
  if (!isGiven(cell) || (typeof cell === 'string' && everyone.find(cell))) return [];
  return text(cell)
    .split(/[,、，]/)
    .map((name) => name.trim())
    .filter(Boolean);
}

/** Whether a list has a name, in any case or width. */
export function hasName(list: readonly string[], name: string | undefined): boolean {
  return name !== undefined && list.some((other) => categoryKey(other) === categoryKey(name));
}

/** Each name once, under its first spelling. */
export function distinct(list: readonly string[]): string[] {
  return [...new Set(list)].filter((name, at, all) => !hasName(all.slice(0, at), name));
}
