// Which arguments hold which keys, and where and with what the functions without a plan are tried.
// Keywords need no values here: they come from their vocabularies.
import { WITHOUT_A_PLAN } from '../compatibility/calls/all';
import { type Drawers, table } from '../compatibility/calls/call';
import { span } from '../compatibility/calls/draw';
import { STATUTORY_DRAWERS, STATUTORY_VALUES } from './statutory';
import { RISK_BLOCKS, RISK_DRAWERS, RISK_VALUES } from './risk';
import { ACCOUNTING_BLOCKS, ACCOUNTING_DRAWERS, ACCOUNTING_VALUES } from './accounting';

/** A new function needs a way to draw good calls. The released functions have theirs already. */
export const DRAWERS: Drawers = {
  CHOOSE_TABLE: (draw) => ({
    tables: table({ age: [60, 61], 'male qx': draw.reals(2, 0.1, 0.2), 'female qx': draw.reals(2, 0.05, 0.1) }),
    choice: draw.pick('male', 'female'),
    language: draw.option('en', 'ja'),
  }),
  ...WITHOUT_A_PLAN,
  ...STATUTORY_DRAWERS,
  ...RISK_DRAWERS,
  ...ACCOUNTING_DRAWERS,
};

/** For each set of keys or headers, the arguments that read it, as FUNCTION.argument. */
export const BLOCKS: Record<string, RegExp> = {
  ...ACCOUNTING_BLOCKS,
  'curve keys': /\.(rate|curve)$/,
  'curve headers': /\.(rate|curve)$/,
  'plan keys': /\.plan$/,
  'plan table headers': /\.plan$/,
  'basis keys': /\.basis$/,
  'basis table headers': /\.(basis|crude)$/,
  'census headers': /\.(census|details)$/,
  'census accounts keys': /^CENSUS_GAIN_LOSS\.accounts$/,
  'life table headers': /(?<!CHOOSE_TABLE)\.(table\d?|tables|ultimate|spouseTable|expectations)$/,
  'mortality law keys': /\.(table\d?|ultimate|spouseTable)$/,
  'improvement headers': /\.improvement$/,
  'policy keys': /\.policy$/,
  'policy table headers': /\.policy$/,
  'form keys': /^FORM_FACTOR\.(from|to)$/,
  'valuation keys': /^(?!FIRST_CROSSING|SIMULATE).*\.(values\d?|before|after)$/,
  'projected valuation headers': /^PROJECT_FUND\.values$/,
  'scenario keys': /^(PROJECT_FUND|FUND_LIMIT)\.scenario$/,
  'scenario table headers': /^PROJECT_FUND\.scenario$/,
  'accounts keys': /^GAIN_LOSS\.accounts$/,
  'layer headers': /^AMORTIZE_LAYERS\.layers$/,
  'DB rules keys': /^(DISCONTINUANCE|GOING_CONCERN|RISK_AMOUNT|SPECIAL_CONTRIBUTIONS).*\.rules$/,
  'flexible amortization headers': /^SPECIAL_CONTRIBUTIONS\.rules$/,
  'special layer headers': /^RESET_SPECIAL\.layers$/,
  'minimum funding headers': /^DC_TRANSFER\.amounts/,
  'asset keys': /\.assets$/,
  'snapshot headers': /\.snapshots$/,
  'award rules keys': /^(AWARD_BREAKDOWN|\w+_PENSION)\.rules$/,
  'pensions headers': /^PROJECT_SCHEME\.pensions$/,
  'new awards headers': /^PROJECT_SCHEME\.awards$/,
  'scheme assumptions keys': /^PROJECT_SCHEME\.assumptions$/,
  'scheme assumptions headers': /^PROJECT_SCHEME\.assumptions$/,
  'scheme years headers': /^PROJECT_SCHEME\.years$/,
  'balance projection headers': /_BALANCE_.*\.projection$/,
  ...RISK_BLOCKS,
};

/** Values for what no drawn call gives, by a pattern of FUNCTION.input. A column's values are lists. */
export const MORE_VALUES: [RegExp, any[]][] = [
  ...RISK_VALUES,
  [/^CHOOSE_TABLE\.choice$/, ['male', 'female']],
  ...STATUTORY_VALUES,
  ...ACCOUNTING_VALUES,
  [/\[(dx|ex)\]$/, [[30.5]]],
  [/\[(qx|px)\]$/, [[0.3]]],
  [/\[lx\]$/, [span(0, 120).map((age) => 900.5 * 0.97 ** age)]],
  [/\.makeham [ab]$/, [0.0001, 0.0002]],
  [/\.makeham c$/, [1.08, 1.09]],
  [/\.limiting age$/, [110, 112]],
  [/\.power$/, [0.8, 1.2]],
  [/\.\w+\.fund$/, [40000, 50000]],
  [/\.\w+\.(pv )?(entrant )?member contributions$/, [100, 200]],
  [/\[(fund|(pv )?(entrant )?member contributions)\]$/, [[100.5]]],
  [/^(ACTUAL_EXPECTED\.basis|GRADUATE\.crude)\[service\]$/, [span(0, 15)]],
  [/^(ACTUAL_EXPECTED\.basis|GRADUATE\.crude)\[sex\]$/, [['male']]],
  [/^(ACTUAL_EXPECTED\.basis|GRADUATE\.crude)\[group\]$/, [['staff']]],
  [/^(ACTUAL_EXPECTED\.basis|GRADUATE\.crude)\[/, [[0.011, 0.013, 0.012]]],
  [/\.snapshots\[group\]$/, [['a', 'b']]],
  [/^PAY_SCALE\.census\[(service months|leaving benefit|exit cause)\]$/, [[2, 3]]],
  [/^PAY_SCALE\.census\[exit date\]$/, [[45_000]]],
  [/^PAY_SCALE\.census\[(service|accrued|pension|start age|term|guarantee|id|(retirement|spouse) age)\]$/, [[2, 3]]],
  [/^PAY_SCALE\.census\[(hire|retirement|spouse birth) date\]$/, [[45_000]]],
  [/^PAY_SCALE\.census\[status\]$/, [['active', 'active', 'active', 'pensioner']]],
  [/^PAY_SCALE\.census\[(benefit|form)\]$/, [['lump sum']]],
  [/^FUND_LIMIT\.scenario\.(pay rise|benefit rise|special rate)$/, [0.01, 0.02]],
];
