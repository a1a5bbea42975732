import { span } from '../../../core/numeric';
import { button, buttons, note, scroller, SMALL, textBox } from '../../ui/controls';
import { fill, h } from '../../ui/dom';
import { list, say } from '../../words';
import { isEmpty, lengthInUse, type Row } from '../draft';
import { textOf, valueOf } from '../typing';
import { faultSlot, type Form } from './questions';

/** A longer table is kept, and is better edited on a sheet. */
const MOST_CELLS = 600;

export interface Rows {
  readonly rows: Row[];
  /** A table has a header, and can grow. Rows that the builder does not understand can only be corrected. */
  readonly isTable: boolean;
}

/** Rows of a block as boxes to type or paste in. */
export function tableEditor<K extends string>(
  { draft, slots, onChange }: Form<K>,
  { rows, isTable }: Rows,
): HTMLElement {
  const title = isTable
    ? say('plan.table', { names: list(rows[0].filter((cell) => !isEmpty(cell)).map(String)) })
    : say('plan.others');
  const table = h('table', { class: 'entry' });
  const holder = scroller(title, table);
  const slot = faultSlot(holder, () => rows);
  slots.push(slot);
  const width = (): number => Math.max(...rows.map(lengthInUse), 1);

  /** Cells copied from a sheet fill the table from the box that they are pasted in. */
  function paste(event: ClipboardEvent, top: number, left: number): void {
    const text = event.clipboardData?.getData('text/plain').replace(/[\r\n]+$/, '') ?? '';
    if (!isTable || !/[\t\n]/.test(text)) return;
    event.preventDefault();
    text.split(/\r?\n/).forEach((line, down) => {
      if (top + down === rows.length) draft.extend(rows);
      line.split('\t').forEach((typed, across) => (rows[top + down][left + across] = valueOf(typed)));
    });
    draw();
    table.rows[top]?.querySelectorAll('input')[left].focus();
    onChange();
  }

  function box(row: Row, down: number, across: number): HTMLElement {
    const input = textBox(textOf(row[across]), {
      'aria-label': say('plan.tableCell', { row: down + 1, column: across + 1 }),
    });
    input.addEventListener('input', () => {
      row[across] = valueOf(input.value);
      onChange();
    });
    input.addEventListener('paste', (event) => paste(event, down, across));
    return h('td', {}, input);
  }

  function draw(): void {
    const columns = span(0, width() - 1);
    const line = (row: Row, down: number): HTMLElement =>
      h(
        'tr',
        { class: isTable && down === 0 ? 'head' : undefined },
        columns.map((across) => box(row, down, across)),
      );
    const isLong = rows.length * columns.length > MOST_CELLS;
    fill(table, {}, isLong ? h('tr', {}, h('td', {}, say('plan.longTable', { rows: rows.length }))) : rows.map(line));
  }

  const addRow = (): void => {
    draft.extend(rows);
    draw();
    table.rows[rows.length - 1]?.querySelector('input')?.focus();
  };
  const removeRow = (): void => {
    if (rows.length > 2) draft.removeRows([rows.pop()]);
    draw();
    onChange();
  };
  draw();
  return h(
    'fieldset',
    {},
    h('legend', {}, title),
    !isTable && note(say('plan.othersAbout')),
    holder,
    slot.message,
    isTable && buttons(button(say('plan.addRow'), addRow, SMALL), button(say('plan.removeRow'), removeRow, SMALL)),
  );
}
