import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BASIS_KEYS } from '../../src/cells/plan/basis-keys';
import { PLAN_KEYS } from '../../src/cells/plan/plan-keys';
import { vocabularies } from '../../src/cells/vocabulary';
import { catalogue } from '../../src/functions/catalogue';
import { DESIGNS } from '../../src/taskpane/plan/designs';
import { en } from '../../src/taskpane/words/en';
import { ja } from '../../src/taskpane/words/ja';
import { TEMPLATES } from '../../src/workbook/templates/all';
import { ROOT } from '../support/excel';

const FOLDER = join(ROOT, 'src', 'taskpane');

test('both languages have the same placeholders', () => {
  const placeholders = (words: Record<string, string>) =>
    Object.entries(words).map(([code, text]) => [code, [...new Set(text.match(/\{\w+\}/g))].sort()]);
  expect(placeholders(ja)).toEqual(placeholders(en));
});

test('every text is used, or is about something that exists', () => {
  const source = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts') && !/^words.(en|ja)/.test(path))
    .map((path) => readFileSync(join(FOLDER, path), 'utf8'))
    .join('\n');
  const subjects: Record<string, readonly string[]> = {
    ask: PLAN_KEYS.keys,
    assume: BASIS_KEYS.keys,
    block: vocabularies().map(({ name }) => name),
    template: TEMPLATES.map(({ id }) => id),
    terms: [...DESIGNS, ...PLAN_KEYS.keys, ...catalogue.map(({ name }) => name)],
  };
  const isUsed = (code: string) => {
    const [prefix, subject] = code.split('.');
    return subjects[prefix]?.includes(subject) ?? (source.includes(`'${code}'`) || source.includes(`\`${prefix}.\${`));
  };
  expect(Object.keys(en).filter((code) => !isUsed(code))).toEqual([]);
});
