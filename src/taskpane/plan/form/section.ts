import { button, disclosure, dropDown, field } from '../../ui/controls';
import { h } from '../../ui/dom';
import { labelOf, say } from '../../words';
import { type Form, type Question, questionField, wordingOf } from './questions';

/** Questions under one heading, and the other keys that could be asked there. */
export interface Section<K> {
  readonly title: string;
  readonly questions: readonly Question<K>[];
  readonly addable: readonly K[];
  /** The columns that an added key is given in. */
  readonly columns: readonly number[];
}

export interface SectionOnPage<K> {
  readonly element: HTMLElement;
  /** Brings the question on a key into view, adding it if need be. False if the key does not belong here. */
  readonly ask: (key: K) => boolean;
}

export function sectionOf<K extends string>(
  form: Form<K>,
  { title, questions, addable, columns }: Section<K>,
): SectionOnPage<K> {
  const { words } = form.draft;
  const fields = h(
    'div',
    { class: 'stack' },
    questions.map((question) => questionField(form, question)),
  );
  const more = dropDown(addable.map((key) => [key, `${labelOf(words, key)}: ${wordingOf(words, key)}`]));
  const controlOf = (key: K): HTMLElement | null => fields.querySelector(`[data-key="${key}"]`);
  const ask = (key: K): boolean => {
    if (!controlOf(key) && addable.includes(key)) fields.append(questionField(form, { cells: [{ key, columns }] }));
    controlOf(key)?.focus();
    return controlOf(key) !== null;
  };
  const adding = disclosure(say('plan.more'), () => [
    field(say('plan.rule'), more),
    button(say('plan.addRule'), () => ask(more.value as K)),
  ]);
  const element = h('fieldset', {}, h('legend', {}, title), fields, addable.length > 0 && adding);
  return { element, ask };
}
