import { BORDER_COLOUR, BORDERS, type Look } from '../looks';
import { tag } from '../xml';
import { NAMESPACES, type Part, standardPart } from './package';

/** Numbers each different item in the order first seen. */
class Numbering {
  readonly items: string[];

  constructor(...first: string[]) {
    this.items = first;
  }

  of(item: string): number {
    const at = this.items.indexOf(item);
    return at >= 0 ? at : this.items.push(item) - 1;
  }

  list(name: string): string {
    return tag(name, { count: this.items.length }, this.items);
  }
}

const FIRST_CUSTOM_FORMAT = 164;
const fill = (patternType: string, colour = ''): string => tag('fill', {}, tag('patternFill', { patternType }, colour));

function borderXml(rules: Readonly<Record<string, string | undefined>>): string {
  const sides = ['left', 'right', 'top', 'bottom', 'diagonal'].map((side) =>
    tag(side, { style: rules[side] }, rules[side] ? tag('color', { rgb: `FF${BORDER_COLOUR}` }) : ''),
  );
  return tag('border', {}, sides);
}

/** The cell formats of a workbook, gathered as its sheets are written. */
export class Styles {
  private readonly formats = new Numbering();
  private readonly fonts = new Numbering();
  private readonly fills = new Numbering(fill('none'), fill('gray125'));
  private readonly borders = new Numbering(borderXml({}));
  private readonly styles = new Numbering();

  constructor() {
    this.of({});
  }

  of({ bold, size = 11, colour = '000000', fill: shade, align, format, border, wrap, indent }: Look): number {
    const font = tag(
      'font',
      {},
      bold ? tag('b') : '',
      tag('sz', { val: size }),
      tag('color', { rgb: `FF${colour}` }),
      tag('name', { val: 'Calibri' }),
    );
    const attributes = {
      numFmtId: format && format !== 'General' ? FIRST_CUSTOM_FORMAT + this.formats.of(format) : 0,
      fontId: this.fonts.of(font),
      fillId: shade ? this.fills.of(fill('solid', tag('fgColor', { rgb: `FF${shade}` }))) : 0,
      borderId: border ? this.borders.of(borderXml(BORDERS[border])) : 0,
      xfId: 0,
      applyNumberFormat: 1,
      applyFont: 1,
      applyFill: 1,
      applyBorder: border && 1,
      applyAlignment: 1,
    };
    const alignment = {
      horizontal: indent ? 'left' : align,
      vertical: wrap ? 'top' : undefined,
      wrapText: wrap ? 1 : undefined,
      indent: indent || undefined,
    };
    return this.styles.of(tag('xf', attributes, tag('alignment', alignment)));
  }

  part(): Part {
    const formats = this.formats.items.map((formatCode, at) =>
      tag('numFmt', { numFmtId: FIRST_CUSTOM_FORMAT + at, formatCode }),
    );
    const xml = tag(
      'styleSheet',
      { xmlns: NAMESPACES.main },
      formats.length > 0 ? tag('numFmts', { count: formats.length }, formats) : '',
      this.fonts.list('fonts'),
      this.fills.list('fills'),
      this.borders.list('borders'),
      tag('cellStyleXfs', { count: 1 }, tag('xf', { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })),
      this.styles.list('cellXfs'),
      tag('cellStyles', { count: 1 }, tag('cellStyle', { name: 'Normal', xfId: 0, builtinId: 0 })),
    );
    return standardPart({ path: 'xl/styles.xml', contentType: 'spreadsheetml.styles', relation: 'styles', xml });
  }
}
