import type { AccountingStandard, UnrecognizedLayer } from '../../core/accounting/accounts';
import type { Statements } from '../../core/accounting/journal';
import type { NoteName } from '../../core/accounting/notes';
import type { RecognitionMethod, RecognitionStart } from '../../core/accounting/recognition';
import type { SimplifiedMethod } from '../../core/accounting/simplified';
import { keyword } from '../vocabulary';

const IAS_19 = ['IAS19', 'IFRS', 'IAS第19号'] as const;
const START = ['期首', '期初', 'beginning'] as const;

export const standard = keyword<AccountingStandard>('accounting standard', {
  jgaap: ['日本基準', 'Japanese GAAP', 'ASBJ 26'],
  ias19: IAS_19,
});

export const statements = keyword<Statements>('financial statements', {
  separate: ['個別', '単体'],
  consolidated: ['連結'],
  ias19: IAS_19,
});

export const measurement = keyword('obligation method', { actuarial: ['原則法'], simplified: ['簡便法'] });

export const recognitionMethod = keyword<RecognitionMethod>('recognition method', {
  'straight line': ['定額法', '定額'],
  declining: ['定率法', '定率', 'declining balance'],
});

export const recognitionStart = keyword<RecognitionStart>('recognition start', {
  'next year': ['翌期', '翌年度'],
  'this year': ['当期', '当年度', '発生年度'],
});

export const cashTiming = keyword('cash timing', { start: START, middle: ['期央'], end: ['期末'] });
export const settlementTiming = keyword('settlement timing', { start: START, end: ['期末'] });

export const layerKind = keyword<UnrecognizedLayer['kind']>('unrecognized kind', {
  loss: ['数理計算上の差異', 'actuarial loss'],
  'past service cost': ['過去勤務費用'],
});

export const simplifiedMethod = keyword<SimplifiedMethod>('simplified method', {
  'leaving benefits': ['要支給額'],
  factors: ['要支給額×係数', '係数'],
  'leaving index': ['要支給額×比較指数'],
  'funding liability': ['数理債務'],
  'funding index': ['数理債務×比較指数'],
});

/** In the order of the regulation. */
export const note = keyword<NoteName>('note', {
  obligation: ['退職給付債務'],
  assets: ['年金資産'],
  simplified: ['簡便法'],
  ceiling: ['資産上限額'],
  'balance sheet': ['貸借対照表'],
  expense: ['退職給付費用'],
  oci: ['その他の包括利益', '退職給付に係る調整額'],
  'accumulated oci': ['その他の包括利益累計額', '退職給付に係る調整累計額'],
});
