/** What is said where Excel could not take a result as it is. */
export const en = {
  'delivery.brokenInput': 'An argument holds {code}. Correct the reference or the name in it.',
  'delivery.seeFirst': 'See the first errors.',
  'delivery.tooLargeForWeb':
    'This result of {rows} rows is over the {megabytes} MB that Excel on the web can receive. Split the range over several formulas, or open the workbook in desktop Excel.',
} as const;
