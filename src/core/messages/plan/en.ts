export const en = {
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

  'entrant.ownDates':
    "an entrant's spouse and retirement date follow the basis and the plan. Leave them out of the details.",
  'entrant.tooOld': 'The entry age must be below the retirement age, {retirementAge}.',
  'entrant.needsPay':
    'pay: with a cap, a floor or a sum of money in its formula, the rate depends on pay at entry. Give it.',
  'entrant.needsColumn':
    'entrants have no [{header}]. Add to the basis a table headed "column" and "entrant value", with a row for it.',
  'entrant.endless':
    'Entrants for ever have no finite value unless the rate is above pay growth. Add "entrant years" to the basis.',

  'date.order': '{from} is after {to}. Check the order of the dates.',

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
  'formula.thousands': 'a comma parts arguments, so write numbers without one: 1000000.',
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

  'scheme.needsGroup':
    'group: the plan or the basis differs by group ({names}), so each member needs one. Write - for someone in none of them.',
  'scheme.noGroup': 'there is no such group. The groups are {names}.',
  'scheme.noFigures': 'the basis has no {column} for it, only for {names}.',

  'statutory.idleAgeFactors': 'ageFactors: they apply only to the "leaving benefit" method.',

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
