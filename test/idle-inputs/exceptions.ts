// Every input that may be accepted and yet leave the result as it was, with the reason.
import { isBlock } from '../compatibility/calls/call';
import { ACCOUNTING_EXCEPTIONS, ACCOUNTING_PLAN_EXCEPTIONS } from './accounting';
import { argumentOf, wordOf } from './inputs';
import { STATUTORY_EXCEPTIONS, STATUTORY_PLAN_EXCEPTIONS } from './statutory';
import { RISK_EXCEPTIONS } from './risk';
import type { Trial } from './trial';

export interface Exception {
  /** A pattern for the whole of FUNCTION.input, as in `FUNDING.values.payroll` or `SURVIVAL.table[px]`. */
  readonly inputs: string;
  /** The settings in which it may be idle; any, by default. */
  readonly when?: (args: Record<string, any>, trial: Trial) => unknown;
  readonly reason: string;
  /** No function acts on it in any setting that is tried. Every other input must change some result. */
  readonly never?: true;
}

const ANY = '\\w+';
const TABLE = '(table\\d?|tables|ultimate|spouseTable)';
const keyOf = ({ input }: Trial) => wordOf(input);
const isWhole = (...years: unknown[]) =>
  years.flat().every((value) => typeof value !== 'number' || Number.isInteger(value));
const columnsOf = (range: any): string[] => (isBlock(range) ? range.tables.flatMap(Object.keys) : []);
const holder = (args: any, { input }: Trial) => args[argumentOf(input)];

const BENEFITS = ['pv pensioners', 'pv past service', 'pv future service'];
const ENTRANTS = ['pv entrants', 'pv entrant pay'];
/** The values on which each method's rate or reserve rests, from the table in docs/conventions.md. */
const NEEDS: Record<string, string[]> = {
  'pay as you go': ['benefits', 'payroll'],
  'terminal funding': ['pv new benefits', 'payroll', 'pv pensioners'],
  'traditional unit credit': ['accrued benefit cost', 'payroll', 'pv pensioners', 'pv accrued benefits'],
  'unit credit': ['unit credit cost', 'payroll', 'pv pensioners', 'pv past service'],
  'entry age': [...BENEFITS, ...ENTRANTS, 'pv pay'],
  'individual entry age': [...BENEFITS, 'individual entry age cost', 'payroll', 'pv individual entry age cost'],
  'individual level premium': [...BENEFITS, 'level premium cost', 'payroll', 'pv level premium cost'],
  'attained age': [...BENEFITS, 'pv pay'],
  'closed aggregate': [...BENEFITS, 'pv pay'],
  'open aggregate': [...BENEFITS, ...ENTRANTS, 'pv pay'],
  'open fund': [...BENEFITS, ...ENTRANTS, 'pv pay'],
  'initial funding': [...BENEFITS, 'pv intake', 'payroll'],
  'complete funding': [...BENEFITS, 'pv entrants'],
  given: ['normal contribution', 'reserve'],
};

export const WITHOUT_A_PLAN: Exception[] = [
  ...ACCOUNTING_EXCEPTIONS,
  // Interest
  {
    inputs: '(SPOT_RATE.term|FORWARD_RATE.(from|to)|SINGLE_RATE.(amounts|times|method))',
    when: ({ rate }, { name, values }) =>
      !isBlock(rate) || rate.keys.interpolation === 'step' || (name !== 'SINGLE_RATE' && Math.max(...values) > 15),
    reason: 'The rate is level over the times compared.',
  },
  { inputs: `${ANY}.rate.extrapolation`, reason: 'It acts only on a payment past the last term.' },
  {
    inputs: `${ANY}.rate.interpolation`,
    when: (_, { name }) => /^(SPOT_RATE|DISCOUNT_FACTOR|FORWARD_RATE|FORM_FACTOR)$/.test(name),
    reason: 'It acts only between terms.',
  },
  {
    inputs: `${ANY}.rate\\[term]`,
    when: ({ rate }, { name }) =>
      rate.keys.interpolation === 'step' || /^(SPOT_RATE|DISCOUNT_FACTOR|FORWARD_RATE)$/.test(name),
    reason: 'Moving a term changes nothing on a level part of the curve.',
  },
  {
    inputs: 'SPOT_CURVE.curve\\.\\w+',
    when: (args, trial) => args[keyOf(trial)],
    reason: "The argument of the same name replaces the curve's setting.",
  },

  // Lives
  {
    inputs: '(ANNUITY|INSURANCE)_PAYMENTS.term',
    when: ({ amounts }, { values }) => amounts && values.every((term) => term === 'life' || term === amounts.length),
    reason: 'With a list of amounts, life means as long as the list.',
  },
  {
    inputs: `${ANY}.${TABLE}\\[px]`,
    when: (args, trial) => columnsOf(holder(args, trial)).some((column) => /^[ql]x$/.test(column)),
    reason: 'It is checked against the rates, and may differ from them by rounding.',
  },
  {
    inputs: `${ANY}.${TABLE}\\[dx]`,
    reason: 'With lx it is checked against the rates. Without lx, it may be the deaths that were observed.',
    never: true,
  },
  {
    inputs: 'MULTI_LIFE_ANNUITY.timing',
    when: ({ rule, term }) => rule === 'exactly' && term === 'life',
    reason: 'Nothing is due at the start, when all are alive, and there is no last payment.',
  },
  { inputs: `${ANY}.${TABLE}\\[ex]`, reason: 'It is printed beside the rates, and follows from them.' },
  {
    inputs: `${ANY}.${TABLE}\\[lx]`,
    when: (args, trial) => columnsOf(holder(args, trial)).includes('qx'),
    reason: 'Beside qx it gives only the radix. It is checked against the rates.',
  },
  {
    inputs: `${ANY}.method`,
    when: (args, { values }) => values.every((value) => /^(udd|woolhouse.)$/.test(value)) && isYearly(args),
    reason: "Woolhouse's formulas adjust only payments made more than once a year.",
  },
  {
    inputs: 'FORCE_OF_MORTALITY.method',
    when: ({ age }) => age % 1 === 0.5,
    reason: 'udd and balducci agree in the middle of a year.',
  },
  {
    inputs: 'MULTI_LIFE_\\w+.tables',
    when: (_, { values }) => new Set(values.flat()).size === 1,
    reason: 'One name stands for every life.',
  },
  {
    inputs: 'EXPECTANCY_TABLE.expectations\\[(qx|px|lx|dx)]',
    reason: 'The function is there to take the rates from the expectations alone.',
    never: true,
  },
  {
    inputs: `${ANY}.${TABLE}\\.(makeham .|limiting age)`,
    when: (args, trial) => 'power' in holder(args, trial).keys === (keyOf(trial) !== 'limiting age'),
    reason: 'The key is of the other law. The rates are checked against the law that is used.',
  },
  {
    inputs: `${ANY}.method`,
    when: (args, { name, values }) =>
      values.some((value) => /^(udd|constant force|balducci|exact|woolhouse.)$/.test(value)) &&
      onlyWholeAges(name, args),
    reason: 'Every method agrees at whole ages.',
  },
  {
    inputs: 'COMMUTATION.language',
    when: ({ column, age }) => column || age,
    reason: 'The result has no label that differs by language.',
  },
  { inputs: 'GRADUATE.language', when: ({ crude }) => !isBlock(crude), reason: 'A bare column has no labels.' },
  {
    inputs: 'MULTI_LIFE_\\w+.rule',
    when: ({ count, ages }) => count === ages.length,
    reason: 'At least all is exactly all.',
  },
  {
    inputs: `FORM_FACTOR.(${TABLE}.*|age|method)`,
    when: ({ from, to }) => ![from, to].some((form) => form.keys?.form === 'life annuity'),
    reason: 'Neither form depends on a life.',
  },
  {
    inputs: 'FORM_FACTOR.rate.*',
    when: ({ from, to }) => [from, to].every((form) => (form.keys?.form ?? form) === 'lump sum'),
    reason: 'Both forms may be the same lump sum.',
  },
  {
    inputs: 'PREMIUMS.policy.zillmer .*',
    reason: 'One policy serves PREMIUMS and RESERVES, and these keys are for the reserves.',
  },
  {
    inputs: 'RESERVES.policy.zillmer .*',
    when: ({ kind }) => kind !== 'zillmer',
    reason: 'One policy serves every kind of reserve.',
  },
  {
    inputs: 'RESERVES.policy.(.* expense|initial commission|premium)',
    when: ({ kind }) => kind !== 'gross',
    reason: 'A net reserve leaves out expenses and the gross premium.',
  },
  {
    inputs: 'PREMIUMS.policy.(.* expense|initial commission)',
    when: ({ policy }) => policy.keys.premium,
    reason: 'The gross premium is set. The expenses are for the gross reserve.',
  },
  {
    inputs: '(PREMIUMS|RESERVES).policy.paid up expense',
    when: ({ policy }) => !policy.keys['premium term'],
    reason: 'Premiums run for the whole term.',
  },

  // Funding
  {
    inputs: '(BALANCE_SHEET|FUNDING|FUND_LIMIT|PROJECT_FUND|PLAN_CHANGE).(values|before|after)[.[].*',
    when: (args, trial) =>
      !NEEDS[(trial.input.startsWith('after') && args.methodAfter) || args.method].includes(keyOf(trial)),
    reason: 'One valuation serves every method, and each method reads its own values.',
  },
  {
    inputs: '(BALANCE_SHEET|FUNDING|PLAN_CHANGE|PROJECT_FUND).(values|before|after)[.[].*',
    when: ({ decimals, scenario }) => decimals !== undefined || scenario?.keys['normal rate'],
    reason: 'The normal rate is rounded, or set.',
  },
  { inputs: '(BALANCE_SHEET|FUNDING|PLAN_CHANGE).decimals', reason: 'The normal rate may be round already.' },
  {
    inputs: 'PROJECT_FUND.scenario.contribution (change|timing)]?',
    when: ({ method, scenario }) => method === 'complete funding' && !scenario?.keys['normal rate'],
    reason: 'There are no normal contributions.',
  },
  {
    inputs: 'PROJECT_FUND.method',
    when: ({ scenario }) => scenario?.keys['normal rate'],
    reason: 'At a set rate, several methods have the same reserve.',
  },
  {
    inputs: 'PROJECT_FUND.scenario.benefits follow fund',
    when: ({ method }) => /aggregate/.test(method),
    reason: "An aggregate method's reserve is the fund.",
  },
  {
    inputs: 'PROJECT_FUND.scenario.amortization.*',
    when: ({ method }) => /pay as you go|terminal funding/.test(method),
    reason: 'The fund is above the reserve, so there is no shortfall.',
  },
  {
    inputs: '(CHANGE_VALUES|SPLIT_PLAN).values\\.(benefits|pv new benefits|.* cost|normal contribution|reserve)',
    reason: 'A value that the change makes unknowable is left out of the result, so a method that needs it refuses.',
  },
  {
    inputs: 'SPLIT_PLAN.method',
    when: ({ sharing, fund, values }) => (sharing ?? 'reserve') !== 'reserve' || !(fund ?? values.keys.fund),
    reason: 'The method only gives the reserves by which a fund is shared.',
  },
  {
    inputs: 'SPLIT_PLAN.sharing',
    when: ({ fund, values, method }) =>
      !(fund ?? values.keys.fund) || /unit credit|attained age|aggregate|open fund/.test(method),
    reason: 'There is no fund, or the two ways give the same shares under this method.',
  },
  {
    inputs:
      'FUND_LIMIT.(fund|scenario|values.fund|rate|values\\..*|scenario.(contribution timing|benefits follow fund|amortization.*))',
    reason: 'A limit forgets where the fund began, and whatever the amortization makes good.',
  },
  {
    inputs: 'PROJECT_FUND.values\\[year]',
    reason: "The first row is today's, whether the years count from 0 or by the calendar.",
  },
  {
    inputs: 'PROJECT_FUND.rate',
    when: ({ scenario }) => scenario && ('fund return' in scenario.keys || columnsOf(scenario).includes('fund return')),
    reason: 'The values are given, and so is the return.',
  },
  {
    inputs: '(FIRST_CROSSING|AMORTIZATION_TERM|AGE_AT|SERVICE_BETWEEN|ROUND_TO)\\..*',
    reason: 'The result moves in steps, and the change may stay within one.',
  },
  {
    inputs: 'AMORTIZATION_BALANCE.(rate|years|frequency|timing|decimals)',
    when: ({ method, time }) => /percent|interest only/.test(method) || isWhole(time),
    reason: 'At a whole year a balance does not depend on how the year was paid, and a share has no term.',
  },
  {
    inputs: 'AMORTIZATION_BALANCE.time',
    when: ({ method }) => method === 'interest only',
    reason: 'The balance comes back to the liability.',
  },
  {
    inputs: 'AMORTIZATION_BALANCE.timing',
    reason: 'The two timings give the same balance unless the time parts their payments.',
  },
  {
    inputs: 'AMORTIZE_LAYERS.layers\\[parameter]',
    when: (_, { values }) => values[0].every((cell: unknown) => cell === ''),
    reason: 'The column is blank.',
  },
  {
    inputs: 'AMORTIZATION_BALANCE\\..*',
    when: ({ years, parameter, frequency = 1, time, liability }) => !years && parameter * frequency * time > liability,
    reason: 'The liability is paid off by then.',
  },
  {
    inputs: 'SPLIT_PLAN.method',
    when: (_, { values }) => values.every((method) => /^(unit credit|attained age|open fund)$/.test(method)),
    reason: 'These methods have the same reserve.',
  },

  // DB rules
  ...STATUTORY_EXCEPTIONS,
  {
    inputs: '\\w+.rules.(.* term.*|.* share|step years|other assets limit|waiver .*)',
    when: (_, { name }) => !/PENSION|AWARD/.test(name),
    reason: 'A limit acts only when it is reached.',
    never: true,
  },
  {
    inputs: '\\w+.rules(\\.(\\w+ mortality|ceiling multiple)|\\[risk])',
    reason: 'These are for the functions that take a plan, and for a flexible schedule of the risk amount.',
    never: true,
  },
  {
    inputs: '(DISCONTINUANCE_\\w+|GOING_CONCERN_TEST|RISK_AMOUNT|SPECIAL_CONTRIBUTIONS).rules.*',
    reason: 'One block of rules serves every function, and each reads its own.',
  },
  {
    inputs: 'DISCONTINUANCE_CONTRIBUTION.(minimumFunding|fund)',
    when: ({ fund, minimumFunding }) => fund >= minimumFunding,
    reason: 'There is no shortfall.',
  },
  { inputs: 'DISCONTINUANCE_TEST.pastRatios', reason: 'They bear only on whether the contribution may be waived.' },
  {
    inputs: 'GOING_CONCERN_TEST.(smoothed|method|normalContribution|rate.*)',
    when: ({ method, share }, { input, values }) =>
      (input === 'smoothed' && (share || method === 'contributions')) ||
      method === 'smaller' ||
      values.includes('smaller'),
    reason: 'Another allowance is the one that applies.',
  },
  {
    inputs: 'RISK_AMOUNT.assets.(general account|short term assets)',
    when: ({ assets }) => !assets.keys['other assets'],
    reason: 'Their coefficient is 0.',
  },
  {
    inputs: '(RISK_CONTRIBUTION_LIMIT|RISK_SHARING_FACTOR|STATUTORY_RESERVE)\\..*',
    reason: 'The ordinance holds the result between bounds, and each bound rests on only some inputs.',
  },
  {
    inputs: 'SPECIAL_CONTRIBUTIONS.purpose',
    reason: 'It sets the limits on the term, which the schedule may meet under either.',
    never: true,
  },
  {
    inputs: 'SPECIAL_CONTRIBUTIONS.(years|normalContribution)',
    when: ({ method }) => method === 'percent',
    reason: 'The balance is paid off in the same year, or not within those shown.',
  },

  // Experience
  {
    inputs: '(CRUDE_RATES|ACTUAL_EXPECTED).snapshots\\[group]|PAY_SCALE.census\\[(service months|leaving benefit)]',
    reason: 'Only a basis with groups reads the group, and a pay scale reads only age and pay.',
    never: true,
  },
  {
    inputs:
      'ACTUAL_EXPECTED.basis(\\.(?!exit rates|mortality in service).*|\\[(pay.*|entrant value|.*qx|.*improvement|exposure|exits|mean pay|[DNCM])])',
    reason: "It reads only a year's rates of exit from the valuation's basis.",
    never: true,
  },
  {
    inputs: 'ACTUAL_EXPECTED.basis.exit rates',
    when: ({ basis }, { values }) => !columnsOf(basis).includes('death') && !values.includes('forces'),
    reason: 'With one cause, dependent and independent rates are the same.',
  },
  {
    inputs:
      'PAY_SCALE.census\\[(id|service|hire date|accrued|pension|benefit|form|start age|term|guarantee|retirement .*|spouse .*)]',
    reason: "It reads only age and pay from the valuation's census.",
    never: true,
  },
  {
    inputs: 'PAY_SCALE.census\\[(sex|birth date)]',
    when: ({ sex, census }, trial) => (keyOf(trial) === 'sex' ? !sex : columnsOf(census).includes('age')),
    reason: 'No sex is asked for, or the census gives ages.',
  },
  {
    inputs: 'GRADUATE.crude\\[(lx|exact retirement|.*improvement|exits|mean pay|(pay )?[DNCM])]',
    reason: 'These columns are not graduated, and are left out of the result.',
    never: true,
  },
  { inputs: 'GRADUATE.crude\\[(pay growth|entrant value)]', reason: 'It is refused whatever it holds.', never: true },
  { inputs: 'PAY_SCALE.census\\[exit (date|cause)]', reason: 'An exit on every row is refused.', never: true },
  {
    inputs: 'GRADUATE.crude\\[exposure]',
    when: ({ method }) => method !== 'whittaker henderson',
    reason: 'Only Whittaker–Henderson takes weights.',
  },
  {
    inputs: '(ACTUAL_EXPECTED|CRUDE_RATES).snapshots\\[(year|id)]',
    reason: 'They only match rows, and all of them are changed alike.',
    never: true,
  },
  {
    inputs: '(ACTUAL_EXPECTED|CRUDE_RATES).snapshots\\[(service|sex)]',
    when: ({ by, bySex }, trial) => (keyOf(trial) === 'sex' ? !bySex : by !== 'service'),
    reason: 'The rates asked for do not go by it.',
  },
  { inputs: 'CRUDE_RATES.snapshots\\[age]', when: ({ by }) => by === 'service', reason: 'The rates go by service.' },
  {
    inputs: 'PAY_SCALE.valuationDate',
    when: ({ census }) => columnsOf(census).includes('age'),
    reason: 'The census gives ages.',
  },

  // The public pension
  {
    inputs: '(AWARD_BREAKDOWN|\\w+_PENSION).rules.*',
    reason:
      'One block of rules serves every kind of award. A particular rate replaces the general one, and a minimum acts only when it is reached.',
  },
  {
    inputs: '(AWARD_BREAKDOWN|(DISABILITY|SURVIVOR)_PENSION).(pay|months|duty|deductionMonths|childShare)',
    when: ({ duty, part, months }) => duty === true || duty === 'duty' || part === 'earnings' || months < 320,
    reason: 'A minimum amount or a minimum of months applies, or the part asked for is the same either way.',
  },
  {
    inputs: '(AWARD_BREAKDOWN|\\w+_PENSION).(childShare|basicShare)',
    when: ({ deductionMonths }) => !deductionMonths,
    reason: 'The cases differ only in the deduction.',
  },
  { inputs: '\\w+_PENSION.decimals', reason: 'The amount may be round already.' },
  {
    inputs: 'PROJECT_SCHEME.(pensions|awards)\\[(kind|age)]',
    when: ({ detailYear }) => !detailYear,
    reason: 'The rates may be the same for each kind and age.',
  },
  {
    inputs: 'PROJECT_SCHEME.(pensions|awards)\\[unprotected amount]',
    reason: 'It acts only once it overtakes the protected amount.',
  },
  {
    inputs: 'PROJECT_SCHEME.(pensions|awards)\\[(months.*|basic part|pre-scheme share)]',
    reason: 'Each acts through a share, which is 0 without its companion column or before payments start.',
  },
  {
    inputs: 'PROJECT_SCHEME.assumptions\\..*',
    when: ({ assumptions }, trial) => columnsOf(assumptions).includes(keyOf(trial)),
    reason: 'The column of the same name comes first.',
  },
  {
    inputs: 'PROJECT_SCHEME.assumptions.(award (index|volume)|.*revision.*|start age|basic state share|age|kind)]?',
    reason: 'There may be no award, part, revision or basic contribution for it to act on, or a more particular rate.',
  },
  {
    inputs: 'PROJECT_SCHEME.years.*',
    when: ({ detailYear }) => detailYear,
    reason: 'The detail of a year shows pensions alone.',
  },

  ...RISK_EXCEPTIONS,
  { inputs: 'SOLVE_FOR.tolerance', reason: 'It only decides whether the answer is given.', never: true },
];

function onlyWholeAges(name: string, args: Record<string, any>): boolean {
  const forms = [args, args.policy?.keys, args.from?.keys, args.to?.keys].filter(
    (form) => form && form.form !== 'annuity certain',
  );
  const withinTheYear = forms.some(
    ({ frequency, timing, finalPayment }) =>
      (frequency ?? 1) !== 1 || /continuous|immediate|month/.test(timing) || /month|day/.test(finalPayment),
  );
  const integrated =
    /CONTINUOUS/.test(name) ||
    (/POPULATION/.test(name) && args.entry !== 'yearly') ||
    (name === 'LIFE_EXPECTANCY' && args.kind !== 'curtate');
  return (
    !withinTheYear &&
    !integrated &&
    isWhole(args.age, args.age1, args.age2, args.ages, args.years, args.deferral, args.normalAge, args.spouseAge)
  );
}

function isYearly(args: Record<string, any>): boolean {
  return [args, args.policy?.keys, args.from?.keys, args.to?.keys].every(
    (form) => form?.form === 'annuity certain' || ((form?.frequency ?? 1) === 1 && form?.timing !== 'continuous'),
  );
}

const OF_ONE_MEMBER =
  '(CAREER_AVERAGE_RESERVE|ENTRY_AGE_RATE|FACKLER_RESERVES|MEMBER_WORKING|PROJECT_BENEFIT|PV_BENEFITS|PV_PAY|SERVICE_TABLE)';
const OF_AN_ENTRANT = '(ENTRY_AGE_RATE|FACKLER_RESERVES|SERVICE_TABLE)';
const OF_NO_BENEFIT = '(PV_PAY|SERVICE_TABLE|STATIONARY_ENTRANTS)';
const AFTER_EXIT =
  'basis.((male |female )?((deferred |disabled |spouse )?(mortality|qx)|mortality multiplier|improvement( rate)?)|base year|valuation date|annuity method|married share|spouse age difference)]?';
const EXITS =
  'basis.(exit timing|exit rates|mortality in service|lx|withdrawal|involuntary|death|disability|(exact )?retirement)]?';
const allBut = (names: string) => `(?!(${names})\\.)\\w+`;

/** One plan, basis and census serve every function, and each function reads only what bears on its result. */
export const WITH_A_PLAN: Exception[] = [
  {
    inputs: '(CHECK_DATA|CENSUS_(SUMMARY|GRID|MOVEMENT)).(plan|basis|census(?!\\[(status|leaving benefit)]))[.[].*',
    reason: 'They describe the members and what is doubtful, and value nothing.',
  },
  { inputs: `${allBut('CHECK_DATA')}.census\\[leaving benefit]`, reason: 'It is there to be checked against.' },
  { inputs: 'CENSUS_GRID.census\\[status]', reason: 'It shows active members alone.' },
  ...STATUTORY_PLAN_EXCEPTIONS,
  ...ACCOUNTING_PLAN_EXCEPTIONS,
  {
    inputs: `${ANY}.basis\\[(exposure|exits|mean pay|(pay )?[DNCM])]`,
    reason: 'Read past, so that the results of other functions are bases.',
    never: true,
  },
  { inputs: `${allBut('MEMBER_WORKING')}.plan.benefit`, reason: 'The result does not name benefits.' },
  { inputs: `${allBut('\\w+_BY_MEMBER')}.census\\[id]`, reason: 'The result does not name members.' },
  {
    inputs: `${allBut('VALUATION|PROJECT_VALUATION')}.(plan.years in force|basis.(entry .*|entrant.*))`,
    reason: 'The result has no level premium and no future entrants.',
  },
  {
    inputs:
      '(BENEFIT_CASH_FLOWS|CENSUS_GAIN_LOSS|FUNDING_CEILING|MINIMUM_FUNDING\\w*|ENTRY_AGE_RATE|FACKLER_RESERVES|PROJECT_BENEFIT|PV_BENEFITS).plan.attribution',
    reason: 'The result is of whole benefits, or is attributed by a rule of its own.',
  },
  {
    inputs:
      '(OBLIGATION\\w*|MINIMUM_FUNDING\\w*|MEMBER_WORKING|PROJECT_BENEFIT|PV_BENEFITS|SERVICE_TABLE|STATIONARY_ENTRANTS).plan.contribution .*',
    reason: 'The result has no contributions.',
  },
  {
    inputs: '(BENEFIT_CASH_FLOWS|FACKLER_RESERVES).plan.contribution frequency',
    when: ({ basis }) => /end|start/.test(basis.keys['exit timing']),
    reason: 'With no exits within the year, its contributions come to the same.',
  },
  { inputs: `${OF_ONE_MEMBER}.basis.(age|service) convention`, reason: 'Age and service are given in years.' },
  {
    inputs: '(ENTRY_AGE_RATE|FACKLER_RESERVES).plan.years since change',
    reason: "All of an entrant's service comes after the change.",
  },
  { inputs: 'ENTRY_AGE_RATE.pay', reason: 'Benefits and contributions are both in proportion to pay.' },
  {
    inputs: `${OF_NO_BENEFIT}.(plan.(?!retirement age|contribution).*|${AFTER_EXIT})`,
    reason: 'The result has no benefits.',
  },
  {
    inputs: 'PV_PAY.(service|basis.exit timing)',
    reason: 'The rates go by age, and a year of pay is counted at its start.',
  },
  {
    inputs: 'STATIONARY_ENTRANTS.(basis.(exit timing|pay growth|.* convention)|census.(?!pay|count).*)',
    reason: "It keeps today's head count and payroll, and needs no more of the census.",
  },
  {
    inputs: `PROJECT_BENEFIT.(sex|${EXITS}|${AFTER_EXIT})`,
    reason: 'The exit is given, and the amount is not valued.',
  },
  {
    inputs:
      'PROJECT_BENEFIT.plan.((withdrawal|death|disability|annuity) factor|form|term|guarantee.*|frequency|timing|pension growth|start age|lump sum take up|spouse share)',
    reason: 'It gives the amount on retirement, however that is paid.',
  },
  {
    inputs: 'FUNDING_CEILING.(plan.death factor|basis.(death]|mortality in service)|rules.\\w+ mortality)',
    reason: 'The ceiling assumes no deaths in service, and takes the minimum as an argument.',
  },
  {
    inputs: `MINIMUM_FUNDING\\w*.(${EXITS}|basis.(pay growth|pay scale|age|service|sex)]?|plan.((withdrawal|death|disability) factor|retirement pay|average years))`,
    reason: "It values the retirement benefit on today's pay, with no exits.",
  },
  {
    inputs: 'MINIMUM_FUNDING\\w*.plan.(points per year|pay credit.*|future accrual change|whole years)',
    reason: 'It values what has been earned so far, part years included.',
  },
  {
    inputs: 'MINIMUM_FUNDING\\w*.(basis.(\\w+ )?mortality multiplier|rules.ceiling multiple)',
    reason: "The rules' own multipliers replace those of the basis. The ceiling is another function.",
  },
  {
    inputs: 'MINIMUM_FUNDING\\w*.(plan.(involuntary factor|pay period)|basis.(years run from|average pay over|year]))',
    reason: 'It projects nothing: the past total is given, and the amount is that on retirement.',
  },
  {
    inputs: `${allBut('VALUATION|PROJECT_VALUATION|ENTRY_AGE_RATE|FACKLER_RESERVES')}.basis\\[column]`,
    reason: "The result has no entrant's benefits.",
  },
  {
    inputs:
      '(CENSUS_GAIN_LOSS|FUNDING_CEILING|ENTRY_AGE_RATE|FACKLER_RESERVES|PROJECT_BENEFIT).(plan.earned|basis.accrued pay)',
    reason: 'The result is of whole benefits.',
  },
  { inputs: `${OF_NO_BENEFIT}.basis.(accrued pay|average pay over)`, reason: 'The result has no benefits.' },
  {
    inputs:
      '(OBLIGATION_SENSITIVITY|MINIMUM_FUNDING\\w*|MEMBER_(WORKING|REPORT)|PROJECT_BENEFIT|PV_BENEFITS|LEAVING_BENEFITS).plan.member contribution',
    reason: 'The result is of benefits, whoever pays for them.',
  },
  { inputs: '(MEMBER_REPORT|LEAVING_BENEFITS).plan.contribution .*', reason: 'The result has no contributions.' },
  { inputs: 'MEMBER_REPORT.census\\[count]', reason: 'The report is for one head.' },
  {
    inputs: 'ENTRY_AGE_RATE.plan.pay period',
    reason: 'Total pay and the contribution base are both twelve times as much.',
  },
  {
    inputs: 'PROJECT_BENEFIT.(plan.spouse in deferral|basis\\[group]|details\\[spouse .*)',
    reason: 'The exit is given, and the amount is not valued. The groups tried differ in their exits.',
  },
  { inputs: 'MINIMUM_FUNDING\\w*.basis\\[group]', reason: 'The groups tried differ in their exits, and it has none.' },
  {
    inputs: 'STATIONARY_ENTRANTS.basis.(group|year]|pay growth])',
    reason: "It keeps today's payroll. The groups tried differ in pay growth and in mortality after exit.",
  },
  {
    inputs: `LEAVING_BENEFITS.(${EXITS}|${AFTER_EXIT}|basis.(pay growth|pay scale|age|service|sex|group|year|years run from)]?)`,
    reason: "The exit is today, on today's pay, and its capital is not valued.",
  },
  {
    inputs:
      'LEAVING_BENEFITS.plan.(retirement pay|points per year|pay credit.*|interest .*|future accrual change|attribution|earned)',
    reason: 'There is no future service, and all that is paid today has been earned.',
  },
  {
    inputs:
      'LEAVING_BENEFITS.(plan.(term|guarantee.*|frequency|timing|pension growth|start age|deferral interest|conversion rate|lump sum take up|spouse .*)|census.(sex|spouse .*|pension|benefit|form|start age|term|guarantee)])',
    reason: 'It gives the capital, however that is paid, and 0 for those who have left.',
  },
  {
    inputs:
      'LEAVING_BENEFITS.(plan.(retirement (age|date)|fiscal year end month)|basis.age convention|census.(age|birth date|retirement (age|date))])',
    reason: 'Age matters only where it passes retirement or a condition.',
  },
  {
    inputs: `${ANY}.details\\[id]`,
    reason: 'It names the member, so that a row of the census can be given whole.',
    never: true,
  },
  { inputs: `${ANY}.details\\[count]`, reason: 'The result is for one head.', never: true },
  {
    inputs: `${OF_AN_ENTRANT}.details\\[(status|accrued|(birth|hire) date|pension|benefit|form|start age|term|guarantee)]`,
    reason:
      "An entrant takes only a group, a sex, pay, a retirement age and the formulas' columns from a member's row.",
  },
  {
    inputs: `${OF_NO_BENEFIT}.details\\[(accrued|spouse .*|benefit|form|start age|term|guarantee)]`,
    reason: 'The result has no benefits.',
  },
  { inputs: 'SERVICE_TABLE.details\\[pay]', reason: 'Its pay is the scale itself.' },
  {
    inputs: '(MINIMUM_FUNDING\\w*|FUNDING_CEILING).basis.((male |female )?(deferred|disabled|spouse) (mortality|qx]))',
    reason: 'The regulations prescribe the one standard table, `mortality`, for every life.',
  },
  { inputs: `${ANY}.details\\[leaving benefit]`, reason: 'It is there to be checked against.', never: true },
  { inputs: 'DC_EQUIVALENT.basis.service convention', reason: 'It values future service alone.' },
];

const patterns = new Map<string, RegExp>();
const patternOf = (inputs: string) =>
  patterns.get(inputs) ?? patterns.set(inputs, new RegExp(`^(${inputs})$`)).get(inputs)!;

export const names = ({ inputs }: Exception, name: string, input: string) => patternOf(inputs).test(`${name}.${input}`);

export const covers = (exception: Exception, trial: Trial) =>
  names(exception, trial.name, trial.input) && (!exception.when || Boolean(exception.when(trial.args, trial)));
