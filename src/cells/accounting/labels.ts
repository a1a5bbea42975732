import type { AccountingStandard } from '../../core/accounting/accounts';
import type { Account, Statements } from '../../core/accounting/journal';
import type { Text } from '../../core/errors';
import { TERMS } from '../../core/messages/accounting-terms';
import { word } from '../result';
import { Vocabulary } from '../vocabulary';
import { ACCOUNTS_KEYS } from './keys';

/** The lines of results, worksheets and notes. A figure that the accounts take keeps its name from there. */
const LINES = new Vocabulary('pension accounts lines', {
  expense: ['退職給付費用'],
  settlementLoss: ['退職給付制度終了損益'],
  simplifiedExpense: ['簡便法で計算した退職給付費用'],
  expectedObligation: ['期末の退職給付債務 (予測)'],
  expectedAssets: ['期末の年金資産 (予測)'],
  actuarialLoss: ['数理計算上の差異の発生額'],
  closingUnrecognizedLoss: ['期末の未認識数理計算上の差異'],
  closingUnrecognizedPastServiceCost: ['期末の未認識過去勤務費用'],
  liability: ['退職給付に係る負債 (純額)'],
  reportedLiability: ['退職給付に係る負債'],
  reportedAsset: ['退職給付に係る資産'],
  provision: ['退職給付引当金 (純額)'],
  reportedProvision: ['退職給付引当金'],
  prepaidCost: ['前払年金費用'],
  oci: ['退職給付に係る調整額 (税効果控除前)'],
  taxOnOci: ['税効果額'],
  ociAfterTax: ['退職給付に係る調整額'],
  accumulatedOci: ['退職給付に係る調整累計額 (税効果控除前)'],
  accumulatedOciAfterTax: ['退職給付に係る調整累計額'],
  netInterest: ['利息純額'],
  interestOnCeiling: ['資産上限額の影響に係る利息'],
  ceilingLoss: ['資産上限額の影響の変動'],
  ceilingEffect: ['資産上限額の影響'],
  remeasurementLoss: ['再測定による損失'],
  returnAboveInterest: ['制度資産に係る収益 (利息収益を除く)'],
  obligation: ['退職給付債務'],
  planAssets: ['年金資産'],
  openingBalance: ['期首残高'],
  expectedBalance: ['期末残高 (予測)'],
  closingBalance: ['期末残高'],
  benefitsPaid: ['退職給付の支払額'],
  settlement: ['制度の終了・清算'],
  other: ['その他'],
  total: ['合計'],
  fundedObligation: ['積立型制度の退職給付債務'],
  fundedDeficit: ['積立型制度の差引額'],
  unfundedObligation: ['非積立型制度の退職給付債務'],
  deficit: ['未積立退職給付債務'],
  netAmount: ['貸借対照表に計上された負債と資産の純額'],
  netReported: ['負債と資産の純額'],
  actuarialDifferences: ['数理計算上の差異'],
  pastService: ['過去勤務費用'],
  surplus: ['積立超過の振替'],
});

/** Lines of the notes in which a gain is positive. Japanese has one word for both signs. */
const GAINS = new Vocabulary('pension accounts gains', {
  actuarialGain: ['数理計算上の差異の発生額'],
  obligationGain: ['数理計算上の差異'],
  demographicGain: [TERMS.demographicLoss],
  financialGain: [TERMS.financialLoss],
  experienceGain: [TERMS.experienceLoss],
  ceilingGain: ['資産上限額の影響の変動'],
});

export type LineKey = (typeof GAINS.keys)[number] | (typeof LINES.keys)[number] | (typeof ACCOUNTS_KEYS.keys)[number];

/** Where IFRS has another Japanese word. */
const IAS_19_LINES = new Vocabulary('IAS 19 lines', {
  obligation: ['確定給付制度債務'],
  planAssets: ['制度資産'],
  closingObligation: ['期末の確定給付制度債務'],
  closingAssets: ['期末の制度資産'],
  serviceCost: ['当期勤務費用'],
  pastServiceCost: ['過去勤務費用'],
  settlementLoss: ['清算損益'],
  expense: ['確定給付費用'],
  obligationLoss: ['数理計算上の差異'],
  assetLoss: ['制度資産の再測定による損失'],
  fundedObligation: ['積立型の確定給付制度債務'],
  unfundedObligation: ['非積立型の確定給付制度債務'],
  netAmount: ['確定給付負債 (資産) の純額'],
  oci: ['その他の包括利益 (税効果控除前)'],
  ociAfterTax: ['その他の包括利益'],
});

export function lineLabel(key: LineKey, standard: AccountingStandard): Text {
  const sets: Vocabulary<string>[] = [...(standard === 'ias19' ? [IAS_19_LINES] : []), LINES, GAINS];
  return word<string>(sets.find(({ keys }) => keys.includes(key)) ?? ACCOUNTS_KEYS, key);
}

/** A label as it begins a line of a printed table. */
export function capitalized({ en, ja }: Text): Text {
  return { en: (en[0].toUpperCase() + en.slice(1)).replace(/\boci\b/i, 'OCI'), ja };
}

const ACCOUNT_NAMES = new Vocabulary('journal accounts', {
  retirementBenefitExpense: ['退職給付費用'],
  netInterest: ['利息純額'],
  settlementLoss: ['退職給付制度終了損益'],
  provisionForRetirementBenefits: ['退職給付引当金'],
  prepaidPensionCost: ['前払年金費用'],
  retirementBenefitLiability: ['退職給付に係る負債'],
  retirementBenefitAsset: ['退職給付に係る資産'],
  remeasurementsInOci: ['退職給付に係る調整額'],
  otherComprehensiveIncome: ['その他の包括利益'],
  deferredTaxAsset: ['繰延税金資産'],
  cash: ['現金預金'],
  transfers: ['その他の増減の相手勘定'],
});

export function accountName(account: Account, statements: Statements): Text {
  const isSeparate = statements === 'separate';
  const names: Record<Account, (typeof ACCOUNT_NAMES.keys)[number]> = {
    expense: 'retirementBenefitExpense',
    netInterest: 'netInterest',
    settlementLoss: 'settlementLoss',
    liability: isSeparate ? 'provisionForRetirementBenefits' : 'retirementBenefitLiability',
    asset: isSeparate ? 'prepaidPensionCost' : 'retirementBenefitAsset',
    oci: statements === 'ias19' ? 'otherComprehensiveIncome' : 'remeasurementsInOci',
    deferredTax: 'deferredTaxAsset',
    cash: 'cash',
    transfers: 'transfers',
  };
  return capitalized(word(ACCOUNT_NAMES, names[account]));
}
