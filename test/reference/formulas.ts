import { span } from '../../src/core/numeric';
import type { Entered } from '../../src/workbook/template';
import { qualified } from '../../src/workbook/templates/worked/example';

const [A, B, C] = [0.00022, 2.7e-6, 1.124];

/** The Standard Select Survival Model's q[x]+s, from μ = 0.9^(2−s) × Makeham's. */
function selectRate(age: number, s: number): number {
  const grown = (k: number) => (0.81 * (k ** (s + 1) - k ** s)) / Math.log(k);
  return 1 - Math.exp(-A * grown(1 / 0.9) - B * C ** age * grown(C / 0.9));
}

function standardService(...keys: Entered[][]): Entered[][] {
  const withdrawal = (age: number) => (age < 35 ? 0.1 : age < 45 ? 0.05 : age < 60 ? 0.02 : 0);
  const rows = span(20, 64).map((age) => [age, withdrawal(age), 0.001, age >= 60 ? 0.1 : 0, age === 60 ? 0.3 : 0]);
  return [
    ['exit rates', 'forces'],
    ['mortality', 'SULT'],
    ['mortality in service', true],
    ...keys,
    [],
    ['age', 'withdrawal', 'disability', 'retirement', 'exact retirement'],
    ...rows,
  ];
}

export const RANGES: Record<string, Entered[][]> = {
  Improvement_at_67: [
    ['age', ...span(2013, 2024)],
    [67, 0.0052, 0.0027, 0.0009, -0.0003, -0.001, -0.0016, -0.0016, -0.001, 0, 0.0015, 0.0033, 0.0052],
  ],
  Select_rates: [
    ['age', 0, 1],
    [50, selectRate(50, 0), selectRate(50, 1)],
  ],
  Stepped_policy: [
    ['premium term', 20],
    ['premium', 875],
    [],
    ['year', 'death benefit'],
    ...span(1, 21).map((year) => [year, year <= 20 ? 50000 : 100000]),
  ],
  Loaded_policy: [
    ['death benefit', 1000],
    ['initial expense', 270],
    ['maintenance expense', 30],
    ['initial commission', 0.26],
    ['collection expense', 0.04],
  ],
  Joint_policy: [
    ['term', 20],
    ['death benefit', 100000],
    ['maturity benefit', 100000],
    ['initial expense', 500],
    ['initial commission', 0.15],
    ['collection expense', 0.05],
  ],
  Any_plan: [
    ['retirement age', 65],
    ['benefit base', 'flat'],
  ],
  Standard_service: standardService(),
  Service_with_growth: standardService(['pay growth', 0.03], ['annuity method', 'woolhouse2']),
  Service_mid_year: standardService(['exit timing', 'middle']),
  Final_average_plan: [
    ['retirement age', 61],
    ['paid on', 'retirement', 'disability'],
    ['minimum age', 60, 61],
    ...[
      ['benefit base', 'final average pay'],
      ['average years', 3],
      ['multiple per year', 0.016],
      ['form', 'life annuity'],
      ['frequency', 12],
    ].map(([key, value]) => [key, value, value]),
  ],
  Career_plan: [
    ['retirement age', 65],
    ['benefit base', 'total pay'],
    ['multiple', 0.02],
    ['paid on', 'retirement'],
    ['attribution', 'benefit formula'],
    ['form', 'life annuity'],
    ['annuity factor', 'given'],
    [],
    ['age', 'given'],
    [63.5, 13.514],
    [64.5, 13.231],
    [65, 13.086],
  ],
  Reduced_plan: [
    ['retirement age', 65],
    ['benefit base', 'final pay'],
    ['multiple per year', 0.016],
    ['factor', 'early'],
    [],
    ['age', 'early'],
    [63.5, 1 - 18 * 0.004],
    [64, 1 - 12 * 0.004],
  ],
};

const service = (column: string, age: number) =>
  `INDEX(PICK(SERVICE_TABLE(5%,Any_plan,Standard_service,20,1000000),"${column}"),${age - 19})`;
const during60 = (cause: string) => `${service('lx', 60)}*(1-${service('exact retirement', 60)})*${service(cause, 60)}`;
const finalAverage = (part: string) =>
  `PV_BENEFITS(5%,Final_average_plan,Service_with_growth,55,25,50000*1.03,"${part}")`;
const career = (part: string) => `PV_BENEFITS(5%,Career_plan,Service_mid_year,63,30,160000,"${part}",2500000)`;
const reduced = (pay: string, age: number) =>
  `PROJECT_BENEFIT(Reduced_plan,Service_mid_year,63,12,${pay},${age},"retirement")`;
const nominal = (kind: string) => `CONVERT_RATE(5%,"interest","${kind}",1,12)`;
const due = (rest: string) => `ANNUITY_DUE(5%,${rest})`;
const reserve = (policy: string, age: number, kind: string, year: number) =>
  `INDEX(PICK(RESERVES(5%,${policy},"SULT",${age},"${kind}"),"reserve"),${year + 1})`;

/** A formula for each reference value that needs no outside file. */
const PLAIN: Record<string, string> = {
  'survival-01': 'INDEX(PICK(LIFE_TABLE("SULT"),"lx"),63)',
  'survival-02': 'LIFE_EXPECTANCY(GOMPERTZ_TABLE(0.0003,1.07),50,,,"exact")',
  'survival-03': 'SURVIVAL({0,0.12},0,0.5,"balducci")',
  'survival-04': 'SURVIVAL({0,0.12},0,0.5,"constant force")',
  'survival-05': 'DEATH_PROBABILITY(GENERATIONAL_TABLE({67,0.01288},Improvement_at_67,2012,1957),67)',
  'annuity-01': due('"life","SULT",65'),
  'annuity-02': 'INSURANCE(5%,10,"SULT",65,0,1)',
  'annuity-04': 'ANNUITY_IMMEDIATE(5%,10,"SULT",80)',
  'annuity-06': `100000*${due(',"SULT",70,1,10')}/(0.95*${due('10,"SULT",70')}-0.7)`,
  'annuity-07': `PICK(PREMIUMS(5%,VSTACK({"term",20;"premium term",1;"death benefit",0;"refund","premiums"},HSTACK("maturity benefit",30000*${due(',"SULT",60')})),"SULT",40),"gross premium")`,
  'mthly-01': due(',"SULT",80,4,,,,"exact"'),
  'mthly-02': 'ANNUITY_IMMEDIATE(5%,10,"SULT",60,4,,,,"exact")',
  'mthly-04': due(',"SULT",65,12,,,,"woolhouse3"'),
  'mthly-05': due(',"SULT",65,12'),
  'mthly-06': due(',"SULT",63.5,12,,,,"exact"'),
  'mthly-08': `5%*CONVERT_RATE(5%,"interest","discount")/${nominal('interest')}/${nominal('discount')}`,
  'mthly-09': `(5%-${nominal('interest')})/${nominal('interest')}/${nominal('discount')}`,
  'mthly-11': `(12000*${due(',"SULT",55,12,10,,,"woolhouse2"')}+300*${due(',"SULT",55')}+800)/${due('10,"SULT",55')}`,
  'continuous-02': `INSURANCE(5%,10,"SULT",55,100000,100000,0,"immediate")-12*253*${due('10,"SULT",55,12')}`,
  'continuous-03': 'ANNUITY_CONTINUOUS(0,10,DE_MOIVRE_TABLE(100),60)',
  'continuous-04':
    'INSURANCE(CONVERT_RATE(3%,"force","interest"),"life",MAKEHAM_TABLE(0.02,0,1,0,1000),35,100000,0,0,"immediate",1,"constant force")',
  'continuous-05': '10.5*INSURANCE(5%,10.5,"SULT",40,0,1)',
  'insurance-01': 'INSURANCE(5%,,"SULT",63)',
  'insurance-04': 'INSURANCE(5%,"life","SULT",50,1,0,0,"end of month",1,"exact")',
  'increasing-04': '10*ANNUITY_DECREASING(3%,10)',
  'select-03': 'NET_PREMIUM(5%,20,SELECT_TABLE(Select_rates,"SULT",50),50,500000,500000)',
  'multilife-01': 'JOINT_ANNUITY(5%,"life","SULT",65,"SULT",65)',
  'multilife-02': 'JOINT_INSURANCE(5%,"life","SULT",65,"SULT",65)',
  'multilife-05': 'JOINT_INSURANCE(6%,"life","ILT",60,"ILT",70,"second")',
  'premium-02': 'PICK(PREMIUMS(5%,Joint_policy,"SULT",65,,"SULT",65),"gross premium")',
  'reserve-02': reserve('Stepped_policy', 40, 'gross', 10),
  'reserve-03': `${reserve('Loaded_policy', 35, 'gross', 1)}-${reserve('Loaded_policy', 35, 'full preliminary term', 1)}`,
  'service-01': service('lx', 55),
  'service-02': `${service('lx', 60)}*${service('exact retirement', 60)}`,
  'service-03': during60('retirement'),
  'service-04': during60('disability'),
  'service-06': service('lx', 65),
  'service-07':
    'INDEX(PICK(SERVICE_TABLE(5%,Any_plan,{"exit rates","independent","","";"","","","";"age","withdrawal","death","disability";64,0.01,0.03,0.06},64),"withdrawal"),1)',
  'funding-01': finalAverage('past'),
  'funding-02': finalAverage('year'),
  'funding-05': career('past'),
  'funding-06': career('year'),
  'funding-07': `(${service('retirement', 63)}*${reduced('(70000+72100)/2', 63.5)}*13.5139*DISCOUNT_FACTOR(5%,0.5)+${service('lx', 64)}/${service('lx', 63)}*191309/1.05)*1.051-${reduced('72100', 64)}*13.3735`,
  'duration-01': 'CASH_FLOW_DURATION(3%,{5,5,105},{1,2,3})',
  'duration-03': 'CASH_FLOW_CONVEXITY(3%,{5,5,105},{1,2,3})',
};

const select = (age: number) => `SELECT_TABLE(Select_rates,Ultimate_rates,${age})`;

/** Those on AM92, which may not be redistributed. They need the ranges `Select_rates` and `Ultimate_rates`. */
const ON_AM92: Record<string, string> = {
  'increasing-02': 'INSURANCE_INCREASING(4%,"life",Ultimate_rates,50)',
  'increasing-03': 'ANNUITY_INCREASING(4%,"life",Ultimate_rates,50)',
  'select-01': `ANNUITY_DUE(4%,"life",${select(50)},50)`,
  'select-02': `INSURANCE(4%,"life",${select(71)},71)`,
  'commutation-01': `COMMUTATION(4%,${select(46)},"D",47)/10`,
  'commutation-02': `COMMUTATION(4%,${select(32)},"N",33)/10`,
  'commutation-03': 'COMMUTATION(4%,LIFE_TABLE(Ultimate_rates,10000),"M",62)',
  'commutation-04': `COMMUTATION(4%,${select(65)},"S",65)/10`,
};

const inFull = (formulas: Record<string, string>) =>
  Object.entries(formulas).map(([id, formula]) => [id, qualified(formula)] as const);
export const [FORMULAS, AM92_FORMULAS] = [inFull(PLAIN), inFull(ON_AM92)];
