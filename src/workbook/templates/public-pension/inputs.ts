import { AWARD_KEYS } from '../../../cells/public-pension/rules';
import { ASSUMPTION_HEADERS, AWARD_HEADERS, PENSION_HEADERS, YEAR_HEADERS } from '../../../cells/public-pension/scheme';
import { BUILT_IN_TABLES } from '../../../core/life/built-in';
import { span } from '../../../core/numeric';
import { round } from '../../../core/rounding';
import { parseArea } from '../../address';
import { FORMATS, LOOKS } from '../../looks';
import { type Entered, f, type Line, repeat, type SheetPlan } from '../../template';
import type { Wording } from '../wording';
import { sheetOf, YEARS } from './layout';

const { amount, percent, plain } = FORMATS;

function kinds(w: Wording): { oldAge: string; disability: string; survivor: string } {
  return {
    oldAge: w.say('old age', '退職'),
    disability: w.say('disability', '障害'),
    survivor: w.say('survivor', '遺族'),
  };
}

export function awardsSheet(w: Wording): SheetPlan {
  const sheet = sheetOf(w, w.say('New awards', '新規裁定'), [30, 12, 10, 15, 15, 13, 3, 17, 10, 10]);
  const key = (name: (typeof AWARD_KEYS.keys)[number], value: number, format = amount): Line =>
    w.key(AWARD_KEYS, name, value, format);
  const { oldAge, disability, survivor } = kinds(w);
  const cases: [kind: string, age: number, count: number, pay: number, months: number, duty: boolean][] = [
    [oldAge, 65, 26_000, 520_000, 420, false],
    [disability, 45, 900, 430_000, 260, false],
    [disability, 40, 30, 400_000, 200, true],
    [survivor, 75, 11_000, 480_000, 410, false],
    [survivor, 42, 40, 400_000, 220, true],
  ];
  const award = (kind: string, row: number, part: string): Entered => {
    const member = `Award_rules,H${row},I${row}`;
    if (kind === oldAge) return f(`PENSION.OLD_AGE_PENSION(${member},0,"${part}")`);
    return f(
      kind === disability
        ? `PENSION.DISABILITY_PENSION(${member},J${row},0,"${part}")`
        : `PENSION.SURVIVOR_PENSION(${member},J${row},10%,0,"${part}")`,
    );
  };
  const rows = cases.map(([kind, age, count], at) => [
    kind,
    age,
    count,
    award(kind, 5 + at, 'earnings'),
    award(kind, 5 + at, 'occupational'),
    kind === oldAge ? 40_000 : 0,
  ]);
  sheet.inputTable(
    'A4',
    [w.words(AWARD_HEADERS, ['kind', 'age', 'count', 'earnings', 'occupational', 'supplement']), ...rows],
    ['General', plain, ...repeat(amount, 4)],
    'New_awards',
  );
  sheet.look('D5:E9', LOOKS.notInput);
  sheet.inputTable(
    'H4',
    [
      [w.say('monthly pay', '平均標準報酬額'), w.say('months', '月数'), w.say('duty', '公務')],
      ...cases.map((row) => row.slice(3)),
    ],
    [amount, plain, 'General'],
  );
  return sheet
    .heading('A11', w.say('Rules', '給付ルール'))
    .figures(
      'A12',
      [
        key('earningsRate', 0.005481, '0.000000'),
        key('occupationalRate', 0.001096, '0.000000'),
        key('dutySurvivorRate', 0.002466, '0.000000'),
        key('gradeFactor', 1.05, '0.00'),
        key('gradeShare', 0.65, '0%'),
        key('bonusDivisor', 1.3, '0.00'),
        key('deductionRate', 0.45, '0%'),
        key('basicPension', 790_000),
        key('childSupplement', 230_000),
        key('minimumEarnings', 590_000),
        key('minimum grades 1-2', 2_600_000),
        key('minimum grade 3', 2_300_000),
        key('minimumSurvivor', 1_000_000),
      ],
      'Award_rules',
    );
}

export function pensionsSheet(w: Wording): SheetPlan {
  const { oldAge, disability, survivor } = kinds(w);
  const { table } = BUILT_IN_TABLES.JP23M;
  const cohort = (kind: string, first: number, entering: number, earnings: number): Entered[][] =>
    span(first, 99).map((age) => {
      const count = Math.round((entering * table.survivors(age)) / table.survivors(first));
      const old = Math.max(0, age - 70);
      const frozen = kind === oldAge && age >= 80 ? [Math.round(count / 5), 1_600_000, 1_480_000] : [0, 0, 0];
      return [
        kind,
        age,
        count,
        earnings,
        earnings / 5,
        kind === oldAge ? 40_000 : 0,
        400,
        Math.min(200, 8 * old),
        round(Math.min(0.6, 0.025 * old), 3),
        ...frozen,
      ];
    });
  const header = w.words(PENSION_HEADERS, [
    'kind',
    'age',
    'count',
    'earnings',
    'occupational',
    'supplement',
    'months',
    'months before 1961',
    'additionalShare',
    'protectedCount',
    'protectedAmount',
    'unprotectedAmount',
  ]);
  const rows = [
    header,
    ...cohort(oldAge, 65, 25_000, 1_250_000),
    ...cohort(disability, 45, 500, 750_000),
    ...cohort(survivor, 75, 12_000, 850_000),
  ];
  const sheet = sheetOf(
    w,
    w.say('Pensions in payment', '受給者'),
    [12, 7, ...repeat(14, 5), ...repeat(22, 5)],
    w.say('At the end of 2009. Amounts are per head.', '2009年度末。金額は1人あたりです。'),
  );
  return sheet.inputTable(
    'A5',
    rows,
    ['General', plain, ...repeat(amount, 6), FORMATS.share, ...repeat(amount, 3)],
    'Opening_pensions',
  );
}

export function assumptionsSheet(w: Wording): SheetPlan {
  const sheet = sheetOf(w, w.say('Assumptions', '前提'), [12, 14, 20, 22]);
  const growth = YEARS.map((year) => [
    year,
    0.01,
    round(1.02 ** (year - 2010), 4),
    round(Math.max(0.6, 0.993 ** (year - 2010)), 4),
  ]);
  sheet.inputTable(
    'A4',
    [w.words(ASSUMPTION_HEADERS, ['kind', 'startAge']), [kinds(w).oldAge, 65]],
    ['General', plain],
  );
  sheet.inputTable(
    'A7',
    [w.words(ASSUMPTION_HEADERS, ['year', 'revision', 'awardIndex', 'awardVolume']), ...growth],
    [plain, percent, '0.0000', '0.0000'],
  );
  const ages = span(39, 110);
  const top = 9 + YEARS.length;
  sheet.inputTable(
    `A${top}`,
    [
      w.words(ASSUMPTION_HEADERS, ['age', 'cessation']),
      ...ages.map((age) => [age, round(Math.min(1, 0.002 + 0.008 * 1.105 ** (age - 65)), 5)]),
    ],
    [plain, '0.00000'],
  );
  sheet.names.push({ name: 'Scheme_assumptions', area: parseArea(`A4:D${top + ages.length}`) });
  return sheet;
}

export function membersSheet(w: Wording): SheetPlan {
  const rows = YEARS.map((year, at) => {
    const members = Math.round(1_050_000 * Math.max(0.6, 0.993 ** at));
    const grown = (first: number): number => round(first * 1.02 ** at, -3);
    return [
      year,
      members,
      Math.round(0.45 * members),
      grown(380_000),
      f(`B${5 + at}*H${5 + at}`),
      grown(6_000_000_000),
      grown(6_400_000),
    ];
  });
  const sheet = sheetOf(w, w.say('Members', '組合員'), [8, 18, 18, 13, 22, 18, 3, 16]);
  sheet.inputTable(
    'A4',
    [
      w.words(YEAR_HEADERS, ['year', 'members', 'spouses', 'unitCost', 'payroll', 'expenses']),
      ...rows.map((row) => row.slice(0, 6)),
    ],
    [plain, ...repeat(amount, 5)],
    'Scheme_years',
  );
  sheet.look(`E5:E${4 + YEARS.length}`, LOOKS.notInput);
  return sheet.inputTable(
    'H4',
    [[w.say('pay per head', '1人あたり報酬')], ...rows.map((row) => row.slice(6))],
    [amount],
  );
}
