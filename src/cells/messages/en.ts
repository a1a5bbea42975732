/** What is said of cells that cannot be read, and advice that names worksheet functions. */
export const en = {
  'accounts.plan': 'plan {plan}',
  'accounts.blankRate': 'it is blank or 0, but another plan has a rate. Give the rate, "zero" for 0%, or "-" for none.',
  'accounts.noPlans': 'found no figures. Give keys such as "opening obligation", each with its value beside it.',
  'accounts.planName': 'Give each plan a name of its own, other than "total".',
  'accounts.unknownPlan': 'The accounts have no plan of this name. They have: {plans}.',
  'accounts.unnamed': 'with several plans, name each in a row with the key "plan".',
  'accounts.layerPlan': 'with several plans, each layer needs the name of its plan under the header "plan".',
  'accounts.notOpening':
    'this is no opening balance. Give the result of CLOSING_BALANCES, and put the rest in accounts.',
  'accounts.differs': 'found {given} in accounts but {carried} in opening: a difference of {difference}. Keep one.',
  'accounts.twice': 'its layers are in both accounts and opening. Keep one.',
  'accounts.noSuchNote': 'note: these statements have no such table.',
  'accounts.share': 'Give a share under 100%, such as 10%.',
  'accounts.points': 'Give up to 25 points, such as 0.5% or 0.005.',
  'accounts.years': 'Give from 1 to 100 years, or - for none.',
  'accounts.taxRate': 'Give a rate from 0 to under 100%, such as 30.62%.',
  'accounts.emptyCeiling':
    'it is empty, and the plan has a surplus. Give the ceiling, which may be 0, or "-" for none.',

  'adjustment.revisionMonths': '"revision months" belongs to the mean amount method. Take it out.',
  'adjustment.slide': 'Give a yearly cut from 0 to under 20%, such as 0.9%.',
  'adjustment.notBalanced': 'slide and degree apply only when balanced is TRUE.',
  'adjustment.seeAccount': '{reason} FIXED_RATE_ACCOUNT shows the years.',

  'agreement.termOverAmounts':
    'the term is {term} years, but amounts has {count}. Give an amount for each year, with 0 where nothing is paid, or shorten the term.',
  'agreement.columns': '{used} and {other} disagree at age {age}. Select only the column that is right.',
  'agreement.needsUnitCost':
    'the basic-pension contribution needs a "unit cost" column beside "members" and "spouses". Fill it with 0 if there is none.',
  'agreement.needsInsured': 'the basic-pension contribution needs a "members" or "spouses" column beside "unit cost".',
  'agreement.keyAndColumn': '"{key}" is given both above the table and, differently, in it. Give it in one place.',
  'agreement.notGraduated': 'the column "{header}" cannot be graduated. Leave it out, and give one table at a time.',

  'basis.ageDifference': 'Give from -30 to 30 years.',
  'basis.whichDeaths': 'For "{heading}", head deaths in service "death", and mortality after exit "qx".',
  'basis.notATable':
    'each table needs rows, a column of age or service, and a column such as withdrawal, lx or pay scale; lx, qx and improvement go by age alone. Or else it has just year and pay growth, or column and entrant value.',
  'basis.needsEntryAge': 'future entrants need an "entry age" above 0.',
  'basis.empty': 'found no keys and no table. For no exits at all, give just "exit timing" and end.',
  'basis.groupTwice': 'Give each group one column, and everyone else one at most.',
  'basis.blankOfGroup': 'Give each group its own value here, with "zero" for 0 or "no".',
  'basis.oneDate': 'Every group needs the same one.',
  'basis.blankMarried': 'Give the share, - for everyone, or "zero" for nobody.',

  'block.absent': 'found no value for "{key}". Add a row with that key and its value.',
  'block.oneValue': 'A key takes one value, in the cell beside it.',
  'block.twice': 'row {row}: the key {key} is there twice. Keep one.',
  'block.secondTable': 'row {row}: a second table of the same figures starts here. Keep one.',

  'call.unknownArgument':
    'The running add-in is older than its list of functions, and does not know argument {place}. Restart Excel.',
  'call.outOfMemory':
    'There is not enough memory for this calculation. Split the range over several formulas, or use the "pension-functions eval" command.',
  'call.cancelled': 'The calculation was cancelled. Enter the formula again to run it.',
  'call.workerDied':
    'The background calculation stopped, perhaps for lack of memory. Enter the formula again, split the range over several formulas, or use the "pension-functions eval" command.',
  'call.needsWorker':
    'A calculation this large must run in the background, and that could not start: {reason} Otherwise split the range over several formulas.',
  'call.workerForbidden':
    'this Excel or the web server does not allow a web worker ({detail}). Ask your administrator.',
  'call.workerNotLoaded':
    "functions.js could not be loaded as a web worker. Check that the add-in's server is running and allows workers, then enter the formula again.",
  'call.workerOutdated': 'the add-in has been updated since Excel loaded it. Restart Excel.',

  'cell.name': 'Give a name.',
  'cell.blank': 'found a blank or 0. {advice}',
  'cell.found': 'found {cell}. {advice}',

  'census.missing': 'The formula needs a figure here.',
  'census.columnTwice': 'two columns are headed [{header}]. Rename one.',
  'census.monthlyPay': '"{heading}" is monthly pay. Add the key "pay period" with month to the plan.',
  'census.yearlyPay': '"{heading}" is yearly pay, but the plan\'s "pay period" is month.',
  'census.markedMissing': 'it is marked as missing. Give a figure.',
  'census.pensionOfActive': 'an active member has one. Give the row a status of pensioner or deferred.',
  'census.empty': 'it has a header but no members.',
  'census.countOrId':
    '{heading} may hold head counts or ids. Say which in a table of "census header" and "meaning" in the plan.',
  'census.exitNeedsDate':
    'an active member has the exit date {date}. Give the basis a "valuation date" to compare it with, or delete the row.',
  'census.left':
    'This member has left. Delete the row, or give it the status deferred or pensioner. To pass such rows over, add a table of "census code" and "meaning" to the plan, with "ignore".',
  'census.leftBy':
    'found {found}, so this member has left. Delete the row, or give it the status deferred or pensioner.',
  'census.leftOn':
    'this member left on {date}, by the valuation date. Delete the row, or give it the status deferred or pensioner.',
  'census.monthsDiffer': '{months} months are neither the odd months of {years} years nor the whole of them.',
  'census.died':
    'this pension has ended. Delete the row or, if it is still paid to someone, give it the status survivor.',
  'census.notYen': '{heading} is not in yen, as the limit is. Convert the figures and the label.',
  'census.otherFigure':
    '"{heading}" is another figure than is needed: the present one, for one head, in years or for the usual period. Convert the figures and the label.',
  'census.termOrGuarantee':
    '{heading} may be the term or the guarantee of a life annuity. Say which in a table of "census header" and "meaning" in the plan.',
  'census.unknownCode': '{error} The plan can explain a code, in a table of "census code" and "meaning".',
  'census.whichColumn':
    'both {first} and {second} may be the {what}. Say which in a table of "census header" and "meaning" in the plan.',
  'census.startDate':
    '"{heading}" is not read. Add a column of "start age", or of "term" with the years still to run. If pensions start when the plan says, give this header the meaning "ignore", in a table of "census header" and "meaning" in the plan.',
  'census.unknownHeader':
    '{error} To pass the column over, give it the meaning "ignore", in a table of "census header" and "meaning" in the plan.',

  'check.accruedUnread': 'Passed over: no benefit of the plan rests on it.',
  'check.ageLimit':
    'With exits at the year\'s end, one who leaves at {before} counts as {age}, so the limit at {age} acts a year early. Consider the "exit timing" middle.',
  'check.agrees': 'The plan gives the same amount for {agreed} of {rows} active members.',
  'check.basis': 'basis',
  'check.blankLimit':
    '{key}: it is blank in column {number}, so it does not apply to that benefit, though it does to a like one. Write - if that is meant.',
  'check.compared': 'Compared with what the plan would pay today.',
  'check.datesUnread': 'Passed over: the basis has no "valuation date".',
  'check.differs': 'The census has {stated} and the plan gives {ours}: a difference of {difference}.',
  'check.errorCell': 'A cell holds an error value.',
  'check.forLeavers': 'Read only to see that no active member has left.',
  'check.groupEmpty': 'The {where} names the group "{name}", which has no members.',
  'check.groupUnnamed': 'The {where} does not name the group "{name}", so its members have only what is for everyone.',
  'check.highRate': '{what}: {rate} is {percent}%. For {rate}%, type the % sign.',
  'check.idTwice': 'Row {row} has the same id, and both are valued.',
  'check.idle': '{what}: nothing in this plan rests on it.',
  'check.idleEarned': '"earned" plays no part while the "attribution" is straight line.',
  'check.ignored': 'Passed over, as the plan says.',
  'check.inFormula': "Read by the plan's formulas.",
  'check.noHeader': 'Column {number} has no header, and is passed over.',
  'check.noId': 'The id is blank.',
  'check.noIds': 'Both censuses need a column of ids.',
  'check.noRates': 'The plan has rules for {cause}, but the basis has no rates of it.',
  'check.noSuchColumn': 'The plan explains this header, but the census does not have it.',
  'check.notYearEnd':
    'Ages are taken at the next 31 March, but the valuation date is {date}, so members are valued as older than they are.',
  'check.notYet': 'It is checked once the plan and the basis can be read.',
  'check.nothingPaid': 'The basis has rates of {cause}, and nothing is paid on it.',
  'check.passedOver': 'Passed over.',
  'check.plan': 'plan',
  'check.previous': 'previous',
  'check.readAs': 'Read as {what}.',
  'check.rival':
    'Passed over: "{other}" is read as {what}, and the two differ. To choose, add a table of "census header" and "meaning" to the plan.',
  'check.mayHaveLeft': 'Found {found}: these members may have left or died, but are valued. Rows: {rows}.',
  'check.endUnread':
    'Passed over: the plan sets when these payments end. Where that differs, give the years still to run under "{what}".',
  'check.noteUnread': 'Read as {what}, taking no account of "{note}".',
  'check.total': 'It is the sum of rows above, but the row is valued as a member.',
  'check.untried': '{rows} more rows will be checked once these errors are mended.',
  'check.unusedName': 'No key or formula uses "{name}".',
  'check.startUnread':
    'Passed over: the plan sets when these payments start. Where that differs, give the age under "{what}".',
  'check.earnedAhead':
    'The benefit "{name}" grows with "years", which is taken at the exit, so what is still to be earned is attributed to past service too. Write SUM_OF(10) for 10*years, or give "earned".',

  'date.ambiguous':
    'That is ambiguous: the order of day and month, and numeric era codes, differ between systems. Write 2025/4/1 or R7.4.1.',
  'date.unreal': 'Give a real date, such as 2025/4/1, 20250401 or R7.4.1.',
  'date.year': 'That looks like a year. Give a whole date, such as 2025/4/1.',

  'delivery.brokenInput': 'An argument holds {code}. Correct the reference or the name in it.',
  'delivery.seeFirst': 'See the first errors.',
  'delivery.tooLargeForWeb':
    'This result of {rows} rows is over the {megabytes} MB that Excel on the web can receive. Split the range over several formulas, or open the workbook in desktop Excel.',

  'details.shape': 'give headers that the plan uses with one value each, in two rows or in two columns.',
  'details.differ': "its {what} differs from the argument's.",

  'entrants.needsAge': 'entryAge: give one here or in the basis.',
  'entrants.agesDiffer': "entryAge: the groups' entry ages differ. Give one here, or one group's census.",
  'entrants.none': 'intake: the basis has no "entry age", so no entrants.',

  'experience.oneMemberARow': 'each row must be one member, with an id and an age.',
  'experience.noSeries':
    'give one column of figures, or a table by age or by service with a column such as withdrawal, pay scale or qx.',
  'experience.needsSex': 'bySex: the snapshots need a "sex" column.',
  'experience.needsGroup': 'snapshots: the basis has the groups {names}, so each row needs a "group".',

  'funding.oneYear': 'a table of values needs two years or more.',
  'funding.twoFunds': 'fund: the values already carry a different fund. Give it in one place.',
  'funding.needsMemberValue':
    'values: members contribute, so "{key}" is needed too. Type it in, as 0 if there are none.',
  'funding.needsEntrants': 'values: this method needs "{key}", which is absent or 0. Give the basis an "entry age".',
  'funding.needsValue':
    'values: this method needs "{key}", which is absent or 0. Type it in, or give VALUATION its allMethods argument.',
  'funding.oneTable': 'give "{key}" in one table, from year 1.',
  'funding.twoStarts':
    'one table starts in {first} and another in {second}. Start each in the first year of the projection.',

  'heading.notYearly':
    '"{heading}" is in months or days. Periods are in years, and amounts are for a year: convert the figures and the label.',

  'insurance.notAmount': 'Give an amount. As a share of the sum assured, {sum}, this is {amount}.',
  'insurance.wholeTerm': 'Give whole years, or "life".',
  'insurance.deathBenefitTwice': 'give the death benefit once: as a key, or as one table from year 1.',
  'insurance.secondLife': 'A second life needs both table2 and age2.',

  'interest.curveForRate':
    'found a spot curve, but this function takes one rate. SINGLE_RATE gives the rate that stands for a curve.',

  'life.noFigures': 'the table has no figures.',
  'life.noRates':
    'found no column of qx or lx. Give a built-in name, two columns of ages and rates, or a table with the headers age and qx or lx. For one of several columns, use CHOOSE_TABLE.',
  'life.unknownColumn': 'cannot tell whether figures falling from {first} are qx, px or lx. Add a header.',
  'life.offLaw': 'qx at age {age} does not follow the law above it. Select the table without those keys.',
  'life.unknownTable': 'Give JP23M, JP23F, SULT or ILT, or a range of ages with qx or lx.',
  'life.firstDuration': 'the durations start at {first}. Start them at 0 or 1.',
  'life.idleSpouse': 'A spouse is given, but neither form has a "spouse share".',
  'life.needsAge': 'age: a table needs an age.',
  'life.needsTable':
    'table: an age or a method needs a table, such as "JP23M". Leave all three out for an annuity-certain.',
  'life.unevenLives':
    'There are {tables} tables and {ages} ages. Give up to {most} ages, with one table or one for each.',
  'life.finalPayment': 'finalPayment: it does not apply to an annuity that a death starts or raises.',

  'number.change': 'Give a change from -100% to 100%, such as 3% or 0.03.',
  'number.ambiguousComma':
    'The comma is ambiguous. Use a point for decimals, as in 2.5, and commas only between thousands.',
  'number.notANumber': 'Give a number.',
  'number.integer': 'Give a whole number from {least} to {most}.',
  'number.nonNegative': 'Give 0 or more.',
  'number.positive': 'Give more than 0.',
  'number.multiplier': 'Give a factor above 0 and under 20. For 84 per cent, type 84% or 0.84.',
  'number.proportion': 'Give a proportion from 0 to 1, such as 0.2 or 20%.',
  'number.rate': 'A rate lies between -100% and 100%. For {percent} per cent, type {percent}% or {fraction}.',
  'number.wholeYears': 'Give whole years.',
  'number.term': 'Give a number of years, or "life".',
  'number.age': 'Give an age from 0 to {most}.',
  'number.years': 'Give years from 0 to {most}.',
  'number.months': 'Give from 0 to 12 months.',

  'pick.repeatedKey': 'key: {key} is in the block {count} times. Select the part that has it once.',
  'pick.noLabels': 'Give a block with its keys, or a table with its header.',
  'pick.noSuchKey': 'key: the block has no {key}. It has: {labels}.',
  'pick.unknownKey': 'key: the block has no {key}. Did you mean "{guess}"?',

  'place.item': 'item {item}',
  'place.row': 'row {row}',
  'place.block': 'block',
  'place.cellOf': '{argument}, row {row}, column {column}',
  'place.rowOf': '{argument}, row {row}',
  'place.columnOf': '{argument}, column {column}',
  'place.year': 'year',
  'place.yearsOn': 'year',
  'place.policyYear': 'year',
  'place.column': 'column',
  'place.age': 'age',
  'place.key': 'row {row}, {key}',
  'place.benefit': 'benefit {number}',
  'place.within': '{outer}: {inner}',
  'place.census': 'census',
  'place.details': 'details',
  'place.cell': '{row}, {column}',
  'place.columnAt': 'column {at}{who}',
  'place.rowAt': 'row {at}{who}',
  'place.header': 'header',
  'place.snapshots': 'snapshots',
  'place.opening': 'opening',
  'place.accounts': 'accounts',

  'plan.change': 'Give a change from -100% up, such as -30%.',
  'plan.blankCategory': 'Fill in every row of a column that the table goes by. Type a category of 0 as text.',
  'plan.componentName': "A component's name starts with a letter, and has only letters, digits and underscores.",
  'plan.blankComponent': 'Give the component a formula or a number, in the cell beside its name.',
  'plan.nameTwice': '"{name}" is there twice. Rename one.',
  'plan.notATable':
    'row {row}: {found} is not a key, nor the header of a table with rows and a column of age, service or [a census header].',
  'plan.noAgeFactors': 'give a table with the headers age and factor.',
  'plan.blankMultiple': 'Give this benefit a multiple, or - for 1.',
  'plan.blankFactor': 'Write 1 or - for no change; to pay nothing, leave the cause out of "paid on".',
  'plan.blank.unitPrice': 'Another benefit has one. Give this one its price, or - for 1.',
  'plan.blank.pointsPerYear':
    "Another benefit has them. Give this one its points, or - if the census's pay is the year's points.",
  'plan.blank.interestCredit': 'Another benefit has one. Give this one its rate, or "zero" for 0%.',
  'plan.blankConversion': 'Write "none" if the amount is the pension itself, or "zero" for 0%.',
  'plan.blankContribution': 'Another group has one. Give each group its own, or "none".',
  'plan.oneValue': 'This key has one value for the whole plan. To vary it, add a "group" row.',
  'plan.oneValueAGroup': 'This key has one value for each group.',
  'plan.bandWords':
    'Write a band as "under 10", or give the completed years from which the row applies: 5 for "from the sixth year".',
  'plan.band': 'Put the bands in rising order.',

  'policy.share': 'Give a share above 0 and up to 1, such as 20%, or - for none.',
  'policy.cap': 'Give a rate on payroll above 0, such as 25%, or - for no cap.',

  'publicPension.gradeFactor': 'Give a factor from 1 (grade 2) up; grade 1 is 1.25.',
  'publicPension.partOverWhole': 'the protected count and amount, and the months before 1961, cannot exceed the whole.',
  'publicPension.protectedTogether': 'give the protected count, protected amount and unprotected amount together.',
  'publicPension.basicPart': 'the basic part must be below the earnings and occupational parts together.',
  'publicPension.blankSurvival': 'survival is blank or 0. Give it for every row, or leave the column out.',
  'publicPension.tooManyYears': 'give at most 1,000 years.',
  'publicPension.months': 'Give from 0 to 1200 months.',
  'publicPension.kindOfAward': 'A survivor needs childShare; disability takes none, and old age is never duty.',
  'publicPension.strayYear': '{year} is not among the years, which run from {first} to {last}.',
  'publicPension.step': 'Give a rise under 10 points. For 0.354 points, type 0.354% or 0.00354.',
  'publicPension.seeAccount': '{reason} FINITE_BALANCE_ACCOUNT shows the path.',
  'publicPension.needsRule': 'rules: this pension needs "{key}". Add it; an amount of 0 means none.',
  'publicPension.accrualRate': 'Give a rate such as 5.481/1000 or 0.005481.',

  'range.notAList': 'found {rows} rows by {columns} columns. Give one row or one column.',
  'range.noMatrixHeader':
    'found no header row of durations or years. Select ages down the side and whole numbers along the top.',
  'range.tooLarge': 'found {cells} cells; the limit is {limit}. Select only the data, not whole columns.',
  'range.omitted': 'this argument cannot be left out.',
  'range.uneven':
    '{first} has {firstSize} {unit} but {second} has {secondSize}. Give ranges of the same length, or a column against a row.',
  'range.rows': 'rows',
  'range.columns': 'columns',
  'range.repeated': '{what} {key} is there twice. Keep one.',
  'range.missing': '{what} {key} is missing. Give every {what} from first to last.',
  'range.manyErrors':
    'More than {limit} elements give an error. Try one of them alone to see why, and select only the data.',

  'result.tooLarge':
    'The result would be {rows} rows by {columns} columns; the limit is {limit} cells. Ask for less in one formula.',
  'result.notFinite':
    'These inputs give no finite result. Check for a zero divisor, or a size or rate out of all proportion.',
  'result.noRows': 'There are no rows to show.',

  'risk.weight': 'Give a share of the fund, such as 40% or 0.4.',
  'risk.correlation': 'Give a correlation from -1 to 1.',
  'risk.volatility': 'Give a standard deviation from 0 to under 1, such as 12% or 0.12.',
  'risk.rateVolatility': "Give the short rate's volatility in points a year, up to 10%, such as 0.5%.",
  'risk.meanReversion': 'Give a yearly speed from 0 to 3, such as 0.1.',
  'risk.priceOfRisk': 'Give an excess return per unit of volatility, from -2 to 2, such as 0.15.',
  'risk.bondTerm': 'Give a term from 1 to 100 years. A term of 1 is cash.',
  'risk.target': 'Give a funded ratio from 0 to 5, such as 90%.',
  'risk.fundedRatio': 'Give a funded ratio above 0 and up to 5, such as 90%.',
  'risk.confidence': 'Give a level from 50% to under 100%, such as 95%.',
  'risk.spotTerm': 'Give a term above 0 and up to 100 years.',
  'risk.strangeColumn':
    'the column under {heading} holds figures, but is not a known header or one of the names: {names}.',
  'risk.nameTwice': '"{name}" is there twice. Keep one, or rename one.',
  'risk.tableTwice': 'there are two tables under "{header}". Keep one.',
  'risk.tooManyHoldings': 'a table may have up to {most} assets or bonds.',
  'risk.noCorrelations': 'there is no column of correlations for "{name}". Head one with its name.',
  'risk.obligationWeight': 'the obligation takes no weight. Its size comes from the funded ratio.',
  'risk.oneCurve':
    'interest rates need either a table under term and rate, or "short rate" and "mean rate". Only the table takes "interpolation" and "extrapolation".',
  'risk.curveTable': 'the curve from row {row}',
  'risk.emptyMarket':
    'found no assets. Give a table under asset, weight, return and volatility, or paths under trial, year and fund return.',
  'risk.missingTrial': 'trial {trial} is missing. Number the trials 1, 2, 3, ….',
  'risk.pathStart': 'its years must start from 1.',
  'risk.trial': 'trial {trial}',
  'risk.pathsAlone': 'your own paths take no other table or key.',
  'risk.needsModel': 'this function needs assets or a curve, and cannot use your own paths.',
  'risk.needsRates': 'market: it has no interest rates. Give a curve, with "mean reversion" and "rate volatility".',
  'risk.weightsBeside':
    'weights: they cannot stand in for your own paths, or for weights that change by year. Leave them out.',

  'statutory.ratiosReversed': '"low ratio" is above "high ratio".',
  'statutory.ratio': 'Give a ratio such as 1.05 or 105%.',

  'table.empty': 'the table has a header but no rows of data.',
  'table.noHeader': 'found no header for {headers}. Select the table with its header row.',
  'table.subtotal': 'it looks like a total or an average among the data. Delete it, or change its label.',
  'table.twice': 'two columns mean {what}; the second is {second}. Select or keep only one.',
  'table.units': 'the headers mix the units {units}. Give every amount in one unit.',
  'table.whoseUnit':
    'cannot tell whether {title} applies to {what}. Put the unit in that header, or leave the line out.',

  'tables.inRow': 'row {line}, {column}',
  'tables.inColumn': 'column {line}, {column}',
  'tables.groupedAges': 'These ages are in groups. Give a table by single years of age.',
  'tables.needsAges': 'found figures with no ages. Select the ages too, in a column beside the rates.',
  'tables.otherQuantity':
    'found no column of qx or lx: {heading} is another quantity. Give probabilities of dying within the year, or survivors.',
  'tables.doubtfulUnit':
    'cannot tell whether {title} applies to the rates. Put the unit in their header, or leave the line out.',
  'tables.unevenLine':
    'line {line} has {found} figures, but the first has {width}. Mark a gap with -, and put no spaces inside a figure.',
  'tables.several': 'found {count} life tables ({names}). Select one, or name it in CHOOSE_TABLE.',
  'tables.noChoice': 'choice: {count} tables match "{wanted}". Give the words or the number of one of these: {names}.',
  'tables.noneToChoose': 'found no life table. Select the tables with their headers, such as age and qx.',
  'tables.openAge': 'nobody aged {age} can expect to live {expectation} years more. Check the last row.',

  'word.exitRates': 'The kind of exit rates',
  'word.mortality': 'Mortality after exit',
  'word.improvement': 'Improvement',
  'word.blank': '(blank)',
  'word.total': 'total',
  'word.oneOf': 'Use one of: {words}.',
  'word.slip': 'Did you mean "{guess}"?',
  'word.slipOrOneOf': 'Did you mean "{guess}"? Use one of: {words}.',
  'word.ageByService': 'age / service',

  'words.twice': '"{word}" is given two meanings. Keep one.',
} as const;
