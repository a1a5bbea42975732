import type { Argument } from '../cells/argument';
import { type Vocabulary, vocabularies } from '../cells/vocabulary';
import { NAMESPACE, subjects } from '../functions/catalogue';
import { type Entry, type Example, signature, type Subject } from '../functions/entry';

const NOTICE = '<!-- Made from src/functions by `npm run generate`. -->';

type Rows = readonly (readonly (string | number | boolean)[])[];

function escaped(text: string): string {
  return text.replace(/[\\|*_<[`]/g, '\\$&');
}

/** A Markdown table. The cells are Markdown already. */
function table([header, ...rows]: Rows): string {
  return [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

function page(title: string, ...parts: string[]): string {
  return `${[NOTICE, `# ${title}`, ...parts].join('\n\n')}\n`;
}

function argumentRow({ name, help, reader, fallback }: Argument<unknown>): string[] {
  const words = 'words' in reader ? reader.words : undefined;
  const choices = words?.keys.map((key) => `\`${words.label(key, 'en')}\``).join(', ');
  const meaning = [escaped(help.en), escaped(help.ja), ...(choices ? [choices] : [])].join('<br>');
  return [`\`${name.en}\`<br>${name.ja}`, meaning, String(fallback ?? '')];
}

function outcome({ result }: Example): string {
  if (typeof result !== 'object') return `gives **${result}**.`;
  const width = Math.max(...result.map((row) => row.length));
  const rows = [[], ...result].map((row) => Array.from({ length: width }, (_, at) => escaped(String(row[at] ?? ''))));
  return `spills a result that begins:\n\n${table(rows)}`;
}

function section(entry: Entry): string {
  return [
    `## ${entry.name}`,
    `${escaped(entry.help.en)}.<br>${escaped(entry.help.ja)}`,
    `\`${NAMESPACE}.${signature(entry, 'en')}\``,
    `> ${escaped(entry.formula)}`,
    table([['Argument', 'Meaning', 'Default'], ...entry.args.map(argumentRow)]),
    `\`\`\`\n${entry.example.formula}\n\`\`\``,
    outcome(entry.example),
  ].join('\n\n');
}

function titleOf({ title }: Subject): string {
  return `${title.en} / ${title.ja}`;
}

function contents(subject: Subject): string {
  const rows = subject.entries.map(({ name, help }) => [
    `[${name}](${subject.id}.md#${name.toLowerCase()})`,
    escaped(help.en),
    escaped(help.ja),
  ]);
  return `## ${titleOf(subject)}\n\n${table([['Function', 'Gives', '内容'], ...rows])}`;
}

function glossary(words: Vocabulary<string>): string {
  const rows = words.keys.map((key) => {
    const [en, ja, ...others] = words.spellings(key).map(escaped);
    return [en, ja, others.join(', ')];
  });
  return `## ${words.name}\n\n${table([['English', '日本語', 'Also read'], ...rows])}`;
}

/** The function reference, by path below `docs/`. */
export function referencePages(): Record<string, string> {
  const sorted = [...vocabularies()].sort((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1));
  return {
    'reference/README.md': page(
      'Function reference / 関数一覧',
      'Arguments in brackets are optional. [Words](words.md) lists every keyword, key and header in both languages.',
      ...subjects.map(contents),
    ),
    ...Object.fromEntries(
      subjects.map((subject) => [
        `reference/${subject.id}.md`,
        page(titleOf(subject), ...subject.entries.map(section)),
      ]),
    ),
    'reference/words.md': page(
      'Keywords, keys and headers / キーワード・項目名・見出し',
      'Each is read in either language, in any case, width or spacing.',
      ...sorted.map(glossary),
    ),
  };
}
