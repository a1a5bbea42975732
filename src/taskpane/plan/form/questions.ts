import { tableName } from '../../../cells/life/life-table';
import type { Vocabulary } from '../../../cells/vocabulary';
import { keywordsOf, questionOf } from '../../help/key-help';
import { dropDown, field, type Option, textBox } from '../../ui/controls';
import { h, newId } from '../../ui/dom';
import { inLanguage, labelOf, say } from '../../words';
import type { Draft, Row, Value } from '../draft';
import { kindOf, textOf, valueOf } from '../typing';

/** One question, and the cells of the block that its answer goes in. */
export interface Question<K> {
  readonly cells: readonly { readonly key: K; readonly columns: readonly number[] }[];
  /** In place of the first key's own. */
  readonly text?: string;
}

/** Where on the page a fault in some rows of the block is shown. */
export interface FaultSlot {
  readonly rows: () => readonly (Row | undefined)[];
  readonly columns?: readonly number[];
  readonly control: HTMLElement;
  readonly message: HTMLElement;
}

/** A block on the page. */
export interface Form<K extends string> {
  readonly draft: Draft<K>;
  readonly slots: FaultSlot[];
  readonly onChange: () => void;
}

export function faultSlot(control: HTMLElement, rows: FaultSlot['rows'], columns?: readonly number[]): FaultSlot {
  const message = h('p', { class: 'bad', id: newId() });
  control.setAttribute('aria-describedby', message.id);
  return { control, rows, columns, message };
}

/** Shows `text` at one slot, and clears the rest. */
export function markFault(slots: readonly FaultSlot[], at: FaultSlot | undefined, text = ''): void {
  for (const slot of slots) {
    slot.message.textContent = slot === at ? text : '';
    if (slot.control.matches('input, select')) slot.control.setAttribute('aria-invalid', String(slot === at));
  }
}

export function wordingOf<K extends string>(words: Vocabulary<K>, key: K): string {
  const question = questionOf(words, key);
  return question ? inLanguage(question) : labelOf(words, key);
}

/** The value that is there stays a choice, in its own spelling, even if it is no keyword. */
function keywordList(keywords: Vocabulary<string>, value: Value): HTMLSelectElement {
  const given = textOf(value);
  const chosen = keywords.find(value);
  const options = keywords.keys.map((key): Option => {
    const label = labelOf(keywords, key);
    return [key === chosen ? given : label, label];
  });
  return dropDown([['', say('notGiven')], ...options, ...(given && !chosen ? [[given, given] as const] : [])], given);
}

export function questionField<K extends string>(
  { draft, slots, onChange }: Form<K>,
  { cells, text }: Question<K>,
): HTMLElement {
  const [{ key, columns }] = cells;
  const kind = kindOf(key);
  const value = draft.get(key, columns[0]);
  const keywords = /^(|male|female)mortality$/i.test(key) ? tableName.words : keywordsOf(draft.words, key);
  const control = keywords ? keywordList(keywords, value) : textBox(textOf(value, kind));
  control.dataset.key = key;
  control.addEventListener('input', () => {
    for (const cell of cells) draft.set(cell.key, cell.columns, valueOf(control.value, kind));
    onChange();
  });
  // Shows how the answer was taken, so that a 5 meant as 5% is seen to be 500%.
  if (!keywords && (kind === 'percent' || kind === 'date'))
    control.addEventListener('change', () => (control.value = textOf(valueOf(control.value, kind), kind)));
  const rows = (): (Row | undefined)[] => cells.map((cell) => draft.parts.keys.get(cell.key));
  const slot = faultSlot(
    control,
    rows,
    cells.flatMap((cell) => cell.columns),
  );
  slots.push(slot);
  const wording = text ?? wordingOf(draft.words, key);
  const label = labelOf(draft.words, key);
  const made = field(wording, control, text || wording.toLowerCase().includes(label) ? undefined : label);
  made.append(slot.message);
  return made;
}
