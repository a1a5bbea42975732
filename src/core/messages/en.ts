/** What the mathematics says when it refuses. It serves programs too, so it names no worksheet function. */
export const en = {
  'accounting.sameRate': 'rate2: give a rate other than rate1.',
  'accounting.logOfNonPositive': 'The log method needs both values above 0.',

  'accounts.doesNotFoot':
    'found {given}, but {working} is {worked}: a difference of {difference}. Correct a figure, or write - for this one.',
  'accounts.working.interestCost': 'the opening obligation × the discount rate',
  'accounts.working.expectedReturn': 'the opening assets × their expected rate',
  'accounts.working.obligationLoss': 'the closing less the expected obligation',
  'accounts.working.experienceLoss': 'the obligation loss less the financial and demographic losses',
  'accounts.working.assetLoss': 'the expected less the closing assets',
  'accounts.working.actualReturn': "the growth of the assets apart from the year's cash",
  'accounts.working.openingProvision': 'the opening obligation less the assets and what is unrecognized',
  'accounts.working.layers': 'the sum of its layers',
  'accounts.working.amortization': 'the amortization over the years given',
  'accounts.needed': 'found no value. Add a row with this key.',
  'accounts.neededOr': 'found no value. Give it, or "{other}".',
  'accounts.neededFor': 'found no value, and "{other}" needs one.',
  'accounts.belowZero': 'the movements leave {amount}, which is below 0. Check their signs.',
  'accounts.settledTooMuch': 'found {amount}, which is more than the {most} that there was.',
  'accounts.needsLayers':
    'a straight line needs the opening balance by layer. Add a table under the headers kind, balance and years left.',
  'accounts.yearsLeft': 'a layer has a balance of {balance} but no years left. Give 1 to amortize it this year.',
  'accounts.otherCeiling': 'the plan has a surplus at this date and a ceiling at the other. Give both ceilings.',
  'accounts.notSimplified': 'the simplified method has no use for this. Clear it.',
  'accounts.simplifiedIas19': 'IAS 19 has no simplified method.',
  'accounts.closedUnderIas19':
    'balances closed under IAS 19 lack what is unrecognized. Close last year under Japanese GAAP.',

  'adjustment.partOverWhole':
    'projection: in {year} the adjustable outgo is above the outgo, or the adjustable income is above the adjustable outgo or the other income.',
  'adjustment.nothingToAdjust': 'projection: no outgo is adjustable, so no factor changes the balance.',
  'adjustment.noFactor': 'The scheme does not balance even with no adjustable benefits at all.',
  'adjustment.slideTooSlow':
    'The slide does not balance the scheme by {year}, when it has brought benefits to {level}%. Give a larger slide.',
  'adjustment.fundRunsOut':
    'A benefit level of {level}% balances the last year, but the fund runs out in {year} on the way.',

  'basis.needsSex': 'sex: the basis differs by sex, so each member needs one.',
  'basis.figureTwice': '{name} at {whose} is given twice.',
  'basis.figureAbsent': '{name} at {whose} is needed but not given.',
  'basis.scaleZero': '{name} at {whose} is blank or 0; give more than 0.',
  'basis.lxZero': '{name} at {whose} is 0, but a member is of that age.',
  'basis.lxRises': '{name} at {whose} rises.',
  'basis.lxDiffers': '{name} at {whose} does not agree with the exit rates; give one or the other.',
  'basis.overOne':
    'the exit rates at age {age} come to {total}, which is over 1. Write 5% as 0.05, or put the unit in the header.',
  'basis.twoWays': '{what} is given in two ways. Keep one.',
  'basis.improvementDates': 'mortality improvement needs the keys "base year" and "valuation date".',
  'basis.growthDate': 'pay growth by year needs a "valuation date".',
  'basis.growthStarts':
    'pay growth by year starts in {first}, but the first rise falls in {needed}. Add the years between, or the key "pay growth".',
  'basis.growthRate': 'pay growth must lie between -100% and 100%.',
  'basis.needsTable':
    'basis: a life table is needed for {whose} lives. Add a key such as "mortality" with JP23M, or a table with the headers age and qx.',

  'census.absent': '{what}: it is blank, 0 or has no column, and this member needs one.',
  'census.length': 'The column {name} has {length} rows, and the census has {size}. Give columns of one length.',
  'census.figure': 'found {found}. Give a number from 0 up.',
  'census.notNumber': 'found "{found}". Give a number.',
  'census.notDate': 'found "{found}". Give a date, such as 2025-04-01.',
  'census.noColumn': 'the census has no column [{header}].',
  'census.noColumnLike': 'the census has no column [{header}]. Did you mean [{guess}]?',
  'census.noColumnAmong': 'the census has no column [{header}]. It has: {headers}.',
  'census.paidOrWaiting': 'status: at this age the pension may or may not have started. Write pensioner or deferred.',
  'census.needsDate': 'dates need a "valuation date" in the basis.',
  'census.blankDate': 'found a blank or 0. Give a date.',
  'census.dateDiffers': 'it gives {counted} years, but {what} is {stated}.',
  'census.needsBirthDate':
    'birth date: the plan\'s "retirement date" needs one, or else the member\'s own retirement date.',
  'census.retirementDiffers': 'retirement date: it falls at age {reached}, but the retirement age is {stated}.',
  'census.spouseDiffers': "spouse birth date: it gives {counted} years, but the spouse's age is {stated}.",
  'census.serviceAboveAge': 'service: {service} is more than the age, {age}.',
  'census.accruedUnused': "accrued: this plan's benefits do not use it. Leave it out.",
  'census.accruedTwice':
    'accrued: the benefits "{first}" and "{second}" build up differently, and each would count the whole of it. Give each its own census column, in an "amount" such as ([points]+SUM_OF(20))*10000.',
  'census.needsAccrued': "accrued: this plan needs each member's past {meaning}, and none is given.",
  'census.termsOfActive':
    '{what}: an active member\'s benefits come from the plan, so it would have no effect. Clear it or, to give some members other benefits, use "group" in the plan and the census.',
  'census.needsIds': 'id: each row needs an id of its own, to match the two censuses.',
  'census.tooManyParts': 'by: [{by}] has more than {most} different values. Choose a column with fewer.',

  'check.age': 'An age of {age} is unlikely.',
  'check.changedGuarantee':
    'The change in accrual applies only to what lies above the guarantee in MAX. Give the guarantee as the "floor".',
  'check.lastBand':
    'The last band of "{name}" ends at {end} years, but its figure is used after that too. Add a row from {end}.',
  'check.notConverted':
    '"{pension}" has no "conversion rate", so the whole amount of the lump sum "{lumpSum}" is paid every year.',
  'check.nothingAtRetirement': 'No benefit is paid on retirement. Check "paid on".',
  'check.paidTwice': 'One exit can bring both "{lumpSum}" and "{pension}", for the same amount. Check "service below".',
  'check.serviceGap': 'Nothing is paid for service from {from} years to under {to}.',
  'check.wideRows':
    '"part years" is prorate, so "{name}" is interpolated between rows that are years apart. If each row holds until the next, write it as a band, such as "under 20".',
  'check.dateChanged': 'Last year it was {was}.',
  'check.farFromMedian': '{amount} is far from the median, {median}. Check its unit.',
  'check.fell': 'It has fallen from {was} to {now}.',
  'check.gone': 'Active last year, and not here now. Check that they have left.',
  'check.hiredAt': 'This means being hired at {age}.',
  'check.jump': 'It has gone from {was} to {now}, by {percent}%.',
  'check.needsIds': 'Each row of both censuses needs an id of its own.',
  'check.newPension': 'A pension for someone who was not there last year.',
  'check.newWithService': 'Not there last year, yet with {service} years of service.',
  'check.noAccrued': 'It is blank or 0, so past service has earned nothing.',
  'check.noGuarantee': "It is read as no guarantee, where the plan would leave {years} years. Write - for the plan's.",
  'check.noPay': 'Pay is blank or 0.',
  'check.noService': 'Service is blank or 0, so this member is valued as hired today.',
  'check.notAYearMore': 'It was {was} last year and is {now} now.',
  'check.paidEarly': 'Under the start age of {start}, yet valued as being paid now. Should it be deferred?',
  'check.pastRetirement': 'At {age} this member is past retirement, and is valued as retiring at once.',
  'check.payNotFor.month':
    'The median is {pay}. In yen that looks like a year\'s pay, but the plan\'s "pay period" is month.',
  'check.payNotFor.year':
    'The median is {pay}. In yen that looks like a month\'s pay, but the plan\'s "pay period" is year.',
  'check.pensionerGone': 'Had a pension last year, and is not here now. Check that it has ended.',
  'check.retired': 'Was due to retire within the year, and is not here now.',
  'check.sexChanged': "The sex differs from last year's.",
  'check.statusBack': 'Last year this member already had a pension.',
  'check.stillWaiting': 'Past the start age of {start}, so the whole pension is valued as starting today.',

  'date.order': '{from} is after {to}. Check the order of the dates.',

  'entrant.ownDates':
    "an entrant's spouse and retirement date follow the basis and the plan. Leave them out of the details.",
  'entrant.tooOld': 'The entry age must be below the retirement age, {retirementAge}.',
  'entrant.needsPay':
    'pay: with a cap, a floor or a sum of money in its formula, the rate depends on pay at entry. Give it.',
  'entrant.needsColumn':
    'entrants have no [{header}]. Add to the basis a table headed "column" and "entrant value", with a row for it.',
  'entrant.endless':
    'Entrants for ever have no finite value unless the rate is above pay growth. Add "entrant years" to the basis.',

  'experience.oddTerms': 'parameter: give an odd number of terms, such as 3 or 5.',
  'experience.tooFewForGreville': "Greville's formula needs at least four figures.",
  'experience.tooFewForGaps': 'There are too few figures to fill the gaps, or the smoothing is not above 0.',
  'experience.needsSmoothing': 'parameter: Whittaker–Henderson needs the weight of smoothness, such as 100.',
  'experience.unusedParameter': 'Only whittaker henderson takes an order, and greville takes no parameter.',
  'experience.gaps': 'Some ages have no figure. Only whittaker henderson can fill gaps.',
  'experience.idTwice': 'id {id} is in {year} twice. Keep one row.',
  'experience.gap': 'there is no snapshot for {year}. Give two or more years in a row.',
  'experience.stillThere': 'id {id} has an exit in {year} but is there the next year.',
  'experience.needsService': 'the snapshots need a "service" column for this.',
  'experience.nobody': 'nobody is exposed to exit.',
  'experience.blankPay': 'age or pay is blank or 0.',
  'experience.noActives': 'census: it has no active members to measure.',
  'experience.payNotPositive': 'Smoothed pay is not above 0 at age {age}. Keep to the ages that have members.',

  'formula.place': '{owner}, character {position}',
  'formula.character':
    '"{found}" cannot stand here. Check the quotation marks and brackets, and write numbers plainly.',
  'formula.thousands':
    'a comma parts arguments, so write numbers without one: 1000000. Between two arguments, put a space after it.',
  'formula.ends': 'the formula ends too soon. Check its brackets.',
  'formula.unexpected': '"{found}" is not expected here. Check for a missing operator or bracket.',
  'formula.chained': 'comparisons cannot be chained. Write AND(a<b, b<c).',
  'formula.tooLong': 'a formula may have at most {most} characters. Move parts of it into components.',
  'formula.tooDeep': 'it is nested more than {most} deep.',
  'formula.tooLarge':
    'with its components written out, the formula has more than {most} terms. Use a table for a long list of cases.',
  'formula.noName': 'there is no "{name}". {advice} A census column goes in brackets, and text in quotation marks.',
  'formula.noFunction': 'there is no function or table "{name}". {advice}',
  'formula.slip': 'Did you mean "{guess}"?',
  'formula.oneOf': 'Use one of: {names}.',
  'formula.twoMeanings': '"{name}" already has a meaning in formulas. Rename the table\'s column or the component.',
  'formula.cycle': 'components may not rest on themselves: {cycle}.',
  'formula.arguments': 'the arguments are {name}({usage}).',
  'formula.tableAt': '{name}(x) takes one figure, and a table by age alone or by service alone.',
  'formula.notNumber': 'a number is needed here, not text.',
  'formula.textCompared': 'text is compared only with text, by = or <>. For a date, write DATE(2025,4,1).',
  'formula.noWord': 'found "{found}". Use one of: {accepted}.',
  'formula.divisionByZero': 'it divides by zero.',
  'formula.divisionByZeroAt': 'it divides by zero at age {age}. Guard it with IF.',
  'formula.noValue': 'the formula has no finite value.',
  'formula.noValueAt': 'it has no finite value at age {age}.',
  'formula.negative': 'it gives {found} at age {age}, which is negative. Write MAX(0, …) if nothing is paid then.',
  'formula.notRate': 'it gives {found} at age {age}. A rate lies between -100% and 100%.',
  'formula.notShare':
    'it gives {found} at age {age}, but a share of pay is under 100%. For a sum of money, write 5000/pay.',
  'formula.pastAge':
    'the member is {age}, and so already past {at}. Give the figure as it stood then in a census column, as in IF([age]>{at}, [frozen], AT_AGE(…, {at})).',
  'formula.needsSex': 'the formula turns on sex, so each member needs one.',

  'function.timing': 'the timing of SUM_OF is "advance" or "arrears".',
  'function.interest': 'found {found} for the interest. Write 2% or 0.02.',
  'function.tiers': 'tiers need a table by service, with a rate for each year.',
  'function.tiersFromOne':
    'a tier starts once its years have been served, so this table gives nothing for the first year. For "the 1st to the 10th year, and the 11th on", write 0 and 10. If the first year earns nothing, add a row for 0.',
  'function.date': 'write a date as DATE(2025,4,1).',
  'function.changed':
    'ACCRUAL_CHANGE takes plain numbers for the change, from -100%, and for the years; and a benefit has one change at most.',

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

  'maturity.bands': 'bands: give whole years in rising order, such as 1, 2, 5, 10.',

  'member.needsDetails': "the formula needs the member's [{header}]. Give it in the details.",
  'member.notActive': 'details: the member must be active.',
  'member.exitAge': 'exitAge: found {found}. Give an age from {least} to {most}.',
  'member.lumpAndPension':
    'This exit brings both a lump sum and a pension, which cannot be added. Name one in "benefit": {names}.',
  'member.noSplit':
    'plan: the split needs benefits on average pay or total pay, with no cap or floor, and contributions in proportion to pay.',
  'member.noSuchId': 'id: the census has no "{id}".',
  'member.idTwice': 'id: the census has "{id}" more than once.',
  'member.hasLeft': 'id: "{id}" is not an active member, and so has no exits to show.',

  'pension.unknownForm':
    'cannot tell how this pension is paid. Add a "benefit" column with one of the plan\'s benefit names ({names}), or a "form" column if it has no pension.',
  'pension.noPayments':
    'term: the plan\'s rules leave no payments at age {age}. Give the years still to run in a "term" column.',
  'pension.factorOnly':
    'the plan\'s "annuity factor" is a value at exit, which does not tell what this pension is worth today. Give its "form", and its "term" if it has one.',
  'pension.needsGrowth':
    'the plan\'s "pension growth" rests on what was known at this member\'s exit. Read it from a census column for those who have left, as in IF([status]="active", …, [growth]).',
  'pension.needs': "{what}: the plan's rules do not tell it for this member. Give it in the census.",
  'pension.blankGuarantee':
    'guarantee: it is blank or 0, but the plan\'s rules leave {years} years. Give the years, or - for the plan\'s, or "none".',

  'place.age': 'age {age}',
  'place.service': 'service {service}',
  'place.both': '{first}, {second}',
  'place.row': 'row {row}',
  'place.group': 'group "{name}"',
  'place.basis': 'basis',

  'plan.bandGap':
    'In "{name}" a band of service ends at {end} years, and the next row starts at {next}. Start each where the last ends.',
  'plan.belowTable': '"{name}" starts at age {first}, but age {age} is needed.',
  'plan.emptyTable': 'the table "{name}" has no figures.',
  'plan.tableRow': 'each row of the table "{name}" needs all of its keys, and a figure from 0 up.',
  'plan.keyTwice': '{by} {key} is in its table twice.',
  'plan.noCategory': 'the table "{name}" has no row for {found}.',
  'plan.unknownKey': 'There is no key "{key}".',
  'plan.range': '{found} is not a value that this key takes.',
  'plan.needed': 'This benefit needs a value here.',
  'plan.idle': 'It has no effect with this amount, base, form or cause. Clear it.',
  'plan.above': 'It is above "{other}".',
  'plan.neverPaid': 'No exit can meet it, so the benefit would never be paid.',
  'plan.noCauseYet': 'A contribution is paid before any exit, so it cannot turn on the cause.',
  'plan.takeUpNeedsRate': 'It needs a "conversion rate", which fixes the lump sum.',
  'plan.certainNeedsYears': 'An annuity certain needs a number of years.',
  'plan.monthNeedsYearEnd': 'It has no effect unless "retirement date" is fiscal year end.',
  'plan.kindsOfAccrued':
    'its benefits need different kinds of "accrued" figure, and a member has one. Give each its own census column, in an "amount" such as [balance]+SUM_OF(pay).',
  'plan.unknownBenefit': "benefit: the plan's benefits are {names}.",
  'plan.noCapital':
    'the benefit "{name}" is a pension with no "conversion rate" or "annuity factor", so it has no capital sum.',
  'plan.needsOneRate': 'rate: this takes one rate, not a curve.',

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
  'publicPension.partOf': '{name} for {part}',
  'publicPension.unknownKind': 'assumptions: no pension is of the kind "{kind}". The kinds are: {kinds}.',

  'recognition.monthsNextYear': 'months: amortization that starts next year has no months in this one. Omit either.',
  'recognition.monthsCount': 'months: give one figure, or one for each of the {count} amounts.',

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

  'scheme.needsGroup':
    'group: the plan or the basis differs by group ({names}), so each member needs one. Write - for someone in none of them.',
  'scheme.noGroup': 'there is no such group. The groups are {names}.',
  'scheme.noFigures': 'the basis has no {column} for it, only for {names}.',

  'service.noActives': 'The census has no active members, so there is no remaining service.',

  'simplified.unused': 'this method has no use for it. Clear it, or choose another method.',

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
  'statutory.idleAgeFactors': 'ageFactors: they apply only to the "leaving benefit" method.',
  'statutory.tooManyReturns': 'excessReturns: give at most {years} years, the latest first.',
  'statutory.surplusAndDeficit': 'A plan has a surplus reserve or a deficit carried forward, never both (art. 112).',
  'statutory.tooManyMembers': 'members: the simplified basis is for plans of under {limit} members (art. 52).',
  'statutory.lateDeduction': 'start: give at most 1. Deductions begin by the start of the year after next (art. 61).',
  'statutory.fourLimits':
    'returnLimits: give the prescribed rates of this year and next, the mean return of five years, and the valuation rate.',
  'statutory.returnTooHigh': 'fundReturn: from the year after next it may be at most {most}%.',
  'statutory.recoveryTerm': "minimumFunding: give 3 to {most} figures: this year end's, then each coming one's.",
  'statutory.recoveryRises': 'rises: none may be below 0, or above the one before.',
  'statutory.noRecovery': 'No contributions reach a funded ratio of 1.',
  'statutory.newTerm': 'newTerm: give it with the "new term" method, and only then.',
  'statutory.newTermRange':
    'newTerm: with the years already run, it must be from {least} to {most} years (art. 46(2)).',
  'statutory.needsYearsRun': 'layers: the "new term" method needs the column "years run".',
  'statutory.rateCutYears': 'rateCutYears: give it only with rateCut.',
  'statutory.mergerTooLow':
    'years: the merged payment, {payment}, is below the present {least}. Shorten the term (art. 46(2)).',
  'statutory.mergerTooHigh':
    'years: the merged payment, {payment}, is above the most allowed, {most}. Lengthen the term (art. 46(4)).',
  'statutory.termAfterFall':
    'years: the liability has fallen, so the term must be from {least} to {most} years (art. 46(3)).',
  'statutory.riskTerm':
    'years: the payments must go on for longer than the {yearsLeft} years left of special contributions (art. 46-2(4)).',
  'statutory.percentTerm':
    'The percent method has no term, so it takes neither the purpose "rate cut" (art. 46(5)) nor yearsLeft.',
  'statutory.contributionShare': 'contributionShare: give it only with the "smaller" method.',
  'statutory.unmatchedId': 'id {id}: each id must be in both tables, once. Give 0 for someone who keeps no benefit.',
  'statutory.benefitRises': 'id {id}: the amount is larger after the change. A transfer needs a cut in benefits.',
  'statutory.parts': 'The part that leaves must lie within the whole, for pensioners and for the others.',
  'statutory.pensionersFirst':
    'pensioners: they come first only when the fund is below the whole (art. 87-2). Leave it out.',
  'statutory.methodOrRate': 'Give method or, on the simplified basis, normalRate; not both.',
  'statutory.dcMethod':
    'method: use entry age, open fund or closed aggregate. Any other needs a way that the Minister approves.',
  'statutory.needsEntrants': 'basis: this method needs an "entry age", and members or entrants.',

  'word.age': 'age',
  'word.service': 'service',
  'word.pay': 'pay',
  'word.count': 'count',
  'word.pension': 'pension',
  'word.benefit': 'benefit',
  'word.form': 'form',
  'word.startAge': 'start age',
  'word.term': 'term',
  'word.guarantee': 'guarantee',
  'word.accrued': 'accrued figure',
  'word.pay total': 'pay total',
  'word.points': 'points',
  'word.cash balance': 'cash balance',
  'word.male': 'male',
  'word.female': 'female',
  'word.anyone': 'these',
  'word.deathInService': 'Death in service',
  'word.serviceTable': 'With lx and "exit rates", the service table',
} as const;
