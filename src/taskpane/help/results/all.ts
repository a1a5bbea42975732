import { ACCOUNTING } from './accounting';
import { DB_RULES } from './db-rules';
import { EXPERIENCE } from './experience';
import type { Results } from './explained';
import { FUNDING } from './funding';
import { INTEREST } from './interest';
import { LIFE } from './life';
import { PLAN } from './plan';
import { PUBLIC_PENSION } from './public-pension';
import { RISK } from './risk';
import { STATUTORY } from './statutory';
import { TOOLS } from './tools';
import { YEAR_END } from './year-end';

export const RESULTS: Results = {
  ...INTEREST,
  ...LIFE,
  ...PLAN,
  ...FUNDING,
  ...RISK,
  ...STATUTORY,
  ...DB_RULES,
  ...ACCOUNTING,
  ...YEAR_END,
  ...EXPERIENCE,
  ...PUBLIC_PENSION,
  ...TOOLS,
};
