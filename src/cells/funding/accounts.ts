import { blockOf } from '../block';
import { Fields } from '../fields';
import { number } from '../numbers';
import { TIMINGS, YEARLY } from './scenario';

/** What a fund took in and paid out in a year that has passed. */

const ACCOUNT_FIELDS = {
  openingFund: [number, '期初積立金'],
  closingFund: [number, '期末積立金'],
  fundReturn: YEARLY.fundReturn,
  normalContributions: [number, '標準掛金'],
  specialContributions: [number, '特別掛金'],
  benefits: [number, '給付額'],
  ...TIMINGS,
} as const;
const REQUIRED = ['openingFund', 'normalContributions', 'benefits'] as const;

export const accounts = blockOf(new Fields('accounts keys', ACCOUNT_FIELDS), REQUIRED);
export const censusAccounts = blockOf(
  new Fields('census accounts keys', { ...ACCOUNT_FIELDS, pensionsPaid: [number, 'うち受給権者への給付額'] }),
  REQUIRED,
);
