import { type Vocabulary, vocabularies } from '../../cells/vocabulary';
import type { Text } from '../../core/errors';
import { catalogue } from '../../functions/catalogue';
import type { Entry } from '../../functions/entry';
import type { Template } from '../../workbook/template';
import { TEMPLATES } from '../../workbook/templates/all';
import { keywordsOf, questionOf } from '../help/key-help';
import { type Design, DESIGNS } from '../plan/designs';
import { textIfAny } from '../words';
import type { Findable } from './search';

/** All that the search can find. */
export type Topic = Findable &
  (
    | { readonly kind: 'function'; readonly entry: Entry }
    | { readonly kind: 'design'; readonly design: Design }
    | { readonly kind: 'template'; readonly template: Template }
    | { readonly kind: 'key'; readonly words: Vocabulary<string>; readonly key: string }
  );

const both = (text: Text | undefined): string[] => (text ? [text.en, text.ja] : []);
const everyday = (subject: string): string[] =>
  both(textIfAny(`terms.${subject}`)).flatMap((terms) => terms.split(/, |、/));

/** What a template is for, as something to do. */
export function taskOf({ id, title }: Template): Text {
  return textIfAny(`template.${id}`) ?? title;
}

function ofFunction(entry: Entry): Topic {
  return {
    kind: 'function',
    entry,
    names: [entry.name],
    terms: [...entry.search, ...everyday(entry.name)],
    descriptions: both(entry.help),
    mentions: [entry.formula, ...entry.args.flatMap(({ name }) => both(name))],
  };
}

function ofDesign(design: Design): Topic {
  const names = both(textIfAny(`design.${design}`));
  return { kind: 'design', design, names, terms: everyday(design), descriptions: both(textIfAny(`about.${design}`)) };
}

function ofTemplate(template: Template): Topic {
  const descriptions = [template.title, taskOf(template), template.summary].flatMap(both);
  return {
    kind: 'template',
    template,
    names: [],
    terms: [...both(template.title), ...both(taskOf(template))],
    descriptions,
  };
}

function ofKey(words: Vocabulary<string>, key: string): Topic {
  const keywords = keywordsOf(words, key);
  return {
    kind: 'key',
    words,
    key,
    names: [],
    terms: [...words.spellings(key), ...(words.name === 'plan keys' ? everyday(key) : [])],
    descriptions: both(questionOf(words, key)),
    mentions: keywords?.keys.flatMap((keyword) => keywords.spellings(keyword)),
  };
}

export function topics(): Topic[] {
  const blocks = vocabularies().filter(({ name }) => textIfAny(`block.${name}`));
  return [
    ...DESIGNS.map(ofDesign),
    ...catalogue.map(ofFunction),
    ...TEMPLATES.map(ofTemplate),
    ...blocks.flatMap((words) => words.keys.map((key) => ofKey(words, key))),
  ];
}
