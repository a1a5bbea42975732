import { strToU8, zipSync } from 'fflate';
import type { Book } from '../book';
import { escapeXml, parseXml, tag, type XmlElement } from '../xml';
import { Archive } from './archive';
import { type Edit, edited, sheetWithValues } from './copy-sheet';
import { Freezing } from './freezing';
import { linksPath } from './package';
import { sheetPaths } from './read';

const removal = ({ start, end }: XmlElement): Edit => ({ start, end, text: '' });

/**
 * A copy of an .xlsx file that needs no add-in: the results in `fresh` stand in place of the formulas that use it.
 * Other formulas stay, with fresh results. Those that `fresh` no longer holds were not evaluated, and are left alone.
 */
export function copyWithValues(bytes: Uint8Array, stored: Book, fresh: Book): { bytes: Uint8Array; replaced: number } {
  const archive = new Archive(bytes, { everyPart: true });
  const parts = new Map(Object.entries(archive.parts));
  const freezing = new Freezing(stored, fresh);
  const edit = (path: string, edits: (xml: XmlElement) => Edit[]): void => {
    if (!parts.has(path)) return;
    const source = archive.text(path);
    parts.set(path, strToU8(edited(source, edits(parseXml(source)))));
  };
  const { workbook, sheets } = sheetPaths(archive);
  sheets.forEach(({ path }, at) => {
    const text = sheetWithValues(archive.text(path), stored.sheets[at], fresh.sheets[at], freezing);
    if (text !== undefined) parts.set(path, strToU8(text));
  });
  edit(workbook, (xml) =>
    xml.all('workbook', 'definedNames', 'definedName').flatMap((name) => {
      const formula = freezing.withFixedRanges(name.text, sheets[Number(name.attribute('localSheetId') ?? -1)]?.name);
      if (formula === undefined || formula === name.text) return [];
      return { start: name.start, end: name.end, text: tag(name.fullName, name.attributes, escapeXml(formula)) };
    }),
  );
  // Excel takes a calculation chain that lists a cell with no formula for damage, and makes a new one if there is none.
  const chain = archive.links(workbook).find(({ type }) => type === 'calcChain');
  if (chain && freezing.count > 0) {
    parts.delete(chain.path);
    edit(linksPath(workbook), (xml) =>
      xml
        .all('Relationships', 'Relationship')
        .filter((link) => link.attribute('Id') === chain.id)
        .map(removal),
    );
    edit('[Content_Types].xml', (xml) =>
      xml
        .all('Types', 'Override')
        .filter((type) => type.attribute('PartName') === `/${chain.path}`)
        .map(removal),
    );
  }
  return { bytes: zipSync(Object.fromEntries(parts)), replaced: freezing.count };
}
