import type { Argument } from '../../cells/argument';
import { vocabularies } from '../../cells/vocabulary';
import type { Language } from '../../core/errors';
import { NAMESPACE } from '../../functions/catalogue';
import { type Entry, type Example, signature } from '../../functions/entry';
import { japaneseExample } from '../../taskpane/help/japanese-example';
import { JAPANESE_FORMULAS } from '../../taskpane/help/japanese-formulas';
import { RESULTS } from '../../taskpane/help/results/all';
import { type Both, type Explained, labelsOf } from '../../taskpane/help/results/explained';
import { escaped, table } from './markdown';
import { WORDS } from './words';

/** A value as a sheet shows it. Four digits have no separator, since they may be a year or an id. */
function shown(value: string | number | boolean): string {
  if (typeof value !== 'number') return typeof value === 'string' ? escaped(value) : String(value).toUpperCase();
  return value.toLocaleString('en-US', { maximumFractionDigits: 12, useGrouping: Math.abs(value) >= 10_000 });
}

function argumentRow({ name, help, reader, optional, fallback }: Argument<unknown>, language: Language): string[] {
  const words = 'words' in reader ? reader.words : undefined;
  const choices = words?.keys.map((key) => `\`${words.label(key, language)}\``).join(WORDS[language].comma);
  // A term is a number or a word, so its reader offers no choices.
  const named = words ?? vocabularies().find((set) => set.name === 'term');
  const keyword = typeof fallback === 'string' ? named?.find(fallback) : undefined;
  const usual = named && keyword ? named.label(keyword, language) : shown(fallback ?? '');
  return [
    `\`${name[language]}\``,
    [escaped(help[language]), ...(choices ? [choices] : [])].join('<br>'),
    optional ? usual : `(${WORDS[language].required})`,
  ];
}

function layout(explained: Explained, language: Language): string[] {
  const { along, vocabulary, meanings, note, next } = explained;
  const sets = labelsOf(explained);
  const said = ([en, ja]: Both): string => escaped(language === 'en' ? en : ja);
  const rows = Object.entries(meanings).map(([key, meaning]) => {
    const labels = sets.find(({ keys }) => keys.includes(key));
    if (!labels)
      throw new Error(`src/taskpane/help/results explains "${key}", which is not in "${String(vocabulary)}".`);
    return [`\`${labels.label(key, language)}\``, said(meaning)];
  });
  return [
    ...(rows.length > 0 ? [table([WORDS[language][along], ...rows])] : []),
    ...(note ? [said(note)] : []),
    ...(next ? layout(next, language) : []),
  ];
}

function outcome({ result }: Example, language: Language): string {
  if (typeof result !== 'object') return WORDS[language].gives(shown(result));
  const isHeaded = result.length > 1 && result[0].length > 1 && result[0].every((cell) => typeof cell === 'string');
  const rows = isHeaded ? result : [result[0].map(() => ''), ...result];
  return `${WORDS[language].spills}\n\n${table(rows.map((row) => row.map(shown)))}`;
}

/** A function's entry. The site typesets its block quotation, which is the mathematics. */
export function section(entry: Entry, language: Language): string {
  const words = WORDS[language];
  const example = language === 'ja' ? japaneseExample(entry) : entry.example;
  const formula = language === 'ja' ? (JAPANESE_FORMULAS[entry.name] ?? entry.formula) : entry.formula;
  return [
    `## ${entry.name}`,
    escaped(entry.help[language]) + words.stop,
    `\`${NAMESPACE}.${signature(entry, language)}\``,
    `> ${escaped(formula)}`,
    table([words.arguments, ...entry.args.map((argument) => argumentRow(argument, language))]),
    ...(entry.name in RESULTS ? layout(RESULTS[entry.name], language) : []),
    words.example(example.about && escaped(example.about[language])),
    `\`\`\`\n${example.formula}\n\`\`\``,
    outcome(example, language),
  ].join('\n\n');
}
