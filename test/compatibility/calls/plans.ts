import { type Block, block, type Columns, defined, type Drawers, table } from './call';
import { AGE_CONVENTIONS, deathRates, FRACTIONAL, rateOrCurve, serial, SERVICE_CONVENTIONS, survivors } from './common';
import { type Draw, span, tidy } from './draw';
import { accounts, dbRules } from './funding';

export const CAUSES = ['withdrawal', 'death', 'disability', 'retirement'];
const ATTRIBUTIONS = ['straight line', 'benefit formula', 'levelled', 'accrued benefit'];
const ACCUMULATING = [['average pay', 'total pay'], ['points'], ['cash balance']];
/** The keys for which the release refuses a blank. */
const MUST_SAY = /factor|multiple|conversion rate/;

type Terms = Record<string, any>;

/** What the plan, the basis and the census of one call must agree on. */
interface Setting {
  draw: Draw;
  whole: boolean;
  retirementAge: number;
  bases: string[];
  bySex: boolean;
  dated: boolean;
}

function eligibility(draw: Draw): Terms {
  const causes = CAUSES.filter(() => draw.chance(0.6));
  return {
    'paid on': draw.maybe(causes.join(', ') || 'all', 0.4),
    ...draw.some({ 'minimum service': draw.whole(1, 10) }, 0.35),
    ...draw.some(
      { 'service below': draw.whole(20, 35), 'minimum age': draw.whole(35, 50), 'age below': draw.whole(54, 62) },
      0.1,
    ),
  };
}

function amount(draw: Draw, base: string, causes: string): Terms {
  const size = base === 'flat' ? 400 : 1;
  const growing = ['flat', 'final pay', 'final average pay', 'average pay'].includes(base);
  const multiples: Terms[] = growing
    ? [
        { 'multiple per year': tidy(size * draw.real(0.05, 0.15)) },
        { 'multiple per year': tidy(size * draw.real(0.05, 0.15)), multiple: tidy(size * draw.real(0.2, 1)) },
        { multiple: 'scale' },
        { 'multiple per year': 'accrual' },
        { multiple: tidy(size * draw.real(1, 3)) },
      ]
    : [{}, { multiple: draw.real(0.1, 1.2) }];
  const factor = () =>
    draw.pick<unknown>(draw.real(0.5, 1), draw.real(0.5, 1.3), 'vesting', 'vesting', 'early', 'early', 'scale');
  const factors = CAUSES.filter((cause) => causes === 'all' || causes.includes(cause)).map((cause) => [
    `${cause} factor`,
    factor(),
  ]);
  const own: Record<string, Terms> = {
    'final average pay': { 'average years': draw.pick(2, 3, 5) },
    points: {
      'points per year': draw.option<unknown>(draw.real(10, 30), 'points'),
      'unit price': draw.maybe(draw.real(1.5, 3), 0.7),
    },
    'cash balance': {
      'pay credit': draw.pick<unknown>(draw.real(0.04, 0.1), 'accrual'),
      'interest credit': draw.maybe(draw.real(0.005, 0.04), 0.8),
      ...draw.some(
        {
          'pay credit timing': draw.pick('advance', 'arrears'),
          'interest floor': draw.real(0.01, 0.02),
          'interest cap': draw.real(0.021, 0.03),
        },
        0.35,
      ),
    },
  };
  return {
    'benefit base': base,
    ...draw.pick(...multiples),
    ...own[base],
    ...draw.some({ factor: factor(), ...Object.fromEntries(factors) }, 0.15),
    ...draw.some(
      {
        'service cap': draw.whole(15, 32),
        'whole years': 'yes',
        floor: draw.real(100, 500),
        cap: draw.real(900, 2000),
      },
      0.15,
    ),
    ...draw.maybe(
      { 'future accrual change': draw.pick(-1, -0.3, 0.2), 'years since change': draw.maybe(draw.whole(1, 6)) },
      0.1,
    ),
  };
}

function payout({ draw, retirementAge }: Setting): Terms {
  const form = draw.pick('lump sum', 'lump sum', 'annuity certain', 'life annuity', 'life annuity');
  const deferral = draw.maybe(
    { 'start age': retirementAge + draw.pick(0, 0, 3), 'deferral interest': draw.maybe(draw.real(0.005, 0.03)) },
    form === 'lump sum' ? 0.15 : 0.6,
  );
  if (form === 'lump sum') return { form: draw.maybe(form), ...deferral };
  if (draw.chance(0.1)) return { form, 'annuity factor': draw.pick<unknown>(draw.real(8, 15), 'annuity') };
  const pension = {
    form,
    ...deferral,
    ...draw.maybe({
      'conversion rate': draw.pick<unknown>(draw.real(0.01, 0.04), draw.real(0.01, 0.04), 'zero'),
      'lump sum take up': draw.maybe(draw.real(0.1, 0.8)),
    }),
    ...draw.some(
      {
        frequency: draw.pick(2, 4, 6, 12),
        timing: draw.pick('advance', 'arrears'),
        'pension growth': draw.real(0.005, 0.02),
      },
      0.35,
    ),
  };
  if (form === 'annuity certain') return { ...pension, term: draw.whole(10, 20) };
  const guarantee = draw.maybe(draw.whole(5, 15));
  return {
    ...pension,
    guarantee,
    'guaranteed in deferral': guarantee && deferral && draw.option('yes', 'no'),
    term: draw.maybe(draw.whole(18, 25), 0.15),
    'spouse share': draw.maybe(draw.real(0.3, 0.7), 0.25),
  };
}

function plan(setting: Setting): Block {
  const { draw, bases, retirementAge } = setting;
  const benefits = bases.map((base, at) => {
    const who = eligibility(draw);
    return defined<Terms>({
      benefit: `benefit ${'ABC'[at]}`,
      ...who,
      ...amount(draw, base, who['paid on'] ?? 'all'),
      ...payout(setting),
    });
  });
  if (benefits.length > 1 && draw.chance(0.4)) {
    benefits[0]['service below'] = benefits[1]['minimum service'] = draw.whole(12, 20);
  }
  const blank = draw.pick('-', '');
  const rows = [...new Set(benefits.flatMap(Object.keys))].map((key) => [
    key,
    benefits.map((terms) => terms[key] ?? (MUST_SAY.test(key) ? '-' : blank)),
  ]);
  const used = (columns: Columns) => {
    const [key, ...rest] = Object.entries(columns);
    const named = rest.filter(([name]) =>
      benefits.some((terms) =>
        Object.entries(terms).some(([term, value]) => value === name && term !== 'benefit base'),
      ),
    );
    return named.length > 0 ? Object.fromEntries([key, ...named]) : undefined;
  };
  const service = draw.pick([0, 3, 10, 20, 30], [1, 2, 5, 10, 15, 20, 25, 35]);
  const age = [15, 40, 50, 55, 60];
  const slope = draw.real(0.05, 0.1);
  return block(
    {
      'retirement age': retirementAge,
      attribution: draw.option(...ATTRIBUTIONS),
      ...draw.some(
        {
          'retirement pay': draw.pick('last year', 'at retirement'),
          'contribution base': draw.pick('pay', 'head'),
          'contribution frequency': draw.pick<unknown>(2, 12, 'continuous'),
          'years in force': draw.whole(1, 15),
        },
        0.25,
      ),
      ...Object.fromEntries(rows),
    },
    used({
      service,
      scale: service.map((years) => tidy(slope * years * (1 + years / 50))),
      vesting: service.map((years) => tidy(Math.min(1, 0.4 + years / 40))),
      accrual: service.map((years) => tidy(slope + years / 1000)),
      points: service.map((years) => 10 + years),
    }),
    used({ age, early: [0.5, 0.6, draw.real(0.7, 0.8), 0.9, 1], annuity: age.map((x) => tidy(25 - x * 2 * slope)) }),
  );
}

function exits(
  { draw, retirementAge, bySex }: Setting,
  deathsGiven: boolean,
): { kind?: string; tables: (Columns | undefined)[] } {
  const age = span(18, retirementAge + 3);
  const ofSex = () => {
    const level = draw.real(0.5, 1.5);
    return {
      age,
      withdrawal: age.map((x) => tidy(level * (0.01 + 0.0015 * (70 - x)))),
      death: age.map((x) => tidy(level * 0.0004 * 1.07 ** (x - 18))),
      disability: age.map((x) => tidy(level * 0.00005 * x)),
      retirement: age.map((x) => (x < 55 ? 0 : tidy(level * 0.05))),
      'pay scale': age.map((x) => tidy(1 + level * 0.03 * (Math.min(x, 57) - 18) + x / 1000)),
    } as Record<string, number[]>;
  };
  const first = ofSex();
  const chosen = Object.keys(draw.some({ death: 1, disability: 1, retirement: 1 })).filter(
    (key) => deathsGiven || key !== 'death',
  );
  const headers = ['age', ...chosen, ...(draw.chance(0.8) ? ['pay scale'] : [])];
  if (draw.chance(0.1)) {
    const lx = survivors(age.map((_, at) => first.withdrawal[at] + 0.1 * Number(age[at] > 54) + 0.02));
    return { tables: [{ ...Object.fromEntries(headers.map((key) => [key, first[key]])), lx }] };
  }
  const second = bySex && draw.chance(0.5) ? ofSex() : undefined;
  const byAge = {
    ...Object.fromEntries([...headers, 'withdrawal'].map((key) => [key, [...first[key], ...(second?.[key] ?? [])]])),
    sex: second && ['male', 'female'].flatMap((sex) => age.map(() => sex)),
  };
  const select = draw.pick<Columns>(
    { service: [0, 1, 2], withdrawal: draw.reals(3, 0.1, 0.25) },
    {
      age: age.flatMap((x) => [x, x]),
      service: age.flatMap(() => [0, 1]),
      withdrawal: age.flatMap((x) => [tidy(6 / x / 2), tidy(2 / x)]),
    },
  );
  const service = draw.chance(0.85) ? span(0, 50) : [0, 5, 10, 20];
  return {
    kind: draw.option('dependent', 'independent', 'forces'),
    tables: [
      byAge,
      draw.maybe(select, 0.3),
      draw.maybe({ service, 'pay scale': service.map((years) => tidy(1 + 0.01 * years)) }, 0.2),
      draw.maybe({ age: [55, 58], 'exact retirement': draw.reals(2, 0.05, 0.3) }, 0.15),
    ],
  };
}

function mortality({ draw, bySex }: Setting): { keys: Terms; tables: (Columns | undefined)[] } {
  const { age, qx } = deathRates(draw);
  const own = draw.chance(0.25);
  const improving = draw.chance(0.2) && draw.pick('key', 'column');
  const rates = (level: number) => age.map((x) => tidy(level * (1.2 - x / 100)));
  const names = bySex
    ? { 'male mortality': 'JP23M', 'female mortality': 'JP23F' }
    : { mortality: draw.pick('JP23M', 'JP23F', 'ILT') };
  const multipliers =
    bySex && draw.chance(0.7)
      ? draw.some({
          'male mortality multiplier': draw.real(0.7, 1.2),
          'female mortality multiplier': draw.real(0.7, 1.2),
        })
      : draw.some({ 'mortality multiplier': draw.real(0.7, 1.2) }, 0.3);
  const improvement = bySex
    ? { 'male improvement': rates(0.02), 'female improvement': rates(0.015) }
    : { improvement: rates(draw.real(0.01, 0.02)) };
  return {
    keys: {
      ...(!own && names),
      ...multipliers,
      ...(improving && { 'base year': draw.whole(2015, 2022), 'valuation date': serial(2025, 3, 31) }),
      'improvement rate': improving === 'key' ? draw.real(0.005, 0.02) : undefined,
      ...draw.some(
        {
          'annuity method': draw.pick(...FRACTIONAL, 'woolhouse2', 'woolhouse3'),
          'married share': draw.real(0.5, 0.9),
          'spouse age difference': draw.whole(1, 4),
        },
        0.35,
      ),
    },
    tables: [
      own ? { age, ...(bySex ? { 'male qx': qx, 'female qx': deathRates(draw).qx } : { qx }) } : undefined,
      improving === 'column' ? { age, ...improvement } : undefined,
    ],
  };
}

function basis(setting: Setting, withEntrants: boolean): Block {
  const { draw, dated } = setting;
  const inService = draw.chance(0.15);
  const leaving = exits(setting, !inService);
  const dying = mortality(setting);
  const entrants = {
    'entry age': draw.whole(22, 35),
    ...draw.some({ entrants: draw.real(1, 5), 'entrant pay': draw.real(200, 300) }, 0.6),
    'entry timing': draw.option('next year', 'now', 'continuous'),
    'entrant years': draw.maybe(draw.pick(1, 3, 10, 30)),
  };
  const dates = {
    'valuation date': draw.pick(
      serial(2025, 3, 31),
      serial(2025, 3, 31),
      serial(2025, 4, 1),
      serial(2025, 12, 31),
      serial(2025, 6, 15),
    ),
    'age convention': draw.option(...AGE_CONVENTIONS),
    'service convention': draw.option(...SERVICE_CONVENTIONS),
  };
  return block(
    {
      'exit timing': draw.option('end', 'middle', 'start', 'continuous'),
      'exit rates': leaving.kind,
      'pay growth': draw.maybe(draw.real(0.001, 0.012)),
      'mortality in service': inService ? 'yes' : undefined,
      ...dying.keys,
      ...(withEntrants && entrants),
      ...(dated && dates),
    },
    ...leaving.tables,
    ...dying.tables,
  );
}

function member({ draw, whole, retirementAge, bases, bySex }: Setting): Terms {
  const age = whole ? draw.whole(24, retirementAge - 1) : draw.years(24, retirementAge);
  const longest = Math.floor(age) - 22;
  const service = draw.chance(0.15) ? 0 : whole ? draw.whole(1, longest) : draw.years(0, longest);
  const pay = draw.real(250, 700);
  const yearly = bases.includes('points') ? 18 : bases.includes('cash balance') ? 30 : 0.8 * pay;
  const accumulates = bases.some((base) => ACCUMULATING.flat().includes(base));
  const broughtIn = !whole && bases.includes('cash balance') ? 50 : 0;
  return {
    age,
    service,
    pay,
    accrued: accumulates ? tidy(yearly * service + broughtIn) : undefined,
    sex: bySex ? draw.pick('male', 'female') : undefined,
  };
}

function people(setting: Setting, { keys }: Block): Terms[] {
  const { draw, whole, retirementAge } = setting;
  const actives = span(1, draw.whole(1, 5)).map(() => ({ ...member(setting), status: 'active' }) as Terms);
  if (draw.chance(0.3)) actives.push({ ...actives[0], pay: draw.real(100, 900) });
  if (!whole && draw.chance(0.15))
    actives.push({ ...actives[0], age: actives[0].age + (retirementAge + 1 - Math.floor(actives[0].age)) });
  const pensions = (keys.benefit as string[]).filter((_, at) => /annuity/.test(keys.form?.[at]));
  const years = (least: number, most: number) => (whole ? draw.whole(least, most) : draw.years(least, most));
  const overrides = draw.chance(0.3) || pensions.length === 0;
  const former = span(1, draw.pick(0, 0, 1, 2, 3)).map(() => {
    const status = draw.pick('deferred', 'pensioner');
    const form = draw.pick('annuity certain', 'life annuity');
    return {
      status,
      age:
        status === 'deferred'
          ? years(45, retirementAge + (whole ? -1 : 4))
          : years(retirementAge + 3, retirementAge + 9),
      sex: member(setting).sex,
      pension: draw.real(30, 120),
      benefit: draw.pick(...pensions),
      ...(overrides && {
        form,
        'start age': status === 'deferred' ? retirementAge + draw.pick(0, 2) : undefined,
        term: form === 'annuity certain' ? draw.whole(3, 12) : undefined,
        guarantee: form === 'life annuity' ? draw.maybe(draw.whole(2, 9)) : undefined,
      }),
    };
  });
  const counted = draw.chance(0.4);
  return [...actives, ...former].map((person, at) =>
    defined({ id: `m${at + 1}`, ...person, count: counted ? draw.whole(1, 9) : undefined }),
  );
}

function census({ draw, dated }: Setting, rows: Terms[]): Block {
  const before = (years: number) => serial(2025, 3, 31) - Math.round(365.25 * years) - draw.whole(0, 20);
  const shown: Terms[] = rows.map(({ age, service, ...rest }) =>
    defined({
      ...rest,
      ...(dated
        ? { 'birth date': before(age), 'hire date': service === undefined ? undefined : before(service) }
        : { age, service }),
    }),
  );
  const blank = draw.pick('-', '');
  return table(
    Object.fromEntries(
      [...new Set(shown.flatMap(Object.keys))].map((key) => [
        key,
        shown.map((row) => row[key] ?? (key === 'guarantee' ? blank : '')),
      ]),
    ),
  );
}

/** The same people a year on, less some who left, with one who joined. */
function aYearOn(setting: Setting, rows: Terms[]): Terms[] {
  const { draw, retirementAge } = setting;
  const stayed = rows.filter(({ status, age }) => draw.chance(0.8) && (status !== 'active' || age + 1 < retirementAge));
  const older = stayed.map((row) => ({
    ...row,
    age: row.age + 1,
    ...(row.status === 'active' && { service: row.service + 1, pay: tidy(row.pay * draw.real(1, 1.08)) }),
    ...(row.accrued !== undefined && { accrued: tidy(row.accrued * 1.05 + 20) }),
    ...(row.status === 'pensioner' && row.term && { term: row.term - 1 }),
  }));
  const joined = member(setting);
  return [
    ...older,
    defined({ id: 'new', ...joined, service: 0, accrued: joined.accrued && 0, status: 'active', count: rows[0].count }),
  ];
}

const OF_A_CENSUS =
  `BENEFIT_CASH_FLOWS CENSUS_GAIN_LOSS PROJECT_VALUATION STATIONARY_ENTRANTS VALUATION VALUATION_BY_MEMBER
  FUNDING_CEILING MINIMUM_FUNDING OBLIGATION OBLIGATION_BY_MEMBER OBLIGATION_SENSITIVITY`.split(/\s+/);
const OF_A_MEMBER =
  `CAREER_AVERAGE_RESERVE ENTRY_AGE_RATE FACKLER_RESERVES MEMBER_WORKING PROJECT_BENEFIT PV_BENEFITS PV_PAY
  SERVICE_TABLE`.split(/\s+/);

/** The arguments that one function draws in its own way. */
function particular(name: string, setting: Setting, rows: Terms[], age: number): Terms {
  const { draw, whole, retirementAge } = setting;
  switch (name) {
    case 'CENSUS_GAIN_LOSS':
      return {
        rate: draw.real(0.015, 0.05),
        openingCensus: census(setting, rows),
        closingCensus: census(setting, aYearOn(setting, rows)),
        accounts: block({ ...accounts(draw, 0.5), 'pensions paid': draw.maybe(draw.real(20, 200), 0.3) }),
        normalRate: draw.maybe(draw.real(0.03, 0.15)),
      };
    case 'PROJECT_VALUATION':
      return {
        years: draw.whole(1, 6),
        ...draw.some(
          {
            intake: draw.reals(2, 0.5, 1.5),
            payGrowth: draw.reals(3, 0.001, 0.03),
            benefitChange: draw.reals(2, -0.1, 0.1),
          },
          0.35,
        ),
      };
    case 'PROJECT_BENEFIT': {
      const exitAge = draw.maybe(
        Math.min(retirementAge, Math.ceil(age) + (whole ? draw.whole(1, 15) : draw.years(1, 15))),
        0.7,
      );
      return { exitAge, cause: draw.option(...CAUSES), benefit: draw.maybe('benefit A', 0.3) };
    }
    case 'MINIMUM_FUNDING': {
      const method = draw.option('benefit formula', 'service', 'leaving benefit');
      const factors = table({ age: [15, 40, 50], factor: draw.reals(3, 0.5, 1) });
      return { method, ageFactors: method === 'leaving benefit' ? draw.maybe(factors) : undefined };
    }
    case 'FACKLER_RESERVES':
      return { normalRate: draw.maybe(draw.real(0.03, 0.15)) };
    default:
      return {};
  }
}

function valuation(name: string, draw: Draw, whole: boolean): Terms {
  const family = draw.pick(...ACCUMULATING);
  const anyBase = () =>
    draw.pick('flat', 'final pay', 'final pay', 'final average pay', draw.pick(...family), draw.pick(...family));
  const setting: Setting = {
    draw,
    whole,
    retirementAge: draw.pick(60, 60, 63, 65),
    bases:
      name === 'CAREER_AVERAGE_RESERVE'
        ? [draw.pick(...ACCUMULATING[0])]
        : span(1, draw.pick(1, 1, 2, 2, 3)).map(anyBase),
    bySex: draw.chance(name === 'MINIMUM_FUNDING' || name === 'FUNDING_CEILING' ? 0.8 : 0.4),
    dated: !whole && OF_A_CENSUS.includes(name) && name !== 'CENSUS_GAIN_LOSS' && draw.chance(0.3),
  };
  const rules = plan(setting);
  const rows = people(setting, rules);
  const one = member(setting);
  const open = draw.chance(/^(PROJECT_VALUATION|VALUATION|STATIONARY_ENTRANTS)$/.test(name) ? 0.6 : 0.1);
  return {
    rate: draw.chance(0.2) ? rateOrCurve(draw) : /^OBLIGATION/.test(name) ? rateOrCurve(draw) : draw.real(0.015, 0.06),
    plan: rules,
    basis: basis(setting, open),
    census: census(setting, rows),
    ...one,
    entryAge: whole || name === 'SERVICE_TABLE' ? draw.whole(22, 45) : draw.years(22, 45),
    part: draw.option('total', 'past', 'future', 'year'),
    normalRate: draw.real(0.03, 0.15),
    allMethods: draw.maybe(true),
    radix: draw.maybe(1000),
    minimumFunding: draw.real(100, 3000),
    rules: dbRules(draw),
    attribution: draw.maybe(draw.pick(...ATTRIBUTIONS.slice(0, 3))),
    discounting: draw.option('direct', 'equivalent', 'duration', 'mean term'),
    ...draw.some({ points: draw.real(0.002, 0.01), share: draw.real(0.05, 0.2) }),
    language: draw.maybe('ja', 0.04),
    ...particular(name, setting, rows, one.age),
    ...(!open && { intake: undefined }),
  };
}

/** @param whole Ages and service are whole years. */
export const planDrawers = (whole: boolean): Drawers =>
  Object.fromEntries(
    [...OF_A_CENSUS, ...OF_A_MEMBER].map((name) => [name, (draw: Draw) => valuation(name, draw, whole)]),
  );
