import '@fluentui/web-components/button/define.js';
import { type Attributes, type Child, h, newId } from './dom';

/** Fluent's components keep their roles to themselves, where some assistive tools do not look, so each states its own. */

export type Option = readonly [value: string, text: string];

export function button(text: string, onClick: () => void, attributes: Attributes = {}): HTMLElement {
  const made = h('fluent-button', { role: 'button', ...attributes }, text);
  made.addEventListener('click', onClick);
  return made;
}

export const PRIMARY = { appearance: 'primary' };
export const SMALL = { size: 'small' };

export function buttons(...children: Child[]): HTMLElement {
  return h('div', { class: 'buttons' }, children);
}

/** Lists are the browser's own: Fluent's drop-down needs CSS that the Mac's web view may lack. */
export function dropDown(options: readonly Option[], chosen?: string): HTMLSelectElement {
  const select = h('select', {}, optionsOf(options));
  if (chosen !== undefined) select.value = chosen;
  return select;
}

export function optionsOf(options: readonly Option[]): HTMLElement[] {
  return options.map(([value, text]) => h('option', { value }, text));
}

export function textBox(value: string, attributes: Attributes = {}): HTMLInputElement {
  return h('input', { type: 'text', value, autocomplete: 'off', spellcheck: 'false', ...attributes });
}

/** A control under its label. `aside` is shown beside the label, and is no part of the control's name. */
export function field(label: string, control: HTMLElement, aside?: string): HTMLElement {
  control.id ||= newId();
  const caption = h('div', {}, h('label', { for: control.id }, label), aside && h('span', { class: 'key' }, aside));
  return h('div', { class: 'field' }, caption, control);
}

export function tickBox(label: string, ticked: boolean): { box: HTMLInputElement; row: HTMLElement } {
  const box = h('input', { type: 'checkbox', checked: ticked ? '' : undefined });
  return { box, row: h('label', { class: 'tick' }, box, label) };
}

export function note(text: string): HTMLElement {
  return h('p', { class: 'quiet' }, text);
}

/** A heading that opens to show what `content` makes, which is not called until then. */
export function disclosure(summary: Child, content: () => Child, open = false): HTMLDetailsElement {
  const details = h('details', {}, h('summary', {}, summary));
  const make = (): void => {
    if (details.childElementCount === 1) details.append(h('div', { class: 'stack' }, content()));
  };
  details.addEventListener('toggle', make);
  details.open = open;
  if (open) make();
  return details;
}

export function scroller(label: string, content: Child): HTMLElement {
  return h('div', { class: 'scroll', role: 'group', 'aria-label': label, tabindex: 0 }, content);
}

export function cellText(cell: unknown): string {
  if (typeof cell === 'number') return String(Number(cell.toPrecision(10)));
  return typeof cell === 'boolean' ? String(cell).toUpperCase() : String(cell ?? '');
}

/** Rows as a table that scrolls sideways, the first being its header when `headed`. */
export function grid(label: string, rows: readonly (readonly unknown[])[], headed = true): HTMLElement {
  const line = (row: readonly unknown[], at: number): HTMLElement =>
    h(
      'tr',
      {},
      row.map(cellText).map((text) => h(headed && at === 0 && text !== '' ? 'th' : 'td', {}, text)),
    );
  return scroller(label, h('table', {}, rows.map(line)));
}

/** A button that asks for a file. The browser's own control is worded in the browser's language, so it is kept out of sight. */
export function filePicker(text: string, accept: string, onFile: (file: File) => void): Child {
  const input = h('input', { type: 'file', accept, hidden: '' });
  input.addEventListener('change', () => {
    const file = input.files?.[0];
    if (file) onFile(file);
    input.value = '';
  });
  return [button(text, () => input.click()), input];
}

/** A formula, whose lines break after a comma or a bracket where they can. */
export function code(formula: string): HTMLElement {
  return h(
    'code',
    {},
    formula.split(/(?<=[,;(])/).map((part) => [part, h('wbr')]),
  );
}
