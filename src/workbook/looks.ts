/** How cells, charts and pages look, for the .xlsx writer and the pane alike. */

export interface Look {
  readonly bold?: boolean;
  readonly size?: number;
  readonly colour?: string;
  readonly fill?: string;
  readonly align?: 'left' | 'center' | 'right';
  readonly format?: string;
  /** Rules on each cell of the area. */
  readonly border?: keyof typeof BORDERS;
  /** Long text runs on to further lines, from the top of its cell. */
  readonly wrap?: boolean;
  /** Steps in from the left. */
  readonly indent?: number;
}

export type Side = 'left' | 'right' | 'top' | 'bottom';

export const BORDERS = {
  grid: { left: 'thin', right: 'thin', top: 'thin', bottom: 'thin' },
  under: { bottom: 'thin' },
  subtotal: { top: 'thin' },
  total: { top: 'thin', bottom: 'double' },
} as const satisfies Record<string, Partial<Record<Side, 'thin' | 'double'>>>;

export const BORDER_COLOUR = '7F7F7F';

export const LOOKS = {
  title: { bold: true, size: 15, colour: '185C37' },
  note: { colour: '595959' },
  heading: { bold: true, size: 12, colour: '185C37' },
  header: { bold: true, fill: 'E2EFDA', align: 'right' },
  input: { colour: '0000C0', fill: 'FFF9E5', align: 'right' },
  /** Undoes `input`, for the cells of a table of inputs that are not to be typed in. */
  notInput: { colour: '000000', fill: 'FFFFFF' },
  subtotal: { bold: true, border: 'subtotal' },
  total: { bold: true, border: 'total' },
  warning: { bold: true, colour: 'C00000' },
} as const satisfies Record<string, Look>;

export const FORMATS = {
  amount: '#,##0',
  /** Shown in millions. */
  millions: '#,##0,,',
  count: '#,##0.0',
  share: '0.0%',
  percent: '0.00%',
  rate: '0.000%',
  ratio: '0.000',
  factor: '0.0000',
  plain: '0',
  date: 'yyyy/mm/dd',
};

/** In the codes of Excel's headers and footers. */
export const PAGE_FOOTER = '&A  &P / &N';

/** The fills of a fan's three bands. Its series are the lowest edge, the width of each band, and the median. */
export const FAN_BANDS = ['C6E0B4', '82B366', 'C6E0B4'];
