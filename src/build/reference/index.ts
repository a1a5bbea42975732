import type { Language } from '../../core/errors';
import { subjects } from '../../functions/catalogue';
import type { Subject } from '../../functions/entry';
import { glossary } from './glossary';
import { escaped, page, table } from './markdown';
import { section } from './section';
import { WORDS } from './words';

function contents({ id, title, entries }: Subject, language: Language): string {
  const rows = entries.map(({ name, help }) => [`[${name}](${id}.md#${name.toLowerCase()})`, escaped(help[language])]);
  return `## ${title[language]}\n\n${table([WORDS[language].contents, ...rows])}`;
}

function pagesIn(language: Language): [path: string, text: string][] {
  const words = WORDS[language];
  return [
    [
      `${words.folder}/README.md`,
      page(words.title, words.preface, ...subjects.map((subject) => contents(subject, language))),
    ],
    ...subjects.map(({ id, title, entries }): [string, string] => [
      `${words.folder}/${id}.md`,
      page(title[language], ...entries.map((entry) => section(entry, language))),
    ]),
    [`${words.folder}/words.md`, page(words.glossary, words.glossaryPreface, ...glossary(language))],
  ];
}

/** The function reference in both languages, by path below `docs/`. */
export function referencePages(): Record<string, string> {
  return Object.fromEntries([...pagesIn('en'), ...pagesIn('ja')]);
}
