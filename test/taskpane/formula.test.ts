import { callsIn, constantOf, fromAnySheet } from '../../src/taskpane/cell/formula';

test('calls are found with their arguments, whatever their text and sheet names hold', () => {
  const formula = `=SUM(pension.pick(PENSION.F('a,(b'!A1:B2,,{1,2;3,4},T[[x],[y]]),"PENSION.NO(,"))&PENSION.G()`;
  expect(callsIn(formula).map(({ name, args }) => [name, args])).toEqual([
    ['PICK', [`PENSION.F('a,(b'!A1:B2,,{1,2;3,4},T[[x],[y]])`, '"PENSION.NO(,"']],
    ['F', [`'a,(b'!A1:B2`, '', '{1,2;3,4}', 'T[[x],[y]]']],
    ['G', []],
  ]);
});

test.each([
  ['', null],
  ['-2.5%', [[-0.025]]],
  ['"say ""a;b"""', [['say "a;b"']]],
  [
    '{"a,b",1E3;TRUE,""}',
    [
      ['a,b', 1000],
      [true, ''],
    ],
  ],
  ['"a"&"b"', undefined],
  ['{1,2}+{3,4}', undefined],
  ['A1', undefined],
])('the constant %s', (text, value) => {
  expect(constantOf(text)).toEqual(value);
});

test("an expression's own addresses, and no others, are given its sheet", () => {
  expect(fromAnySheet(`LOG10($A$1)+SUM(B2:C3,D:D,Other!E5:F6,'x y'!G7,Rate_B2)&"A1"`, "Bob's")).toBe(
    `LOG10('Bob''s'!$A$1)+SUM('Bob''s'!B2:C3,'Bob''s'!D:D,Other!E5:F6,'x y'!G7,Rate_B2)&"A1"`,
  );
});
