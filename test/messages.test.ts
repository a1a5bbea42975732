import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { en as cellsEn } from '../src/cells/messages/en';
import { ja as cellsJa } from '../src/cells/messages/ja';
import { rate } from '../src/cells/numbers';
import { Life, LifeTable } from '../src/core';
import { en as coreEn } from '../src/core/messages/en';
import { ja as coreJa } from '../src/core/messages/ja';
import { catalogue } from '../src/functions/catalogue';
import { en as importEn } from '../src/import/messages/en';
import { ja as importJa } from '../src/import/messages/ja';
import { en as workbookEn } from '../src/workbook/messages/en';
import { ja as workbookJa } from '../src/workbook/messages/ja';
import { refusal } from './support/call';

type Messages = Record<string, string>;

function sourceOf(folders: string[]): string {
  return folders
    .map((folder) => join(__dirname, '..', 'src', folder))
    .flatMap((root) =>
      readdirSync(root, { recursive: true, encoding: 'utf8' })
        .filter((path) => path.endsWith('.ts') && !path.startsWith('messages'))
        .map((path) => readFileSync(join(root, path), 'utf8')),
    )
    .join('\n');
}

const placeholders = (messages: Messages) =>
  Object.fromEntries(
    Object.entries(messages).map(([code, text]) => [code, [...new Set(text.match(/\{\w+\}/g))].sort()]),
  );

describe.each<[string, Messages, Messages, string[]]>([
  ['core', coreEn, coreJa, ['core', 'cells']],
  ['cells', cellsEn, cellsJa, ['cells', 'functions', 'worker']],
  ['import', importEn, importJa, ['import', 'library']],
  ['workbook', workbookEn, workbookJa, ['workbook']],
])('the messages of %s', (_, en, ja, folders) => {
  test('have the same codes and placeholders in both languages', () => {
    expect(placeholders(ja)).toEqual(placeholders(en));
  });

  test('are all used', () => {
    const source = sourceOf(folders);
    // A code may be completed from a keyword, as in `funding.method.${method}`.
    const isUsed = (code: string) =>
      source.includes(`'${code}'`) || source.includes(`\`${code.replace(/[^.]*$/, '')}\${`);
    expect(Object.keys(en).filter((code) => !isUsed(code))).toEqual([]);
  });
});

test("the core's messages name neither Excel nor a worksheet function", () => {
  const names = new RegExp(`\\b(Excel|${catalogue.map(({ name }) => name).join('|')})\\b`);
  expect([...Object.values(coreEn), ...Object.values(coreJa)].filter((text) => names.test(text))).toEqual([]);
});

test('an error carries its code and both languages', () => {
  expect(() => new Life(new LifeTable(60, [1]), 59.5)).toThrow(
    expect.objectContaining({
      code: 'life.belowTable',
      text: {
        en: 'age: 59.5 is below the table, which starts at 60.',
        ja: '年齢: 59.5歳は表の範囲外です。表は60歳から始まります。',
      },
    }),
  );
  expect(() => rate(2.5)).toThrow(expect.objectContaining({ code: 'number.rate' }));
});

test('a message may be made of others', () => {
  expect(refusal('SPECIAL_CONTRIBUTIONS', 0.02, 1000, 2)).toBe(
    '#VALUE! years: found 2. The term must be from 3 to 20 years (DB Enforcement Regulations, art. 46). / ' +
      '償却年数: 2 は使えません。3年以上20年以内にしてください (DB法施行規則第46条)。',
  );
});
