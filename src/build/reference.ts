import type { Argument } from '../cells/argument';
import { type Vocabulary, vocabularies } from '../cells/vocabulary';
import type { Language } from '../core/errors';
import { NAMESPACE, subjects } from '../functions/catalogue';
import { type Entry, type Example, signature, type Subject } from '../functions/entry';
import { RESULTS } from './results/all';
import type { Both, Explained } from './results/explained';

const NOTICE = '<!-- Made from src/functions by `npm run generate`. -->';

const WORDS = {
  en: {
    folder: 'reference',
    title: 'Function reference',
    preface:
      'Arguments in brackets are optional. [Keywords, keys and headers](words.md) lists every word that the functions read, in both languages.',
    contents: ['Function', 'Gives'],
    arguments: ['Argument', 'Meaning', 'Default'],
    rows: ['Row of the result', 'Holds'],
    columns: ['Column of the result', 'Holds'],
    stop: '.',
    required: 'required',
    example: 'Example:',
    gives: (result: string) => `This gives **${result}**.`,
    spills: 'This spills a result that begins:',
    glossary: 'Keywords, keys and headers',
    glossaryPreface: 'Each is read in either language, in any case, width or spacing.',
    alsoRead: 'Also read',
  },
  ja: {
    folder: 'ja/reference',
    title: '関数一覧',
    preface:
      '角かっこ内の引数は省略できます。関数が読み取る語は、すべて[キーワード・項目名・見出し](words.md)に日本語と英語で載せています。',
    contents: ['関数', '内容'],
    arguments: ['引数', '意味', '既定値'],
    rows: ['結果の行', '内容'],
    columns: ['結果の列', '内容'],
    stop: '。',
    required: '必須',
    example: '例:',
    gives: (result: string) => `結果は **${result}** です。`,
    spills: '結果はスピルします。先頭は次のとおりです。',
    glossary: 'キーワード・項目名・見出し',
    glossaryPreface: '日本語でも英語でも指定できます。大文字と小文字、全角と半角、空白の有無は区別しません。',
    alsoRead: 'ほかの表記',
  },
} as const;

type Rows = readonly (readonly (string | number | boolean)[])[];

function escaped(text: string): string {
  return text.replace(/[\\|*_<[`$]/g, '\\$&');
}

/** A Markdown table. The cells are Markdown already. */
function table([header, ...rows]: Rows): string {
  return [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

function page(title: string, ...parts: string[]): string {
  return `${[NOTICE, `# ${title}`, ...parts].join('\n\n')}\n`;
}

function argumentRow({ name, help, reader, optional, fallback }: Argument<unknown>, language: Language): string[] {
  const words = 'words' in reader ? reader.words : undefined;
  const choices = words?.keys.map((key) => `\`${words.label(key, language)}\``).join(', ');
  const keyword = typeof fallback === 'string' ? words?.find(fallback) : undefined;
  const usual = words && keyword ? words.label(keyword, language) : String(fallback ?? '');
  return [
    `\`${name[language]}\``,
    [escaped(help[language]), ...(choices ? [choices] : [])].join('<br>'),
    optional ? usual : `(${WORDS[language].required})`,
  ];
}

function outcome({ result }: Example, language: Language): string {
  if (typeof result !== 'object') return WORDS[language].gives(String(result));
  const width = Math.max(...result.map((row) => row.length));
  const rows = [[], ...result].map((row) => Array.from({ length: width }, (_, at) => escaped(String(row[at] ?? ''))));
  return `${WORDS[language].spills}\n\n${table(rows)}`;
}

function layout({ along, vocabulary, meanings, note, next }: Explained, language: Language): string[] {
  const sets = [vocabulary].flat().flatMap((wanted) => vocabularies().filter(({ name }) => name === wanted));
  const said = ([en, ja]: Both): string => escaped(language === 'en' ? en : ja);
  const rows = Object.entries(meanings).map(([key, meaning]) => {
    const labels = sets.find(({ keys }) => keys.includes(key));
    if (!labels) throw new Error(`src/build/results explains "${key}", which is not in "${String(vocabulary)}".`);
    return [`\`${labels.label(key, language)}\``, said(meaning)];
  });
  return [
    ...(rows.length > 0 ? [table([WORDS[language][along], ...rows])] : []),
    ...(note ? [said(note)] : []),
    ...(next ? layout(next, language) : []),
  ];
}

/** A function's entry. The site typesets its block quotation, which is the mathematics. */
function section(entry: Entry, language: Language): string {
  const words = WORDS[language];
  return [
    `## ${entry.name}`,
    escaped(entry.help[language]) + words.stop,
    `\`${NAMESPACE}.${signature(entry, language)}\``,
    `> ${escaped(entry.formula)}`,
    table([words.arguments, ...entry.args.map((argument) => argumentRow(argument, language))]),
    ...(entry.name in RESULTS ? layout(RESULTS[entry.name], language) : []),
    words.example,
    `\`\`\`\n${entry.example.formula}\n\`\`\``,
    outcome(entry.example, language),
  ].join('\n\n');
}

function contents({ id, title, entries }: Subject, language: Language): string {
  const rows = entries.map(({ name, help }) => [`[${name}](${id}.md#${name.toLowerCase()})`, escaped(help[language])]);
  return `## ${title[language]}\n\n${table([WORDS[language].contents, ...rows])}`;
}

function glossary(words: Vocabulary<string>, language: Language): string {
  const ordered = (en: string, ja: string): string[] => (language === 'en' ? [en, ja] : [ja, en]);
  const rows = words.keys.map((key) => {
    const [en, ja, ...others] = words.spellings(key).map(escaped);
    return [...ordered(en, ja), others.join(', ')];
  });
  return `## ${words.name}\n\n${table([[...ordered('English', '日本語'), WORDS[language].alsoRead], ...rows])}`;
}

function pagesIn(language: Language): [path: string, text: string][] {
  const words = WORDS[language];
  const sorted = [...vocabularies()].sort((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1));
  return [
    [
      `${words.folder}/README.md`,
      page(words.title, words.preface, ...subjects.map((subject) => contents(subject, language))),
    ],
    ...subjects.map(({ id, title, entries }): [string, string] => [
      `${words.folder}/${id}.md`,
      page(title[language], ...entries.map((entry) => section(entry, language))),
    ]),
    [
      `${words.folder}/words.md`,
      page(words.glossary, words.glossaryPreface, ...sorted.map((vocabulary) => glossary(vocabulary, language))),
    ],
  ];
}

/** The function reference in both languages, by path below `docs/`. */
export function referencePages(): Record<string, string> {
  return Object.fromEntries([...pagesIn('en'), ...pagesIn('ja')]);
}
