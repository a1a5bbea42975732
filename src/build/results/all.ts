import { ACCOUNTING } from './accounting';
import { EXPERIENCE } from './experience';
import type { Results } from './explained';
import { FUNDING } from './funding';
import { LIFE } from './life';
import { PLAN } from './plan';
import { PUBLIC_PENSION } from './public-pension';
import { RISK } from './risk';
import { STATUTORY } from './statutory';

export const RESULTS: Results = {
  ...LIFE,
  ...PLAN,
  ...FUNDING,
  ...RISK,
  ...STATUTORY,
  ...ACCOUNTING,
  ...EXPERIENCE,
  ...PUBLIC_PENSION,
};
