/**
 * What a parameter of one of Excel's functions takes in a formula from before dynamic arrays.
 *
 * - `value`: one value, unless the call is inside an `array` parameter.
 * - `single`: one value. Inside an `array` parameter, Excel's behaviour is irregular.
 * - `branch`: whatever is wanted of the call itself.
 * - `range`: a reference as it stands, though an expression there works on single values.
 * - `array`: anything, worked out for every cell.
 */
export type Parameter = 'value' | 'single' | 'branch' | 'range' | 'array';

const LETTERS: Readonly<Record<string, Parameter>> = { v: 'value', s: 'single', b: 'branch', r: 'range', a: 'array' };

/** A letter for each parameter; those in brackets repeat. */
const SIGNATURES: Readonly<Record<string, string>> = {
  '(v)': `ABS ACOS ADDRESS ASC ASIN ATAN ATAN2 BINOM.DIST BINOMDIST CEILING CEILING.MATH CHAR CLEAN CODE COMBIN
    CONCATENATE COS DATE DATEDIF DATEVALUE DAY DAYS DAYS360 DB DDB DOLLAR ERROR.TYPE EVEN EXACT EXP FACT FIND FIXED FLOOR
    FLOOR.MATH FV HOUR INT IPMT ISBLANK ISERR ISERROR ISLOGICAL ISNA ISNONTEXT ISNUMBER ISTEXT LEFT LEN LN LOG LOG10
    LOGNORM.DIST LOGNORM.INV LOWER MID MINUTE MOD MONTH NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NORMDIST NORMINV
    NORMSDIST NORMSINV NOT NPER ODD PMT POISSON POISSON.DIST POWER PPMT PROPER PV RATE REPLACE REPT RIGHT ROUND ROUNDDOWN
    ROUNDUP SEARCH SECOND SIGN SIN SLN SQRT SUBSTITUTE SYD TAN TEXT TIME TRIM TRUNC UPPER VALUE WEEKDAY YEAR`,
  '(s)': 'IFERROR IFNA INDIRECT',
  's(b)': 'IF CHOOSE',
  '(r)': `AND AREAS AVEDEV AVERAGE AVERAGEA COLUMN CONCAT COUNT COUNTA COUNTBLANK DAVERAGE DCOUNT DCOUNTA DEVSQ DGET DMAX
    DMIN DSUM GEOMEAN HARMEAN ISREF KURT MAX MAXA MEDIAN MIN MINA N OR PRODUCT ROW SINGLE SKEW STDEV STDEV.P STDEV.S
    STDEVP SUM SUMSQ T TEXTJOIN VAR VAR.P VAR.S VARP XOR ANCHORARRAY`,
  '(a)': `CHOOSECOLS CHOOSEROWS COLUMNS CORREL COVAR COVARIANCE.P COVARIANCE.S DROP EXPAND FILTER FREQUENCY GROWTH HSTACK
    INTERCEPT LINEST LOGEST MDETERM MINVERSE MMULT MODE MODE.SNGL PEARSON ROWS RSQ SLOPE SORT SORTBY SUMPRODUCT SUMX2MY2
    SUMX2PY2 SUMXMY2 TAKE TOCOL TOROW TREND UNIQUE VSTACK XIRR XNPV LET _CONSTANT _WHOLE`,
  'v(a)': 'LOOKUP FORECAST FORECAST.LINEAR',
  'v(r)': 'NPV RANK RANK.EQ RANK.AVG XLOOKUP XMATCH',
  'vr(v)': 'MATCH',
  'sr(s)': 'VLOOKUP HLOOKUP',
  'a(s)': 'INDEX',
  'a(v)': 'IRR MIRR',
  'r(v)': `OFFSET LARGE SMALL PERCENTILE PERCENTILE.INC PERCENTILE.EXC PERCENTRANK QUARTILE QUARTILE.INC QUARTILE.EXC
    TRIMMEAN`,
  '(rv)': 'COUNTIF COUNTIFS SUMIF AVERAGEIF',
  'r(rv)': 'SUMIFS AVERAGEIFS MAXIFS MINIFS',
};

const BY_NAME = new Map(
  Object.entries(SIGNATURES).flatMap(([signature, names]) =>
    names.split(/\s+/).map((name) => [name, signature.split(/[()]/)] as const),
  ),
);

/** Undefined for a function that is not listed. `name` is in upper case, as the engine knows it. */
export function parameterOf(name: string, at: number): Parameter | undefined {
  if (name.startsWith('_XLDUDF_')) return 'range';
  const [first, repeated] = BY_NAME.get(name) ?? [];
  return repeated ? LETTERS[first?.[at] ?? repeated[(at - (first?.length ?? 0)) % repeated.length]] : undefined;
}
