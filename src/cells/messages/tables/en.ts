/** What is said of life tables as they are published. */
export const en = {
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
} as const;
