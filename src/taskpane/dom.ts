import { InputError, type Language, type Text } from '../core/errors';

type Child = Node | string | false | undefined | readonly Child[];

/** The language of the page, which `main` sets from Excel's. */
export function language(): Language {
  return document.documentElement.lang === 'ja' ? 'ja' : 'en';
}

export function say(en: string, ja: string): string {
  return inLanguage({ en, ja });
}

export function inLanguage(text: Text): string {
  return text[language()];
}

export function fill<E extends Element>(
  element: E,
  attributes: Readonly<Record<string, string | number>>,
  ...children: Child[]
): E {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.replaceChildren(
    ...((children as unknown[]).flat(Infinity).filter((child) => child !== false && child !== undefined) as (
      Node | string
    )[]),
  );
  return element;
}

/** An element. Strings become text nodes, so nothing from a file or a workbook is ever read as markup. */
export function h<K extends keyof HTMLElementTagNameMap>(
  name: K,
  attributes: Readonly<Record<string, string | number>> = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  return fill(document.createElement(name), attributes, ...children);
}

export function dropDown(options: readonly (readonly [value: string, text: string])[]): HTMLSelectElement {
  return h(
    'select',
    {},
    options.map(([value, text]) => h('option', { value }, text)),
  );
}

/** Rows as a table that scrolls sideways, the first being its header when `headed`. */
export function grid(label: string, rows: readonly (readonly unknown[])[], headed = true): HTMLElement {
  const line = (row: readonly unknown[], at: number): HTMLElement =>
    h(
      'tr',
      {},
      row.map((cell) =>
        h(
          headed && at === 0 && cell !== null ? 'th' : 'td',
          {},
          typeof cell === 'number'
            ? String(Number(cell.toPrecision(10)))
            : typeof cell === 'boolean'
              ? String(cell).toUpperCase()
              : String(cell ?? ''),
        ),
      ),
    );
  return h('div', { class: 'scroll', role: 'group', 'aria-label': label, tabindex: 0 }, h('table', {}, rows.map(line)));
}

/** A line that screen readers announce. */
export function statusLine(): HTMLElement {
  return h('p', { role: 'status' });
}

/** Runs `job`, and shows its message, or why it failed, in `status`. */
export async function report(status: HTMLElement, job: () => Promise<string>): Promise<void> {
  fill(status, { class: '' }, say('Working…', '処理しています…'));
  try {
    fill(status, {}, await job());
  } catch (error) {
    const { code, message } = error as { code?: string; message?: string };
    const editing =
      code === 'InvalidOperationInCellEditMode' &&
      say('Finish editing the cell, then try again.', 'セルの編集を終えてから、もう一度お試しください。');
    fill(
      status,
      { class: 'bad' },
      error instanceof InputError
        ? inLanguage(error.text)
        : editing || say(`Excel refused: ${message}`, `Excel が処理できませんでした: ${message}`),
    );
  }
}

/** A button that does one job at a time, and keeps the focus while it does. */
export function action(text: string, status: HTMLElement, job: () => Promise<string>, label = text): HTMLButtonElement {
  const button = h('button', { type: 'button', 'aria-label': label }, text);
  button.addEventListener('click', () => {
    if (button.getAttribute('aria-disabled') === 'true') return;
    button.setAttribute('aria-disabled', 'true');
    void report(status, job).then(() => button.removeAttribute('aria-disabled'));
  });
  return button;
}
