import { areaAddress, quoteSheet, rowsAddress, SHEET_COLUMNS } from '../address';
import { PAGE_FOOTER } from '../looks';
import type { Page, SheetPlan } from '../template';
import { escapeXml, tag } from '../xml';

const A4 = 9;
/** In inches. */
const MARGINS = { left: 0.7, right: 0.7, top: 0.75, bottom: 0.75, header: 0.3, footer: 0.3 };

/** The elements of a worksheet that say how it prints, in the order that the standard demands. */
export function pageXml(page: Page | undefined): string[] {
  const setup = tag('pageSetup', { paperSize: A4, orientation: page?.orientation ?? 'landscape', fitToHeight: 0 });
  if (!page) return [setup];
  const breaks = page.breaks.map((id) => tag('brk', { id, max: SHEET_COLUMNS - 1, man: 1 }));
  return [
    tag('printOptions', { horizontalCentered: 1 }),
    tag('pageMargins', MARGINS),
    setup,
    tag('headerFooter', {}, tag('oddFooter', {}, escapeXml(`&C${PAGE_FOOTER}`))),
    breaks.length > 0 ? tag('rowBreaks', { count: breaks.length, manualBreakCount: breaks.length }, breaks) : '',
  ];
}

/** The print area and the repeated titles, which Excel keeps as names local to the sheet at `index`. */
export function printNames({ name, page }: SheetPlan, index: number): string[] {
  const { area, titles } = page ?? {};
  const defined = (builtIn: string, cells: string): string =>
    tag('definedName', { name: `_xlnm.${builtIn}`, localSheetId: index }, escapeXml(`${quoteSheet(name)}!${cells}`));
  return [
    ...(area ? [defined('Print_Area', areaAddress(area, '$'))] : []),
    ...(titles ? [defined('Print_Titles', rowsAddress(titles))] : []),
  ];
}
