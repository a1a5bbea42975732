import type { PlanAccounts, UnrecognizedLayer } from '../../core/accounting/accounts';
import { located } from '../../core/errors';
import { fold } from '../../core/words';
import { Block, type Section } from '../block';
import { type Grid, isBlank, isGiven, quoted, refused } from '../cell';
import { hasNoFigure } from '../matrix';
import { refusal, text } from '../messages';
import type { RangeReader } from '../reader';
import { word } from '../result';
import { isTotal } from '../subtotals';
import { Table } from '../table';
import { ACCOUNTS_KEYS, LAYER_HEADERS, OPENING_KEYS } from './keys';

export { isTotal };

/** One value column of an accounts block. Either every plan of a block has a name, or none has. */
export interface NamedAccounts {
  readonly name?: string;
  readonly accounts: PlanAccounts & { readonly layers: UnrecognizedLayer[] };
  /** The ceilings whose cells are empty. Where Excel sends those as 0, there are none. */
  readonly emptyCeilings: readonly (typeof CEILINGS)[number][];
}

type AccountsBlock = Block<typeof ACCOUNTS_KEYS.fields>;

const CEILINGS = ['openingCeiling', 'closingCeiling'] as const;
const FIGURES = ACCOUNTS_KEYS.keys.filter((key) => key !== 'plan');

/** `error`, naming the plan at `index` unless it is the only one and has no name. */
export function blamePlan(error: unknown, plans: readonly { name?: string }[], index: number): unknown {
  const { name } = plans[index];
  if (name === undefined && plans.length === 1) return error;
  return located(error, text('accounts.plan', { plan: name === undefined ? index + 1 : quoted(name) }));
}

/** The place of the plan of a name, in any case or width. */
export function planFinder(plans: readonly NamedAccounts[]): (name: string) => number {
  const places = new Map(plans.map(({ name = '' }, at) => [fold(name), at]));
  return (name) => {
    const at = places.get(fold(name));
    if (at !== undefined) return at;
    const names = plans.slice(0, 10).map((plan) => plan.name ?? '-');
    throw refused(name, text('accounts.unknownPlan', { plans: names.join(', ') }));
  };
}

function namesIn(block: AccountsBlock, columns: readonly number[]): { name?: string }[] {
  const taken = new Set<string>();
  return columns.map((column) => {
    if (!block.has('plan')) return {};
    const name = block.value('plan', column);
    if (!name || isTotal(name) || taken.has(fold(name)))
      throw block.blame(refused(block.cell('plan', column), text('accounts.planName')), 'plan');
    taken.add(fold(name));
    return { name };
  });
}

/** A blank rate beside another plan's was more likely left out than meant as 0. */
function isLeftOut(block: AccountsBlock, key: (typeof FIGURES)[number], column: number): boolean {
  if (!key.endsWith('Rate') || !isBlank(block.cell(key, column))) return false;
  if (key === 'openingTaxRate') return true;
  if (!block.columns.some((other) => isGiven(block.cell(key, other)))) return false;
  // A plan with no fund needs no return, and one with a fund is asked for it.
  if (key === 'expectedReturnRate') return true;
  throw block.blame(refusal('accounts.blankRate'), key);
}

/** Most keys mean nothing under the simplified method, so there a blank needs no `-`. */
function accountsIn(block: AccountsBlock, column: number): NamedAccounts['accounts'] {
  const simplified = block.value('method', column) === 'simplified';
  const values = FIGURES.flatMap((key) => {
    const isSpare = simplified && isBlank(block.cell(key, column)) && !/^(opening|closing)/.test(key);
    const value = isSpare || isLeftOut(block, key, column) ? undefined : block.value(key, column);
    return value === undefined ? [] : [[key, value]];
  });
  return { ...(Object.fromEntries(values) as PlanAccounts), layers: [] };
}

function addLayers(section: Section, plans: readonly NamedAccounts[]): void {
  const table = Table.strict(section, LAYER_HEADERS, ['kind', 'balance']);
  const find = planFinder(plans);
  for (const row of table.indices) {
    const name = table.given(row, 'plan');
    const layer = {
      kind: table.value(row, 'kind'),
      balance: table.value(row, 'balance'),
      year: table.given(row, 'year'),
      yearsLeft: table.given(row, 'yearsLeft'),
    };
    try {
      if (!name && plans.length > 1) throw refusal('accounts.layerPlan');
      plans[name ? find(name) : 0].accounts.layers.push(layer);
    } catch (error) {
      throw table.blame(error, row, 'plan');
    }
  }
}

/** Keys with a value column for each plan, then any table of layers. A column with nothing in it is passed over. */
function readAccounts(grid: Grid): NamedAccounts[] {
  const block = new Block(grid, ACCOUNTS_KEYS, LAYER_HEADERS);
  const columns = block.columns.filter((column) => ACCOUNTS_KEYS.keys.some((key) => isGiven(block.cell(key, column))));
  if (columns.length === 0) throw refusal('accounts.noPlans');
  const names = namesIn(block, columns);
  const plans = columns.map((column, at) => {
    try {
      const isEmpty = (key: (typeof CEILINGS)[number]): boolean =>
        block.value(key, column) === 0 && hasNoFigure(block.cell(key, column));
      return { ...names[at], accounts: accountsIn(block, column), emptyCeilings: CEILINGS.filter(isEmpty) };
    } catch (error) {
      throw blamePlan(error, names, at);
    }
  });
  for (const section of block.tables) addLayers(section, plans);
  return plans;
}

export const accounts: RangeReader<NamedAccounts[]> = { range: readAccounts };

function checkOpening(keys: readonly ((typeof ACCOUNTS_KEYS.keys)[number] | undefined)[]): void {
  const stray = keys.find((key) => key && key !== 'plan' && !(OPENING_KEYS as string[]).includes(key));
  if (stray) throw refusal('accounts.notOpening').at(word(ACCOUNTS_KEYS, stray));
}

/** Last year's closing block. A row of its layers may start with a word that is also a key. */
export const opening: RangeReader<NamedAccounts[]> = {
  range: (grid) => {
    // Another function's result is told by its keys, before its other rows are refused as unknown.
    const header = grid.findIndex((row) => row.some((cell) => LAYER_HEADERS.find(cell) === 'balance'));
    const above = header < 0 ? grid : grid.slice(0, header);
    checkOpening(above.map((row) => ACCOUNTS_KEYS.find(row.find((cell) => !isBlank(cell)))));
    const block = new Block(grid, ACCOUNTS_KEYS, LAYER_HEADERS);
    checkOpening(FIGURES.filter((key) => block.has(key)));
    return readAccounts(grid);
  },
};
