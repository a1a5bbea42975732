import { argument, optional } from '../../cells/argument';
import * as read from '../../cells/numbers';
import { dbRules } from '../../cells/statutory/rules';

/** Arguments that the functions on the DB rules share. */

export const rules = optional(
  argument(
    'rules',
    '基準',
    dbRules,
    'A block that overrides any of the thresholds in DB_RULES',
    'DB_RULES の基準値を上書きするブロック',
  ),
);
export const minimum = argument(
  'minimumFunding',
  '最低積立基準額',
  read.nonNegative,
  'The minimum funding amount',
  '最低積立基準額',
);
export const normalContribution = optional(
  argument('normalContribution', '標準掛金', read.nonNegative, "A year's normal contributions", '1年分の標準掛金額'),
);

export const floorRate = argument(
  'floorRate',
  '下限予定利率',
  read.rate,
  'The floor rate (下限予定利率)',
  '告示の下限予定利率',
);
export const marketValue = argument(
  'marketValue',
  '時価',
  read.nonNegative,
  'The fund at market value',
  '積立金の時価',
);
