import type { AccountingStandard } from '../../core/accounting/accounts';
import { totalFigures, type YearFigures } from '../../core/accounting/figures';
import { round } from '../../core/rounding';
import { special } from '../keywords';
import { text } from '../messages';
import { Spill, stack, table, type Value, word } from '../result';
import { Vocabulary } from '../vocabulary';
import { ACCOUNTS_KEYS, LAYER_HEADERS, OPENING_KEYS } from './keys';
import { layerKind, standard as standardWord } from './keywords';
import { type LineKey, lineLabel } from './labels';
import type { NamedYearEnd } from './year-ends';

/** A year end as blocks: its figures, its layers, and the balances that it hands on. */

const ROWS: Readonly<Record<AccountingStandard, readonly (keyof YearFigures & LineKey)[]>> = {
  jgaap: [
    'serviceCost',
    'memberContributions',
    'interestCost',
    'expectedReturn',
    'lossAmortization',
    'pastServiceAmortization',
    'settlementLoss',
    'simplifiedExpense',
    'expense',
    'expectedObligation',
    'obligationLoss',
    'closingObligation',
    'expectedAssets',
    'assetLoss',
    'closingAssets',
    'actualReturn',
    'actuarialLoss',
    'closingUnrecognizedLoss',
    'closingUnrecognizedPastServiceCost',
    'openingProvision',
    'provision',
    'reportedProvision',
    'prepaidCost',
    'liability',
    'reportedLiability',
    'reportedAsset',
    'oci',
    'taxOnOci',
    'ociAfterTax',
    'accumulatedOci',
    'accumulatedOciAfterTax',
  ],
  ias19: [
    'serviceCost',
    'memberContributions',
    'pastServiceCost',
    'settlementLoss',
    'administrationCost',
    'interestCost',
    'interestIncome',
    'interestOnCeiling',
    'netInterest',
    'expense',
    'demographicLoss',
    'financialLoss',
    'experienceLoss',
    'obligationLoss',
    'assetLoss',
    'ceilingLoss',
    'remeasurementLoss',
    'closingObligation',
    'closingAssets',
    'actualReturn',
    'ceilingEffect',
    'liability',
    'reportedLiability',
    'reportedAsset',
    'oci',
    'taxOnOci',
    'ociAfterTax',
  ],
};

/** The mark for no figure. An empty cell would be read back as 0. */
const NONE = '-';

function isNamed(plans: readonly NamedYearEnd[]): boolean {
  return plans[0].name !== undefined;
}

function heading(plans: readonly NamedYearEnd[]): Value[] {
  return [word(ACCOUNTS_KEYS, 'plan'), ...plans.map(({ name }) => name)];
}

/** A value column for each plan. Plans with names are headed by them, and have a column of totals. */
export function figuresBlock(plans: readonly NamedYearEnd[], decimals: number | undefined): Spill {
  const { standard } = plans[0];
  const columns = [...plans.map(({ figures }) => figures), ...(isNamed(plans) ? [totalFigures(plans)] : [])];
  const rows = ROWS[standard].map((key) => [
    lineLabel(key, standard),
    ...columns.map(({ [key]: amount }) => (amount === undefined ? NONE : round(amount, decimals))),
  ]);
  if (isNamed(plans)) return new Spill('table', [[...heading(plans), text('word.total')], ...rows]);
  return new Spill(plans.length === 1 ? 'block' : 'table', rows);
}

/** Always the same keys, so that it can be pasted over last year's, then the layers that are left. */
export function closingBlock(plans: readonly NamedYearEnd[]): Spill {
  const keys = OPENING_KEYS.filter((key) => key !== 'closedUnder' || plans[0].standard === 'ias19');
  const rows = keys.map((key) => [
    word(ACCOUNTS_KEYS, key),
    ...plans.map(({ closing: { [key]: value } }) => {
      if (key === 'openingTaxRate' && value === 0) return word(special, 'zero');
      return typeof value === 'string' ? word(standardWord.words, value) : (value ?? NONE);
    }),
  ]);
  const balances = new Spill('table', isNamed(plans) ? [heading(plans), ...rows] : rows);
  const layers = plans.flatMap(({ name, closing }) =>
    (closing.layers ?? []).map((layer) => ({ ...layer, plan: name, kind: word(layerKind.words, layer.kind) })),
  );
  if (layers.length === 0) return balances;
  return stack(balances, table(LAYER_HEADERS, layers, withPlan(plans, LAYER_HEADERS.keys)));
}

/** The columns of a table, less `plan` where the plans have no names. */
export function withPlan<K extends string>(plans: readonly NamedYearEnd[], keys: readonly K[]): K[] {
  return keys.filter((key) => key !== 'plan' || isNamed(plans));
}

const MOVEMENT_HEADERS = new Vocabulary('unrecognized movement headers', {
  plan: ['制度'],
  kind: ['種類'],
  year: ['発生年度'],
  opening: ['期首残高'],
  arising: ['発生額'],
  amortization: ['費用処理額'],
  settled: ['終了による処理額'],
  closing: ['期末残高'],
  yearsLeft: ['残存年数'],
});

export function layersTable(plans: readonly NamedYearEnd[]): Spill {
  const rows = plans.flatMap(({ name, layers }) =>
    layers.map((layer) => ({ ...layer, plan: name, kind: word(layerKind.words, layer.kind), closing: layer.balance })),
  );
  return table(MOVEMENT_HEADERS, rows, withPlan(plans, MOVEMENT_HEADERS.keys));
}
