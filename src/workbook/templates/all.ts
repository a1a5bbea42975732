import type { Template } from '../template';
import { accounting } from './accounting';
import { alm } from './alm';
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
  amortization,
  premiums,
  publicPension,
  alm,
];
