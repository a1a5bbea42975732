import { strToU8, zipSync } from 'fflate';

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const links = (...pairs: string[][]) =>
  `<Relationships>${pairs.map(([type, target], at) => `<Relationship Id="r${at}" Type="${RELATION}/${type}" Target="${target}"/>`).join('')}</Relationships>`;

/** A one-sheet .xlsx written apart from the product's writer. Each row is the XML of its cells. */
export function xlsxOf(
  rows: readonly string[],
  { strings = '', settings = '', names = '', table = '' } = {},
): Uint8Array {
  const parts = {
    '_rels/.rels': links(['officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': `<workbook xmlns:r="${RELATION}">${settings}<sheets><sheet name="Data" r:id="r0"/></sheets><definedNames>${names}</definedNames></workbook>`,
    'xl/_rels/workbook.xml.rels': links(['worksheet', '/xl/sheets/a.xml'], ['sharedStrings', 'strings.xml']),
    'xl/strings.xml': `<sst>${strings}</sst>`,
    'xl/sheets/a.xml': `<worksheet><sheetData>${rows.map((cells) => `<row>${cells}</row>`).join('')}</sheetData></worksheet>`,
    ...(table && { 'xl/sheets/_rels/a.xml.rels': links(['table', '../table.xml']), 'xl/table.xml': table }),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

/** The XML of cells that hold these numbers and texts. */
export const cellsOf = (...values: (number | string)[]) =>
  values
    .map((value) =>
      typeof value === 'number' ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`,
    )
    .join('');
