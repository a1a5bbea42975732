import type { Template } from '../template';
import { alm } from './alm';
import { simplifiedAccounting } from './accounting/simplified';
import { accounting } from './accounting/year-end';
import { amortization } from './amortization';
import { recalculation } from './funding-year/recalculation';
import { statutoryYearEnd } from './funding-year/year-end';
import { premiums } from './premiums';
import { publicPension } from './public-pension';
import { valuation } from './valuation';

/** What the pane offers, and what the workbooks in `assets/` are made from. */
export const TEMPLATES: readonly Template[] = [
  valuation,
  statutoryYearEnd,
  recalculation,
  accounting,
  simplifiedAccounting,
  amortization,
  premiums,
  publicPension,
  alm,
];
