import { refusal } from '../messages';
import { term } from '../messages/accounting-terms';
import { sumOf } from '../numeric';
import { needed, neededFor, type PlanAccounts, type UnrecognizedLayer } from './accounts';
import type { Precision } from './precision';
import { type LayerMovement, recognize, type Unrecognized } from './recognition';

/** 遅延認識 in one plan's year: what is charged of its actuarial losses, or of its past service cost. */

type Kind = UnrecognizedLayer['kind'];

/** opening + arising − amortization − settled = balance. */
export interface LayerOfYear extends LayerMovement {
  readonly kind: Kind;
  /** Charged at once, because the obligation that it belonged to was settled. */
  readonly settled: number;
}

const KEYS = {
  loss: {
    opening: 'unrecognizedLoss',
    amortization: 'lossAmortization',
    years: 'lossYears',
    method: 'lossMethod',
    start: 'lossStart',
  },
  'past service cost': {
    opening: 'unrecognizedPastServiceCost',
    amortization: 'pastServiceAmortization',
    years: 'pastServiceYears',
    method: 'pastServiceMethod',
    start: 'pastServiceMonths',
  },
} as const;

/** The opening layers, or the one balance where there are none. */
function openingLayers(precision: Precision, kind: Kind): Unrecognized[] {
  const { accounts } = precision;
  const keys = KEYS[kind];
  const layers = (accounts.layers ?? []).filter((layer) => layer.kind === kind && layer.balance !== 0);
  const given = accounts[keys.opening];
  const total = sumOf(layers, ({ balance }) => balance);
  if (layers.length > 0) precision.foot(keys.opening, given, total, 'layers');
  const isByLayer = accounts[keys.years] !== undefined && accounts[keys.method] !== 'declining';
  if (!isByLayer) return [{ balance: layers.length > 0 ? total : (given ?? 0) }];
  if (layers.length === 0 && given) throw refusal('accounts.needsLayers').at(term(keys.opening));
  return layers;
}

function monthsOf(accounts: PlanAccounts, kind: Kind): number {
  if (kind === 'loss') return accounts.lossStart === 'this year' ? 12 : 0;
  if (accounts.pastServiceCost && accounts.pastServiceMonths === undefined)
    throw neededFor('pastServiceMonths', 'pastServiceCost');
  return accounts.pastServiceMonths ?? 0;
}

/** By the plan's policy where it has one, and otherwise by the amount given. */
function amortized(
  precision: Precision,
  kind: Kind,
  layers: readonly Unrecognized[],
  arising: number,
): LayerMovement[] {
  const { accounts, decimals } = precision;
  const keys = KEYS[kind];
  const years = accounts[keys.years];
  const given = accounts[keys.amortization];
  if (years === undefined) {
    const idle = [keys.method, keys.start].find((key) => accounts[key]);
    if (idle) throw neededFor(keys.years, idle);
    const opening = layers[0].balance;
    const hasPast = opening !== 0 || accounts.layers?.some((layer) => layer.kind === kind && layer.balance !== 0);
    const amortization = hasPast ? needed(given, keys.amortization, keys.years) : (given ?? 0);
    return [{ opening, arising, amortization, balance: precision.tidy(opening + arising - amortization) }];
  }
  const fresh = { year: accounts.year, amount: arising, months: monthsOf(accounts, kind) };
  const moved = recognize(layers, fresh, { years, method: accounts[keys.method] ?? 'straight line', decimals });
  precision.foot(
    keys.amortization,
    given,
    sumOf(moved, ({ amortization }) => amortization),
    'amortization',
  );
  return moved;
}

/** The year of each layer of a kind. A settlement takes `share` of each, before the year's movement or after it. */
export function layersOfYear(precision: Precision, kind: Kind, arising: number, share: number): LayerOfYear[] {
  const atStart = precision.accounts.settlementTiming === 'start';
  const opening = openingLayers(precision, kind);
  const early = opening.map(({ balance }) => (atStart ? precision.round(share * balance) : 0));
  const remaining = opening.map((layer, at) => ({ ...layer, balance: layer.balance - early[at] }));
  return amortized(precision, kind, remaining, arising)
    .map((layer, at) => {
      const late = atStart ? 0 : precision.round(share * layer.balance);
      const balance = precision.tidy(layer.balance - late);
      return { ...layer, kind, opening: opening[at]?.balance ?? 0, settled: (early[at] ?? 0) + late, balance };
    })
    .filter(({ opening, arising, amortization }) => opening || arising || amortization);
}
