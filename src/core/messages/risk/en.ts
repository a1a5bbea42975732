export const en = {
  'policy.layerYears': 'scenario: layers need "amortization years".',
  'policy.growth': 'scenario: only level, layers and rolling take an "amortization growth".',
  'policy.nothingToSpread':
    'scenario: to spread a surplus, give an "amortization" policy. An aggregate method spreads it already.',
  'policy.nothingToRecalculate':
    'scenario: "recalculation years" and "going concern test" reset contributions that otherwise stand. They need the level or payroll policy, or an aggregate method with no set rate.',
  'policy.twoSmoothings': 'scenario: give "smoothing weight" or "smoothing years", but not both.',
  'policy.notSmoothed':
    'scenario: "corridor" and "opening smoothed fund" need "smoothing weight" or "smoothing years".',
  'policy.outsideCorridor':
    'scenario: the opening smoothed fund of {smoothed} is outside the corridor about the fund of {fund}.',
  'policy.floorOverCap': 'scenario: the contribution floor of {floor} is above the cap of {cap}.',
  'policy.limitsNeedPayroll':
    'values: a floor or a cap is a rate on "payroll", which is absent. With a payroll of 1 they are amounts.',
  'policy.noAllowance': 'scenario: "allowance share" needs a "going concern test".',
  'policy.twoMinimums': 'scenario: give "minimum funding" or "minimum funding multiple", but not both.',
  'policy.noMinimum': 'scenario: "discontinuance payment" needs "minimum funding" or "minimum funding multiple".',
  'policy.noTests': 'rules: the scenario runs neither test. Give it a "going concern test" or a "minimum funding".',
  'policy.noPayrollLeft':
    'scenario: from year {year} there is no payroll to set a special rate on. Use the level policy.',
  'risk.matrixSize': 'market: the correlations must be {count} rows of {count}.',
  'risk.diagonal': 'market: the correlation of "{name}" with itself is {found}. It must be 1.',
  'risk.asymmetric':
    'market: the correlation of "{name}" with "{other}" is {found} in its own row and {mirrored} in the other. Make them equal.',
  'risk.impossibleCorrelations':
    'market: the correlations of "{name}" with {others} cannot all hold: some mix of them would have a variance below 0. Check that row and those above it.',
  'risk.andTheRate': '{others} and the short rate',
  'risk.notLognormal':
    'market: lognormal returns with these volatilities cannot have the correlations of "{name}" with the rows above it. Move those nearest to 1 or -1 a little towards 0.',
  'risk.noRates':
    'market: bonds, payments and rate correlations need a curve, with "mean reversion" and "rate volatility".',
  'risk.noPayments': 'market: "payment profile" and "contribution basis" need a table under time and payment.',
  'risk.emptyPayments': 'market: the table of payments has none above 0.',
  'risk.twoObligations':
    'market: give the obligation as a row among the assets or as a table of payments, but not both.',
  'risk.obligationRow':
    'market: a row for the obligation serves only the frontier. To simulate it, give a curve and a table under time and payment.',
  'risk.noWeights': 'market: there are no weights for year 1. Give each asset a "weight".',
  'risk.weightsTwice': 'market: the weights of year {year} are there twice. The weight column is year 1.',
  'risk.weightCount': 'weights: found {found}, for {count} assets and bonds. Give one for each, in their order.',
  'risk.weightSum': 'The weights from year {year} sum to {total}. They must sum to 1 (100%).',
  'risk.fundLost':
    'market: in trial {trial}, year {year}, borrowing loses more than the whole fund. Bring the weights below 0 nearer to 0.',
  'risk.seedWithPaths': 'seed: your own paths draw no random numbers. Leave it out.',
  'risk.tooFewPaths': 'Trial {trials} is asked for, and the market has {paths} paths.',
  'risk.shortPath': 'market: trial {trial} has {found} years, and {years} are needed.',
  'risk.twoReturns': 'scenario: the market gives the returns. Take out "fund return", or mark it with -.',
  'risk.aggregateRevalued':
    "market: an aggregate method's reserve is the fund, so it cannot be revalued. Use another method, or take out the payments.",
  'risk.needsProfile':
    'market: with values by year, give a "payment profile": run-off for a closed plan, or constant for an open one.',
  'risk.paymentsEnd':
    'market: the payments have run off after {year} years, but there is still a reserve. Give later payments, or the constant profile.',
  'risk.rateNeedsPayroll': 'values: the contribution rate needs "payroll".',
  'risk.termOfDiscount': 'term: the discount factor runs from today to each year, and takes no term.',
  'risk.obligationNeedsPayments':
    'obligation: to revalue it, the market needs a curve and a table under time and payment.',
  'risk.emptyTail':
    'trials: {trials} leave none in the tail. This confidence needs at least {needed}, and far more for a steady figure.',
  'risk.keyOrder': 'keys: {key} follows {before}. Give terms that rise.',
  'risk.nothingToHedge': "amounts: the obligation's value does not move with rates, so there is nothing to hedge.",
  'risk.noHoldings': 'market: it has no assets or bonds.',
  'risk.noObligation':
    'fundedRatio: the surplus needs an obligation: a row of that name among the assets, or a curve and a table of payments.',
  'risk.boundsReversed': 'market: the minimum of "{name}" is above its maximum.',
  'risk.boundsImpossible':
    'market: the minimums sum to {least} and the maximums to {most}, so no weights sum to 1. A blank maximum is 0; write - for none.',
  'risk.noOptimum': 'No mix of least variance was found. Take out assets that nearly repeat others.',
  'adjustment.partOverWhole':
    'projection: in {year} the adjustable outgo is above the outgo, or the adjustable income is above the adjustable outgo or the other income.',
  'adjustment.nothingToAdjust': 'projection: no outgo is adjustable, so no factor changes the balance.',
  'adjustment.noFactor': 'The scheme does not balance even with no adjustable benefits at all.',
  'adjustment.slideTooSlow':
    'The slide does not balance the scheme by {year}, when it has brought benefits to {level}%. Give a larger slide.',
  'adjustment.fundRunsOut':
    'A benefit level of {level}% balances the last year, but the fund runs out in {year} on the way.',
} as const;
