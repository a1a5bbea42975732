// A program written against the first release's library. It must go on compiling, and giving the same results, unchanged.
import * as lib from 'pension-functions';

const span = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, at) => first + at);
const named = (en: string): lib.Text => ({ en, ja: en });

const male: lib.LifeTable = lib.BUILT_IN_TABLES.JP23M.table;
const female = lib.BUILT_IN_TABLES.JP23F.table;
const husband = new lib.Life(male, 65);
const wife = new lib.Life(female, 61.5, 'constant force');
const curve = new lib.Curve(
  [
    { term: 1, rate: 0.005 },
    { term: 10, rate: 0.015 },
    { term: 30, rate: 0.025 },
  ],
  'linear',
  'flat',
);
const flows: lib.CashFlow[] = lib.cashFlows([5, 5, 105], [1, 2, 3.5]);
const improvement: lib.Improvement = { firstAge: 0, rates: [[0.01]] };
const policy: lib.Policy = {
  term: 10,
  deathBenefits: [100],
  maturityBenefit: 100,
  initialExpense: 2,
  collectionExpense: 0.03,
};
const rates = (table: lib.LifeTable) => [table.firstAge, table.endAge, table.rate(61), table.survivors(61.5)];

const byAge = (name: string, figure: (age: number) => number) =>
  new lib.Assumption(
    named(name),
    span(18, 65).map((age): lib.AssumedFigure => ({ age, value: figure(age) })),
  );
const withdrawal = () => byAge('withdrawal', (age) => 0.01 + 0.002 * (65 - age));
const multiples = () => new lib.Scale('multiple', 'service', [3, 10, 20, 30], [0.2, 0.7, 1.6, 2.6]);

function makeBasis(): lib.Basis {
  return {
    ...lib.BASIS_DEFAULTS,
    exitTiming: 'middle',
    columns: {
      withdrawal: withdrawal(),
      death: byAge('death', (age) => age / 20_000),
      payScale: byAge('pay scale', (age) => age / 20),
    },
    payGrowth: 0.005,
    mortality: { male, female },
    mortalityMultiplier: { male: 0.9 },
    marriedShare: 0.8,
    spouseAgeDifference: 3,
    entrants: { age: 22, count: 2, pay: 250, timing: 'next year', years: Infinity },
  };
}

function makePlan(): lib.Plan {
  const lumpSum: lib.Benefit = {
    ...lib.BENEFIT_DEFAULTS,
    name: 'lump',
    base: 'final pay',
    multiple: multiples(),
    paidOn: [0.8, 1, undefined, 1],
  };
  const pension: lib.Benefit = {
    ...lib.BENEFIT_DEFAULTS,
    name: 'pension',
    base: 'final average pay',
    averageYears: 3,
    multiple: 0,
    multiplePerYear: 0.01,
    form: 'life annuity',
    startAge: 60,
    guarantee: 10,
    frequency: 6,
    spouseShare: 0.5,
  };
  return { ...lib.PLAN_DEFAULTS, retirementAge: 60, contributionFrequency: 12, benefits: [lumpSum, pension] };
}

const planOf = (benefit: Partial<lib.Benefit> & Pick<lib.Benefit, 'base'>): lib.Plan => ({
  ...lib.PLAN_DEFAULTS,
  retirementAge: 60,
  benefits: [{ ...lib.BENEFIT_DEFAULTS, ...benefit }],
});

const member: lib.Member = { age: 45, service: 20, pay: 500, sex: 'female' };
const entrant: lib.Member = { age: 30, service: 0, pay: 300, sex: 'male' };
const censusAfter = (years: number): lib.Census => ({
  age: [30, 45, 55, 50, 70].map((age) => age + years),
  service: [5, 20, 30, 0, 0].map((service, row) => (row < 3 ? service + years : 0)),
  pay: [300, 500, 650, 0, 0].map((pay) => pay * 1.04 ** years),
  count: [3, 2, 1, 1, 2],
  sex: ['male', 'female', 'male', 'female', 'male'],
  status: ['active', 'active', 'active', 'deferred', 'pensioner'],
  id: (row) => row + 1,
  pension: (row) => ({ pension: 20 * row, benefit: 'pension' }),
});
const census = censusAfter(0);

/** A step that is given a fresh valuer and membership. */
function valuing<T>(step: (valuer: lib.Valuer, members: lib.Membership) => T, rate: lib.Rate = 0.025) {
  return (): T => {
    const plan = makePlan();
    const basis = makeBasis();
    return step(new lib.Valuer(rate, plan, basis), lib.membership(census, plan, basis));
  };
}

const values: lib.PlanValues = {
  pvPensioners: 20000,
  pvPastService: 40000,
  pvFutureService: 20000,
  pvEntrants: 2000,
  pvPay: 60000,
  pvEntrantPay: 40000,
  payroll: 9000,
  unitCreditCost: 1800,
  benefits: 3500,
};
const accounts: lib.Accounts = {
  openingFund: 7600,
  closingFund: 9200,
  normalContributions: 2400,
  benefits: 1300,
  benefitTiming: 'end',
};
const calendar = { rate: 0.02, frequency: 2, timing: 'advance' } satisfies lib.Calendar;
const amortization: lib.Amortization = { ...calendar, liability: 1000, method: 'level', years: 3 };
const position: lib.RiskPosition = { pvBenefits: 1000, pvContributions: 300, fund: 650, riskAmount: 200 };
const sightings: lib.Sighting[] = [
  ...span(1, 4).map((id) => ({ year: 2024, id, age: 30, service: 5 })),
  ...span(1, 3).map((id) => ({ year: 2025, id, age: 31, service: 6 })),
];
const crude = span(1, 12).map((at) => 0.1 + 0.01 * (at % 3));
const awardRules: lib.AwardRules = {
  ...lib.USUAL_RULES,
  gradeFactor: 1.25,
  gradeShare: 0.7,
  basicPension: 780_000,
  childSupplement: 220_000,
  minimumEarnings: 590_000,
  'minimum grades 1-2': 2_600_000,
  'minimum grade 3': 2_300_000,
  minimumSurvivor: 1_000_000,
};
const record: lib.MemberRecord = { pay: 400_000, months: 280, deductionMonths: 20 };
const ladder: lib.Ladder = {
  rate: 0.03,
  years: span(2010, 2020).map((year) => ({ year, outgo: 22, otherIncome: 1, payroll: 100 })),
  fund: 30,
  startRate: 0.17,
  step: 0.01,
  monthsAtOldRate: 5,
};
const cohort: lib.Cohort = {
  count: 100,
  parts: [1000, 200, 50],
  protectedCount: 0,
  protectedAmount: 0,
  unprotectedAmount: 0,
  months: 30_000,
  monthsBefore1961: 1000,
  additionalShare: 0.1,
};
const lookup = (value: number) => new lib.Lookup(named('rate'), [{ value }]);

function refusal(job: () => unknown) {
  try {
    return job();
  } catch (error) {
    if (!(error instanceof lib.InputError)) throw error;
    return { languages: [typeof error.text.en, typeof error.text.ja], noAnswer: error instanceof lib.NoAnswer };
  }
}

export const steps: Record<string, () => unknown> = {
  errors: () => [
    new lib.InputError('wrong', '誤り').at('row 1', '1行目').text,
    new lib.NoAnswer('none', 'なし').text,
    new lib.MissingRule('basicPension').key,
    refusal(() => lib.impliedRate(-1, flows)),
    refusal(() => new lib.Valuer(0.02, makePlan(), makeBasis()).benefits({ age: 40, service: 10, pay: 1 })),
  ],
  limits: () => ({ ...lib.LIMITS, steps: typeof lib.LIMITS.steps }),
  defaults: () => [lib.BENEFIT_DEFAULTS, lib.PLAN_DEFAULTS, lib.BASIS_DEFAULTS, lib.DB_RULES, lib.USUAL_RULES],
  lists: () => [lib.ASSET_CLASSES, lib.REVISIONS, lib.MOVEMENTS.join()],
  numbers: () => [
    lib.solveFor([1, 2, 3, 4, 5, 6], [2, 4, 6, 8, 10, 12], 7),
    lib.round(1.005, 2),
    lib.roundToUnit(1234, 100, 'up').toNumber(),
  ],
  dates: () => {
    const birth: lib.CalendarDate = { year: 1960, month: 4, day: 2 };
    return [
      lib.toSerial(birth),
      lib.fromSerial(45_747),
      lib.ageAt(birth, lib.fromSerial(45_747), 'legal'),
      lib.serviceBetween(birth, lib.fromSerial(45_747)),
    ];
  },
  interest: () => [
    lib.presentValue(curve, flows),
    lib.duration(0.03, flows, 'modified'),
    lib.convexity(0.03, flows),
    lib.impliedRate(100, flows),
    lib.singleRate(curve, flows),
    lib.convertRate(0.05, { kind: 'interest', frequency: 1 }, { kind: 'discount', frequency: 12 }),
  ],
  curves: () => [
    lib.spotRate(curve, 5),
    lib.discount(curve, 5),
    lib.forceOfInterest(curve, 5),
    lib.forwardRate(curve, 2, 7),
    curve.spot(12),
    curve.force(12),
    curve.lastTerm,
  ],
  tables: () =>
    [
      new lib.LifeTable(60, [0.1, 0.2, 1]),
      lib.LifeTable.fromSurvivors(60, [100, 80, 30, 0]),
      lib.adjustTable(male, 0.8, 1),
      lib.blendTables(male, female, 0.3),
      lib.lawTable({ makehamA: 0.0002, makehamB: 0.000003, makehamC: 1.12 }, 20, 120),
      lib.expectancyTable(60, [2.1, 1.3, 0.5], 'complete'),
      lib.selectTable(new Map([[60, [0.001, 0.002]]]), male, 60),
      lib.periodTable(male, improvement, 2020, 2030),
    ].map(rates),
  generations: () => rates(lib.generationalTable(male, improvement, 2020, 1970)),
  columns: () => [
    lib.lifeTableRows(male),
    lib.commutation(0.02, male, 'N', [60, 65]),
    lib.forceOfMortality(male, 60.5, 'udd'),
    male.deaths(60, 61.5),
  ],
  annuities: () => [
    lib.annuityValue(0.02, husband, { frequency: 12, guarantee: 10 }),
    lib.accumulatedValue(0.02, lib.CERTAIN, { term: 10 }),
    lib.annuityPayments(0.02, wife, { term: 3 }),
    lib.formValue(0.02, { form: 'life annuity', spouseShare: 0.5 }, husband, wife),
    lib.retirementFactor(0.02, husband, 60),
    lib.cashRefundPrice(0.02, husband, {
      frequency: 1,
      timing: 'advance',
      deferral: 0,
      growth: 0,
      refundTiming: 'end',
    }),
    lib.lifeExpectancy(wife, 'curtate'),
    lib.drawdown(0.02, husband, 0.01, 100),
  ],
  lives: () => [
    lib.twoLives(husband, wife, { both: 1, firstOnly: 1, secondOnly: 0.5 }).alive(10),
    lib.someOf([husband, wife], 1, 'exactly').alive(10),
    husband.failing(1, 2),
    lib.stationaryPopulation(new lib.Life(male, 20), 60, 'continuous', 10),
    lib.populationPath(new lib.Life(male, 20), 60, 'yearly', 10, [5], 3),
  ],
  insurance: () => [
    lib.insuranceValue(0.02, husband, { term: 10, maturityBenefit: 1 }),
    lib.insurancePayments(0.02, husband, { term: 2 }),
    lib.netPremium(0.02, husband, { term: 10 }, 5, 12),
    lib.price(0.02, husband, policy),
    lib.reserves(0.02, husband, policy, 'zillmer'),
  ],

  Scale: () => [
    multiples().name,
    multiples().by,
    multiples().at(40, 15),
    multiples().at(40, 1),
    multiples().earned(40, 25),
  ],
  Assumption: () => {
    const rate = withdrawal();
    return [
      rate.name,
      rate.bySex,
      rate.byAge,
      rate.firstAge,
      rate.figures.length,
      rate.at('male', 40, 3),
      rate.find(undefined, 41, 3),
      rate.exactly(undefined, 42, undefined),
    ];
  },
  membership: valuing((_, { actives, beneficiaries, each }) => {
    const rows: number[] = [];
    each(actives, ({ row }) => void rows.push(row));
    return [
      rows,
      actives.map(({ row, count, person }) => [row, count, person.age, person.service, person.pay]),
      beneficiaries.map(({ count, person }) => [count, person.pension, person.deferred]),
    ];
  }),
  Valuer: valuing((valuer) => [
    valuer.rate,
    valuer.plan.retirementAge,
    valuer.basis.payGrowth,
    valuer.discount(2.5),
    valuer.contributionBase(member),
    valuer.pay(member),
    valuer.benefits(member),
    valuer.benefits(member, 'accrued benefit'),
  ]),
  'Valuer, along a career': valuing((valuer) => {
    const career = valuer.career(member);
    let total = 0;
    valuer.eachBenefit(member, career, (_entitlement, exit, _cause, probability, amount, payout) => {
      total += probability * amount * valuer.valueOf(payout, exit.time);
    });
    return [
      total,
      valuer.benefits(member, 'straight line', career, 3),
      valuer.pay(member, career, 2, 5),
      valuer.setting('male').plan.retirementAge,
    ];
  }),
  'each base': () =>
    [
      planOf({ base: 'flat', multiple: 100, minimumService: 25, floor: 50 }),
      planOf({ base: 'final pay', multiple: 0.5, multiplePerYear: 0.1, serviceCap: 30, cap: 2200, factor: 0.9 }),
      planOf({
        base: 'average pay',
        multiple: 2,
        form: 'annuity certain',
        term: 10,
        conversionRate: 0.02,
        lumpSumTakeUp: 0.3,
      }),
      planOf({ base: 'total pay', multiple: 0.1, futureAccrualChange: -0.3 }),
      planOf({ base: 'points', pointsPerYear: 20, unitPrice: 3, startAge: 62, deferralInterest: 0.01 }),
      planOf({ base: 'cash balance', payCredit: 0.06, interestCredit: 0.015, payCreditTiming: 'advance' }),
    ].map((plan, at) =>
      new lib.Valuer(0.02, plan, makeBasis()).benefits(at < 2 ? member : { ...member, accrued: 6000 }),
    ),
  valuation: valuing((valuer, members) => lib.valuation(valuer, members)),
  'valuation, for all methods': valuing((valuer, members) => lib.valuation(valuer, members, true)),
  valuesByMember: valuing(({ rate, plan, basis }) =>
    lib.valuesByMember(new lib.Valuer(rate, plan, basis), lib.membership(census, plan, basis, false)),
  ),
  expectedPayments: valuing((valuer, members) => lib.expectedPayments(valuer, members, 'past')),
  yearlyCashFlows: valuing((valuer, members) => lib.yearlyCashFlows(valuer, members)),
  projectValues: valuing((valuer, members) =>
    lib.projectValues(valuer, members, 3, { intake: [0.5], payGrowth: [0.02], benefitChange: [0.1] }, true),
  ),
  levelRate: valuing((valuer) => lib.levelRate(valuer, entrant)),
  projectBenefit: () => [
    lib.projectBenefit(planOf({ base: 'final pay', multiple: 2 }), makeBasis(), member),
    lib.projectBenefit(makePlan(), makeBasis(), member, 50, 'withdrawal', 'lump'),
  ],
  fackler: valuing((valuer) => lib.fackler(valuer, entrant, 0.2)),
  careerAverageReserve: () =>
    lib.careerAverageReserve(
      new lib.Valuer(0.02, planOf({ base: 'total pay', multiple: 0.1 }), makeBasis()),
      { ...member, accrued: 8000 },
      0.05,
    ),
  serviceTable: valuing((valuer) => lib.serviceTable(valuer, entrant, 1000)),
  memberWorking: valuing((valuer) => lib.memberWorking(valuer, member)),
  censusGainAndLoss: () =>
    lib.censusGainAndLoss(
      0.025,
      makePlan(),
      makeBasis(),
      census,
      censusAfter(1),
      { ...accounts, pensionsPaid: 160 },
      0.2,
    ),
  obligation: valuing(
    (valuer, members) => [lib.obligation(valuer, members), lib.obligation(valuer, members, 'duration')],
    curve,
  ),
  obligationByMember: valuing((valuer, members) => lib.obligationByMember(valuer, members), curve),
  sensitivities: valuing((valuer, members) => lib.sensitivities(valuer, members, 0.005, 0.1)),
  minimumFunding: () => [
    lib.minimumFunding(0.01, makePlan(), makeBasis(), census),
    lib.minimumFunding(0.01, makePlan(), makeBasis(), census, 'leaving benefit', 0.9, lib.DB_RULES),
    lib.fundingCeiling(0.005, makePlan(), makeBasis(), census, 0.1, 100),
  ],

  funding: () => [
    lib.funding('entry age', values, 30000),
    lib.balanceSheet('open fund', values, 30000, 2000),
    lib.changeValues(values, { pay: 1.1 }),
    lib.mergeValues(values, values),
    lib.splitPlan('entry age', values, 30000, 0.2),
    lib.steadyStates(0.02, male, 25, 60),
    lib.gainAndLoss(0.025, accounts, 11600, 13000),
  ],
  funds: () => [
    lib.projectFund(0.02, 'closed aggregate', [values], 30000, 3, { fundReturn: [0.03] }),
    lib.fundLimit(0.02, 'closed aggregate', values, 30000),
    lib.firstCrossing([1, 2, 3], 2.5),
  ],
  amortization: () => [
    lib.amortize(amortization),
    lib.balanceAt(amortization, 1),
    lib.amortizationTerm(calendar, 1000, 100),
    lib.specialRate(calendar, 1000, 5, [2000]),
    lib.amortizeLayers(calendar, [{ start: 0, liability: 300, method: 'level', years: 2 }]),
  ],
  accounting: () => [
    lib.twoPoint(0.01, { rate: 0.002, value: 10000 }, { rate: 0.005, value: 9700 }),
    lib.revaluationBand(0.02, 10),
    lib.reconcile({
      opening: 1000,
      serviceCost: 80,
      interestCost: 20,
      benefitsPaid: 60,
      pastServiceCost: 5,
      closing: 1075,
    }),
  ],
  statutory: () => [
    lib.riskAmount({ domesticBonds: 600, domesticEquity: 300 }),
    lib.riskContributionLimit(position),
    lib.statutoryReserve(position),
    lib.riskSharingFactor(position),
    lib.specialContributions({ ...calendar, liability: 1200, pattern: 'level', purpose: 'ordinary', years: 4 }),
    lib.goingConcernTest({ fund: 840, reserve: 1000, method: 'reserve' }),
    lib.discontinuanceContribution(600, 420),
    lib.discontinuanceTest(600, 570, [1.02, 0.97, 1]),
  ],
  experience: () => {
    const tallies = lib.tally(lib.exposures(sightings, 60), 'age', {
      ...lib.BASIS_DEFAULTS,
      columns: { withdrawal: withdrawal() },
    });
    return [
      tallies,
      tallies.map(lib.totalExits),
      lib.payScale({ age: [20, 21, 23], pay: [200, 220, 260] }, { baseAge: 20, smoothing: 10 }),
    ];
  },
  graduation: () => [
    lib.movingAverage(crude, 3),
    lib.greville(crude),
    lib.whittakerHenderson(
      crude,
      crude.map(() => 1),
      10,
    ),
    lib.graduate(crude, 'moving average', 5),
  ],
  awards: () => [
    ...[
      lib.disabilityPension(awardRules, record, true),
      lib.survivorPension(awardRules, record, false, 0.3),
      lib.oldAgePension(awardRules, record),
    ].map((award) => lib.awardPart(award, 'total').toNumber()),
    new lib.Working(lib.roundToUnit(100, 1), lib.roundToUnit(20, 1)).minimum(150).occupational.toNumber(),
  ],
  balance: () => [
    lib.solvent(ladder, lib.finiteBalance(ladder)),
    lib.perpetualBalance(ladder, 0),
    lib.account(ladder, lib.finiteBalance(ladder)),
  ],
  scheme: () => {
    const assumptions: lib.SchemeAssumptions = {
      cessation: lookup(0.05),
      rates: { revision: lookup(0.01) },
      revisionMonths: 4,
      basicStateShare: 0.5,
    };
    const [first] = lib.rollScheme(
      [{ kind: 'old age', age: 70, cohort }],
      [{ kind: 'old age', age: 65, cohort }],
      assumptions,
      [2010],
    );
    return [
      first,
      lib.schemeTotals(first, { year: 2010, payroll: 5000, members: 10, unitCost: 3 }, assumptions),
      lookup(0.05).at('old age', 2010, 70),
    ];
  },
};
