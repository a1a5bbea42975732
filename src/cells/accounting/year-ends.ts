import type { AccountingStandard } from '../../core/accounting/accounts';
import type { YearEnd } from '../../core/accounting/figures';
import { yearEnd } from '../../core/accounting/year-end';
import { located, locating } from '../../core/errors';
import { refusal, text } from '../messages';
import { word } from '../result';
import { blamePlan, type NamedAccounts, planFinder } from './accounts';
import { ACCOUNTS_KEYS, OPENING_KEYS } from './keys';

export interface NamedYearEnd extends YearEnd {
  readonly name?: string;
}

type Accounts = NamedAccounts['accounts'];

/** A balance that is in both must be the same in both. */
function merged(own: Accounts, carried: Accounts): Accounts {
  for (const key of OPENING_KEYS) {
    const given = own[key];
    const other = carried[key];
    if (typeof given !== 'number' || typeof other !== 'number') continue;
    if (Math.abs(given - other) > 1e-12 * Math.abs(other))
      throw refusal('accounts.differs', { given, carried: other, difference: given - other }).at(
        word(ACCOUNTS_KEYS, key),
      );
  }
  const twice = carried.layers.find(({ kind }) => own.layers.some((layer) => layer.kind === kind));
  if (twice)
    throw refusal('accounts.twice').at(
      word(ACCOUNTS_KEYS, twice.kind === 'loss' ? 'unrecognizedLoss' : 'unrecognizedPastServiceCost'),
    );
  return { ...own, ...carried, layers: [...carried.layers, ...own.layers] };
}

/** Each plan's carried balances, matched by name. A plan that ended with nothing left may be dropped; no other may. */
function carriedTo(plans: readonly NamedAccounts[], opening: readonly NamedAccounts[]): (NamedAccounts | undefined)[] {
  const isNamed = plans[0].name !== undefined && opening[0].name !== undefined;
  if (!isNamed) {
    if (plans.length > 1 || opening.length > 1) throw refusal('accounts.unnamed');
    return [opening[0]];
  }
  const find = planFinder(plans);
  const carried: (NamedAccounts | undefined)[] = [];
  for (const plan of opening) {
    const { name = '', accounts } = plan;
    try {
      carried[find(name)] = plan;
    } catch (error) {
      const { openingObligation, openingAssets, unrecognizedLoss, unrecognizedPastServiceCost, layers } = accounts;
      if (openingObligation || openingAssets || unrecognizedLoss || unrecognizedPastServiceCost || layers.length > 0)
        throw error;
    }
  }
  return carried;
}

/** An empty cell is a ceiling of 0, but none is far likelier meant: it is refused where it would write off a surplus. */
function checkCeilings({ figures }: YearEnd, empty: NamedAccounts['emptyCeilings']): void {
  const key = empty.find((key) => (key === 'openingCeiling' ? figures.openingCeilingEffect : figures.ceilingEffect));
  if (key) throw refusal('accounts.emptyCeiling').at(word(ACCOUNTS_KEYS, key));
}

/** The year end of each plan of a block. */
export function yearEnds(
  plans: readonly NamedAccounts[],
  standard: AccountingStandard,
  opening: readonly NamedAccounts[] | undefined,
  decimals: number | undefined,
): NamedYearEnd[] {
  const carried = opening ? locating(text('place.opening'), () => carriedTo(plans, opening)) : [];
  return plans.map(({ name, accounts, emptyCeilings }, at) => {
    try {
      const balances = carried[at];
      const year = yearEnd(balances ? merged(accounts, balances.accounts) : accounts, standard, decimals);
      checkCeilings(year, [...emptyCeilings, ...(balances?.emptyCeilings ?? [])]);
      return { name, ...year };
    } catch (error) {
      throw located(blamePlan(error, plans, at), text('place.accounts'));
    }
  });
}
