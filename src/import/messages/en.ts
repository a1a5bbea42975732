/** What the importer says, in the command, the pane and the library. */
export const en = {
  'import.ambiguousComma':
    '"{figure}" is ambiguous: its comma may mark decimals or thousands. Save the file with decimal points and no separators.',
  'import.openQuote': 'row {row}: a quotation mark is not closed.',
  'import.longRow': 'Row {row} has more fields than the header. Put a field that holds a comma in quotation marks.',
  'import.manyCells': 'It has over {limit} cells. Leave out the columns that are not needed, or split it.',
  'import.noCells': 'It is empty.',
  'import.notRows': 'Give an array of rows, each an array of cells.',
  'import.notACell': 'row {row}, column {column}: found {found}. Give a number or text; write a date as "2025-04-01".',
  'import.notText': 'This is not text in {encoding}. Give a CSV, XTbML or .xlsx file.',
  'import.strayByte':
    'The file starts as UTF-8, but line {line} has a byte that is not. Mend that line, or save the file again as UTF-8.',
  'import.unknownEncoding':
    'The headers are not text in UTF-8, UTF-16, Shift_JIS or Windows-1252. Save the file again as UTF-8.',
  'import.date1904': 'The workbook counts dates from 1904. Add 1,462 to any serial date before using it.',
  'import.largeSheet': 'The sheet "{sheet}" spans over {limit} cells.',
  'import.unsavedValues': 'The sheet "{sheet}" has formulas with no saved values. Open and save it in Excel.',
  'import.noTable': 'There is no table of figures in this file.',
  'import.comment': 'The file says: {comment}',
  'import.forces': '脱退力 are forces of exit, not rates. A basis reads these headers as forces.',
  'import.yields': 'These are yields on coupon bonds, not spot rates.',
  'import.centralRates': 'Central death rates are not probabilities of dying, so this is not read as a life table.',
  'import.largeTable': 'The table has over {limit} cells.',
  'import.strayField': 'member {member} has more fields than the header.',
  'import.noFigure': 'age {age} has no figure.',
  'import.notARate': 'age {age} has {found} where a number should be.',
  'import.divided': "Rates were divided by {divisor}, as the file's unit says.",
  'import.disagree': "The file's lx does not follow from its qx. The rates are its qx.",
  'import.carriedOn':
    'The last row is for {age} and over. The table has been carried on from there at the one rate that gives its printed expectation of life, {expectation}.',
  'import.closed':
    'The last row is for {age} and over, and has no expectation of life. Everyone who reaches it is taken to die within the year.',
  'import.notANumber': 'The table has "{found}" where a number should be.',
  'import.repeated': 'The table repeats an age, a duration or a year.',
  'import.largeMatrix': 'The table has over 1,000 rows or columns.',
  'import.axes': 'The table is empty or has more than two axes.',
  'import.notXtbml': 'This XML is not an XTbML table.',
  'import.bySelection': "A row's age was read as the age at selection.",
  'import.byAttained':
    "The file's rows go by attained age. They have been rearranged by age at selection, as SELECT_TABLE expects.",
  'import.whichAge':
    "The file does not settle whether a row's age is the age at selection, q[x]+t, or the attained age, q[x-t]+t. The table's source will say.",
} as const;
