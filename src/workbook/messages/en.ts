/** Why a file cannot be opened, in the command and in the pane. */
export const en = {
  'file.tooLarge': 'The file is {size} MB; the limit is {limit} MB.',
  'file.notAWorkbook':
    'This is not a readable .xlsx workbook. If it is an .xls or has a password, save it again as a plain .xlsx.',
  'file.unzipsTooLarge': 'The workbook unzips to more than {limit} MB, which is the limit.',
  'file.damagedXml': 'The XML is damaged or cut short at line {line}.',
} as const;
