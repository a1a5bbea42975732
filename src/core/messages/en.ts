/** What the mathematics says when it refuses. It serves programs too, so it names no worksheet function. */
export const en = {
  'accounting.sameRate': 'rate2: give a rate other than rate1.',
  'accounting.logOfNonPositive': 'The log method needs both values above 0.',

  'experience.oddTerms': 'parameter: give an odd number of terms, such as 3 or 5.',
  'experience.tooFewForGreville': "Greville's formula needs at least four figures.",
  'experience.tooFewForGaps': 'There are too few figures to fill the gaps, or the smoothing is not above 0.',
  'experience.needsSmoothing': 'parameter: Whittaker–Henderson needs the weight of smoothness, such as 100.',
  'experience.unusedParameter': 'Only whittaker henderson takes an order, and greville takes no parameter.',
  'experience.gaps': 'Some ages have no figure. Only whittaker henderson can fill gaps.',

  'funding.nothingToShareBy': 'The fund cannot be shared by a reserve of 0 or less.',
  'funding.policyTerms':
    'scenario: level, payroll and rolling need "amortization years", and percent needs "amortization share". No other policy takes them, and only payroll takes a "special rate".',
  'funding.tooFewRows': 'values: {years} years need {needed} rows of values, and there are {rows}.',
  'funding.unevenMemberShare':
    'scenario: under an individual method, a "benefit rise" needs members to pay a flat share of pay. Put the change in the projected values instead.',
  'funding.aggregateAmortized': 'scenario: an aggregate method has one rate, and nothing to amortize.',
  'funding.noLimit': 'The fund has no limit: it goes on growing or falling.',
  'funding.closingFundOrReturn': 'accounts: give "closing fund" or "fund return", but not both.',
  'funding.partPayment': 'years: {years} years is not a whole number of payments above 0, at {frequency} a year.',
  'funding.tooFewPayrolls': 'payroll: there are {figures} figures for {years} years. Give one, or one for each year.',
  'funding.noPayroll': 'payroll: found only blanks or 0. Give more than 0.',
  'funding.neverCleared':
    'payment: {payment} never clears the liability; {years} years of it are worth {value}. Give a larger one.',
  'funding.negativePayment': 'parameter: steps of that size would make a payment negative. Give a smaller step.',
  'funding.retiresAtEntry': 'retirementAge: give an age above the entry age.',
  'funding.needsYears': 'years: the {method} method needs the number of years.',
  'funding.unusedParameter': 'parameter: the {method} method takes none when years are given. Leave it out.',
  'funding.needsShare': 'parameter: the percent method needs a share above 0 and up to 100%, such as 20%.',
  'funding.needsGrowth': 'parameter: the growing method needs a rate of growth, such as 2%.',
  'funding.needsRise': 'parameter: the stepped method needs the amount by which a payment rises each year.',
  'funding.method.level': 'level',
  'funding.method.growing': 'growing',
  'funding.method.stepped': 'stepped',
  'funding.method.interest only': 'interest only',
  'funding.neverAbove': 'No value is above the level. Project more years.',
  'funding.neverBelow': 'No value is below the level. Project more years.',

  'input.needed': '{key} is needed',

  'insurance.neverMatures': 'A maturity benefit needs a term: cover for life never matures.',
  'insurance.woolhouse': "method: Woolhouse's formula is for annuities. Use udd or constant force.",
  'insurance.premiumTerm': 'The premium term must be above 0 and no longer than the term. For a single premium give 1.',
  'insurance.noPremium': 'No premium is enough: expenses and refunds take all of it.',
  'insurance.refundNeedsSurvivors': 'refund: a refund of the reserve needs a term that some survive.',
  'insurance.needsZillmerAmount': 'A Zillmer reserve needs "initial expense" or "zillmer amount" in the policy.',
  'insurance.needsRenewals': 'A full preliminary term reserve needs premiums after the first year.',

  'interest.unevenFlows': 'There are {amounts} amounts but {times} times. Give one time for each amount.',
  'interest.noValue': 'The cash flows have a present value of 0.',
  'interest.noRate': 'No rate of -90% or more gives that value.',
  'interest.severalRates': 'More than one rate gives that value: {first} and {second}.',
  'interest.emptyCurve': 'The curve has no rates.',
  'interest.repeatedTerm': 'term {term} is there twice. Keep one.',
  'interest.beyondCurve':
    'rate: the curve ends at {lastTerm} years, but {term} is needed. Lengthen it, or allow extrapolation.',
  'interest.timesReversed': 'to: give a time later than from.',
  'interest.forceWithFrequency': 'A force of interest has no frequency. Leave it out.',

  'inverse.uneven': 'There are {inputs} inputs but {outputs} outputs. Give one output for each input.',
  'inverse.repeatedInput': 'inputs: {input} is there twice. Give different trial values.',
  'inverse.outOfRange':
    'target: {target} is outside the outputs, which run from {least} to {most}. Widen the trial values.',
  'inverse.severalAnswers':
    'target: it is met more than once, near {first} and {second}. Narrow the trial values to one of them.',
  'inverse.tooCoarse':
    'The answer lies between {from} and {to}, but the trial values are too few or too far apart to fix it. Add more near there.',

  'life.guaranteeOverTerm':
    'guarantee: {guarantee} years is longer than the term, {term}. The term includes the guarantee.',
  'life.needsLife': 'guarantee and finalPayment need a table and an age. With no table, every payment is certain.',
  'life.continuousWithFrequency': 'frequency: a continuous annuity has none. Leave it out.',
  'life.finalPayment': 'finalPayment: it needs payments in arrears and, for "month", a frequency that divides 12.',
  'life.endlessPayments': 'term: a perpetuity has no last payment. Give a term, or a table and an age.',
  'life.endlessValue':
    'term: with no term and no table the annuity is paid for ever, which has a value only when the rate is above the growth. Give a term.',
  'life.nobodySurvives': 'term: nobody in the table survives it. Give a shorter one.',
  'life.agesReversed': 'The last age, {lastAge}, is below the first, {firstAge}.',
  'life.expectationFalls':
    'The expectation falls by more than a year from age {age} to the next, which no table allows.',
  'life.notSelected': 'age: the select rates do not cover a life selected at {age}. Their ages are {ages}.',
  'life.spouseShare': "spouse share: it needs a life annuity, and the spouse's table and age.",
  'life.lumpSumKeys': 'A lump sum takes no key but deferral.',
  'life.beforeImprovement': 'improvement: its rates start in {firstYear}, but {year} is needed.',
  'life.negativeForce': 'The law gives a negative force of mortality. Check a and b.',
  'life.refundWithoutInterest':
    'rate: with no interest earned, no single price both pays the annuity and can be refunded in full. Give a rate above 0.',
  'life.exitsAtEntry': 'exitAge: give an age above the entry age.',
  'life.aboveTable': 'age: nobody in the table is alive at {age}; its last age is {lastAge}.',
  'life.guaranteeWithExactly': 'guarantee: it has no meaning with "exactly". Leave it out.',
  'life.emptyTable': 'The table has no rates.',
  'life.survivorsRise':
    'lx rises at age {age}, from {before} to {after}. If these are rates per 1,000, head the column "qx per 1,000".',
  'life.belowTable': 'age: {age} is below the table, which starts at {firstAge}.',
  'life.cutShort':
    'table: its rates stop at age {lastAge} with many still alive, and later ages are needed. Add them, or close it with a last row of qx = 1 or lx = 0.',
  'life.needsLaw':
    'method: "exact" needs a table that follows a law, such as SULT or a table of Makeham\'s law. Use udd or constant force.',
  'life.count': 'count: found {count}. Give from 1 to {lives}, the number of lives.',

  'publicPension.deductionOverMonths':
    'deductionMonths: {deductionMonths} is more than the {months} months of membership.',
  'publicPension.tooFewYears': 'projection: give two years or more.',
  'publicPension.neverBalances':
    'step: rises of {step} points never catch up before {year}. Set at once, the rate would be {rate}%.',
  'publicPension.endlessGrowth': 'growth: {growth}% is not below the rate, so flows for ever have no finite value.',
  'publicPension.fundRunsOut':
    'The fund runs out in {year} on the way to a rate of {rate}%. Raise the step or the starting rate.',
  'publicPension.givenTwice': 'assumptions: {assumption} is given twice.',
  'publicPension.notGiven': 'assumptions: {assumption} is needed but not given.',
  'publicPension.ratesStop': 'assumptions: {assumption} is needed but the rates stop before it; end them with 1.',
  'publicPension.kind': '"{kind}"',
  'publicPension.year': '{year}',
  'publicPension.age': 'age {age}',
  'publicPension.both': '{first}, {second}',
  'publicPension.partOf': '{name} for {part}',
  'publicPension.unknownKind': 'assumptions: no pension is of the kind "{kind}". The kinds are: {kinds}.',

  'size.terms':
    'This needs {size} payments or other terms to be summed; the limit is {limit}. Ask for fewer values at once, or fewer payments or lives.',
  'size.periods':
    'This needs {size} periods of schedules in all; the limit is {limit}. Ask for fewer schedules at once, or fewer years or payments.',
  'size.cohortYears':
    'This needs up to {size} years of cohorts in all; the limit is {limit}. Project fewer years or kinds of pension at once.',
  'size.memberYears':
    'This is the work of {size} members × years; the limit is {limit}. Ask for fewer values at once, value the census in parts, or take exits at the middle of the year, not continuously.',
  'size.trialYears': 'Trials × years come to {size} in all; the limit is {limit}. Give fewer trials, years or inputs.',
  'size.payments': 'The annuity would have {size} payments; the limit is {limit}. Give fewer years or payments a year.',
  'size.figures': 'There are {size} figures to graduate; the limit is {limit}. Give only the series itself.',

  'statutory.otherAssets': 'other assets are {limit}% of the fund or more, so the standard method is not allowed.',
  'statutory.shareRange':
    'parameter: found {share}. The percentage must be one figure from {least} to {most} ({article}).',
  'statutory.unusedArgument':
    'This pattern does not use normalContribution, and level does not use parameter. Leave it out.',
  'statutory.rises':
    'parameter: give the rise for each of years 2 to at most {stepYears}, within the term, none larger than the one before ({article}).',
  'statutory.paymentRange': "parameter: year {year}'s payment must be from {least} to {most} ({article}).",
  'statutory.allowanceInputs':
    'The contributions and smaller methods need both normalContribution and rate; the reserve method takes neither.',
  'statutory.allowanceShare': 'share: it may be at most {most}% (DB Enforcement Regulations, art. 56).',
  'statutory.tooManyRatios': 'pastRatios: give at most the last {years} years.',
  'statutory.termRange': 'years: found {years}. The term must be from {shortest} to {longest} years ({article}).',
  'statutory.none': 'none',
  'statutory.article46': 'DB Enforcement Regulations, art. 46',
  'statutory.article46-2': 'DB Enforcement Regulations, art. 46-2',
} as const;
