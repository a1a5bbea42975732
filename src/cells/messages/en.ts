/** What is said of cells that cannot be read, and advice that names worksheet functions. */
export const en = {
  'cell.name': 'Give a name.',
  'cell.blank': 'found a blank or 0. {advice}',
  'cell.found': 'found {cell}. {advice}',

  'experience.oneMemberARow': 'each row must be one member, with an id and an age.',
  'experience.noSeries':
    'give one column of figures, or a table by age or by service with a column such as withdrawal, pay scale or qx.',
  'experience.needsSex': 'bySex: the snapshots need a "sex" column.',

  'funding.oneYear': 'a table of values needs two years or more.',
  'funding.twoFunds': 'fund: the values already carry a different fund. Give it in one place.',
  'funding.needsMemberValue':
    'values: members contribute, so "{key}" is needed too. Type it in, as 0 if there are none.',
  'funding.needsEntrants': 'values: this method needs "{key}", which is absent or 0. Give the basis an "entry age".',
  'funding.needsValue':
    'values: this method needs "{key}", which is absent or 0. Type it in, or give VALUATION its allMethods argument.',
  'funding.oneTable': 'give "{key}" in one table, from year 1.',

  'insurance.wholeTerm': 'Give whole years, or "life".',
  'insurance.deathBenefitTwice': 'give the death benefit once: as a key, or as one table from year 1.',
  'insurance.secondLife': 'A second life needs both table2 and age2.',

  'interest.curveForRate':
    'found a spot curve, but this function takes one rate. SINGLE_RATE gives the rate that stands for a curve.',

  'life.noFigures': 'the table has no figures.',
  'life.columnsDisagree': 'qx and lx disagree at age {age}. Select only the column that is right.',
  'life.noRates':
    'found no column of qx or lx. Give a built-in name, two columns of ages and rates, or a table with the headers age and qx or lx.',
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

  'publicPension.gradeFactor': 'Give a factor from 1 (grade 2) up; grade 1 is 1.25.',
  'publicPension.monthsOfYear': 'Give from 0 to 12 months.',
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

  'statutory.ratiosReversed': '"low ratio" is above "high ratio".',
  'statutory.ratio': 'Give a ratio such as 1.05 or 105%.',
} as const;
