export const en = {
  'basis.ageDifference': 'Give from -30 to 30 years.',
  'basis.notATable':
    'each table needs rows, a column of age or service, and a column such as withdrawal, lx or pay scale; lx, qx and improvement go by age alone. Or else it has just year and pay growth, or column and entrant value.',
  'basis.needsEntryAge': 'future entrants need an "entry age" above 0.',
  'basis.empty': 'found no keys and no table. For no exits at all, give just "exit timing" and end.',
  'basis.groupTwice': 'Give each group one column, and everyone else one at most.',
  'basis.blankOfGroup': 'Give each group its own value here, with "zero" for 0 or "no".',
  'basis.oneDate': 'Every group needs the same one.',
  'basis.blankMarried': 'Give the share, - for everyone, or "zero" for nobody.',

  'census.missing': 'The formula needs a figure here.',
  'census.columnTwice': 'two columns are headed [{header}]. Rename one.',
  'census.monthlyPay': '"{heading}" is monthly pay. Add the key "pay period" with month to the plan.',
  'census.yearlyPay': '"{heading}" is yearly pay, but the plan\'s "pay period" is month.',
  'census.markedMissing': 'it is marked as missing. Give a figure.',
  'census.pensionOfActive': 'an active member has one. Give the row a status of pensioner or deferred.',
  'census.empty': 'it has a header but no members.',

  'details.shape': 'give headers that the plan uses with one value each, in two rows or in two columns.',
  'details.differ': "its {what} differs from the argument's.",

  'entrants.needsAge': 'entryAge: give one here or in the basis.',
  'entrants.agesDiffer': "entryAge: the groups' entry ages differ. Give one here, or one group's census.",
  'entrants.none': 'intake: the basis has no "entry age", so no entrants.',

  'heading.notYearly':
    '"{heading}" is in months or days. Periods are in years, and amounts are for a year: convert the figures and the label.',

  'place.key': 'row {row}, {key}',
  'place.tableRow': 'row {row}',
  'place.benefit': 'benefit {number}',
  'place.within': '{outer}: {inner}',
  'place.census': 'census',
  'place.details': 'details',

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

  'word.exitRates': 'The kind of exit rates',
  'word.mortality': 'Mortality after exit',
  'word.improvement': 'Improvement',
  'word.blank': '(blank)',
  'word.total': 'total',

  'block.absent': 'found no value for "{key}". Add a row with that key and its value.',
  'block.oneValue': 'A key takes one value, in the cell beside it.',
  'block.twice': 'row {row}: the key {key} is there twice. Keep one.',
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
  'census.yearsLeft': 'it is not read. Give the years still to run under "{what}".',
  'census.termOrGuarantee':
    '{heading} may be the term or the guarantee of a life annuity. Say which in a table of "census header" and "meaning" in the plan.',
  'census.unknownCode': '{error} The plan can explain a code, in a table of "census code" and "meaning".',
  'census.whichColumn':
    'both {first} and {second} may be the {what}. Say which in a table of "census header" and "meaning" in the plan.',
  'date.ambiguous':
    'That is ambiguous: the order of day and month, and numeric era codes, differ between systems. Write 2025/4/1 or R7.4.1.',
  'date.unreal': 'Give a real date, such as 2025/4/1, 20250401 or R7.4.1.',
  'date.year': 'That looks like a year. Give a whole date, such as 2025/4/1.',
  'place.cell': '{row}, {column}',
  'place.columnOf': 'column {at}{who}',
  'place.rowOf': 'row {at}{who}',
  'place.header': 'header',
  'plan.band': 'Put the bands in rising order.',
  'table.empty': 'the table has a header but no rows of data.',
  'table.noHeader': 'found no header for {headers}. Select the table with its header row.',
  'table.subtotal': 'it looks like a total or an average among the data. Delete it, or change its label.',
  'table.twice': 'two columns mean {what}; the second is {second}. Select or keep only one.',
  'table.units': 'the headers mix the units {units}. Give every amount in one unit.',
  'table.whoseUnit':
    'cannot tell whether {title} applies to {what}. Put the unit in that header, or leave the line out.',
  'word.oneOf': 'Use one of: {words}.',
  'word.slip': 'Did you mean "{guess}"?',
  'word.slipOrOneOf': 'Did you mean "{guess}"? Use one of: {words}.',
  'words.twice': '"{word}" is given two meanings. Keep one.',

  'experience.needsGroup': 'snapshots: the basis has the groups {names}, so each row needs a "group".',

  'place.snapshots': 'snapshots',

  'word.ageByService': 'age / service',
} as const;
