import { generateCustomFunctionsMetadata } from 'custom-functions-metadata';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DEFAULT_PORT, localUrl } from '../cli/manifest';
import type { Language, Text } from '../core/errors';
import { subjects } from '../functions/catalogue';
import type { Entry } from '../functions/entry';

const LONGEST_HELP = 130;
const JAPANESE = /[\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Han}]/u;

function checkHelp(owner: string, help: Text | undefined): void {
  for (const language of ['en', 'ja'] as const) {
    const line = help?.[language] ?? '';
    if (
      line.trim() === '' ||
      line.includes('\n') ||
      line.length > LONGEST_HELP ||
      (language === 'ja' && !JAPANESE.test(line))
    ) {
      throw new Error(`${owner} needs one line of "${language}" help, of at most ${LONGEST_HELP} characters.`);
    }
  }
}

/** What the generator does not notice: a repeated name, missing help, or a required argument after an optional one. */
function checkEntries(entries: readonly Entry[]): void {
  entries.forEach(({ name, help, args }, at) => {
    if (entries.findIndex((other) => other.name === name) !== at) throw new Error(`Two functions are named ${name}.`);
    checkHelp(name, help);
    if (new Set(args.map((other) => other.name.ja)).size < args.length)
      throw new Error(`${name} repeats a Japanese label.`);
    args.forEach((argument, slot) => {
      checkHelp(`${name}'s ${argument.name.en}`, argument.help);
      if (!argument.optional && args[slot - 1]?.optional)
        throw new Error(`${name}'s ${argument.name.en} must be optional.`);
    });
  });
}

/** A function's entry in the manual. `serve` and `site` put their own address in place of the default. */
function helpUrl(name: string, language: Language): string {
  const subject = subjects.find(({ entries }) => entries.some((entry) => entry.name === name));
  return `${localUrl(DEFAULT_PORT)}manual/${language}/reference/${subject?.id ?? 'README'}.html#${name.toLowerCase()}`;
}

/**
 * An entry as the annotated function that the generator reads.
 * Any function can be given ranges large enough for a worker, so all are cancelable.
 */
function declaration({ name, help, args }: Entry, language: Language): string {
  const tags = args.map((argument) => ` * @param ${argument.name.en} ${argument.help[language]}`);
  tags.push(` * @helpurl ${helpUrl(name, language)}`);
  const parameters = args.map((argument) => `${argument.name.en}${argument.optional ? '?' : ''}: unknown[][]`);
  parameters.push('invocation?: CustomFunctions.CancelableInvocation');
  const signature = `export function ${name}(${parameters.join(', ')}): unknown[][] { return []; }`;
  return ['/**', ` * ${help[language]}`, ` * @customfunction ${name} ${name}`, ...tags, ' */', signature].join('\n');
}

async function generate(source: string): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'pension-functions-'));
  try {
    writeFileSync(join(folder, 'functions.ts'), source);
    const { metadataJson, errors } = await generateCustomFunctionsMetadata(join(folder, 'functions.ts'));
    if (errors.length > 0) throw new Error(errors.join('\n'));
    return metadataJson;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * The custom-functions metadata in one language. The generator's `allowCustomDataForDataTypeAny` is reported to crash
 * Office LTSC 2021 and is left out; `allowErrorForDataTypeAny`, which it cannot write, lets errors in cells through.
 */
export async function metadata(entries: readonly Entry[], language: Language): Promise<string> {
  checkEntries(entries);
  const generated = await generate(entries.map((entry) => declaration(entry, language)).join('\n'));
  const { functions } = JSON.parse(generated) as { functions: { parameters: { name: string }[] }[] };
  functions.forEach(({ parameters }, at) =>
    parameters.forEach((parameter, slot) => (parameter.name = entries[at].args[slot].name[language])),
  );
  return JSON.stringify({ allowErrorForDataTypeAny: true, functions });
}
