import { slug } from 'github-slugger';
import { type Vocabulary, vocabularies } from '../../cells/vocabulary';
import type { Language } from '../../core/errors';
import { JAPANESE_TITLES } from './japanese-titles';
import { escaped, table } from './markdown';
import { WORDS } from './words';

function spellings(words: Vocabulary<string>, language: Language): string {
  const rows = words.keys.map((key) => {
    const [en, ja, ...others] = words.spellings(key).map(escaped);
    return [...(language === 'en' ? [en, ja] : [ja, en]), others.join(WORDS[language].comma)];
  });
  return table([WORDS[language].spellings, ...rows]);
}

/** A section for each set of words. A Japanese heading keeps the English one's anchor, so that one link serves both. */
export function glossary(language: Language): string[] {
  const byName = [...vocabularies()].sort((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1));
  if (language === 'en') return byName.map((words) => `## ${words.name}\n\n${spellings(words, language)}`);
  const order = Object.keys(JAPANESE_TITLES);
  return byName
    .sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name))
    .map((words) =>
      [
        `<a id="${slug(words.name)}"></a>`,
        `## ${JAPANESE_TITLES[words.name] ?? words.name}`,
        spellings(words, language),
      ].join('\n\n'),
    );
}
