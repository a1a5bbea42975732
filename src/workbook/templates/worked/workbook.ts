import { cellAddress } from '../../address';
import { LOOKS } from '../../looks';
import { type Entered, f, isFormula, SheetBuilder, type SheetPlan } from '../../template';
import { CHANGES } from './changes';
import { qualified, type WorkedExample } from './example';
import { FUNDS } from './funds';
import { LIFE } from './life';
import { METHODS } from './methods';
import { VALUATION } from './valuation';

export const WORKED_EXAMPLES: readonly WorkedExample[] = [...LIFE, ...VALUATION, ...METHODS, ...FUNDS, ...CHANGES];

const HEADER_ROW = 5;

function inputsSheet(): SheetPlan {
  const sheet = new SheetBuilder('Inputs', [28, 18, 18, 14, 14]).title(
    'Inputs',
    'Each range has the name above it, and the examples refer to it by that name.',
  );
  let row = 4;
  for (const { id, inputs = {} } of WORKED_EXAMPLES) {
    for (const [name, rows] of Object.entries(inputs)) {
      const cells = rows.map((line) =>
        line.map((cell): Entered => (isFormula(cell) ? f(qualified(cell.formula)) : cell)),
      );
      const area = sheet.heading(`A${row}`, `${name} (${id})`).put(`A${row + 1}`, cells, name);
      sheet.look(area, LOOKS.input).look({ ...area, columns: 1 }, { align: 'left' });
      row += rows.length + 2;
    }
  }
  return sheet;
}

/** Every worked example, each figure beside its expected answer. */
export function workedExamples(): SheetPlan[] {
  const sheet = new SheetBuilder('Examples', [9, 62, 17, 17, 11, 8]).title(
    'Worked examples',
    'Problems from four Japanese actuarial examination papers, A to D. "published" leads to an answer that the paper prints; "derived" does not.',
  );
  sheet
    .look(sheet.put(`A${HEADER_ROW}`, [['Example', 'Figure', 'Result', 'Expected', 'Source', 'Check']]), LOOKS.header)
    .look(`A${HEADER_ROW}:B${HEADER_ROW}`, { align: 'left' });
  let row = HEADER_ROW + 1;
  for (const { id, title, published = [], derived = [] } of WORKED_EXAMPLES) {
    sheet.look(sheet.put(`A${row++}`, [[id, title]]), { bold: true });
    for (const figure of [...published, ...derived]) {
      const [what, formula, expected, name] = figure;
      const check = `IF(ABS(C${row}-D${row})<=0.000000001*IF(D${row}=0,1,ABS(D${row})),"ok","differs")`;
      const area = sheet.put(`B${row++}`, [
        [what, f(qualified(formula)), expected, published.includes(figure) ? 'published' : 'derived', f(check)],
      ]);
      if (name) sheet.names.push({ name, area: { ...area, column: 2, columns: 1 } });
    }
  }
  const last = cellAddress({ row: row - 2, column: 5 });
  sheet.look(`E${HEADER_ROW}:${last}`, { align: 'right' });
  sheet.look(
    sheet.put('B3', [
      [
        'Figures that do not agree to nine digits',
        f(`COUNT(D${HEADER_ROW}:D${row - 1})-COUNTIF(F${HEADER_ROW}:${last},"ok")`),
      ],
    ]),
    { bold: true },
  );
  return [sheet, inputsSheet()];
}
