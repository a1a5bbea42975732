import katex from 'katex';
import { JAPANESE_TITLES } from '../../src/build/reference/japanese-titles';
import { vocabularies } from '../../src/cells/vocabulary';
import { catalogue } from '../../src/functions/catalogue';
import { japaneseExample } from '../../src/taskpane/help/japanese-example';
import { JAPANESE_FORMULAS } from '../../src/taskpane/help/japanese-formulas';
import { statements } from '../../src/taskpane/help/tex';

/** Words, apart from the names of functions and tables, and notation such as tpx. */
function englishIn(text: string): string[] {
  const words = text.match(/[A-Za-z]*[a-z]{3,}/g) ?? [];
  return words.filter((word) => !/^(min|max|[ktn][pq]x|qxy)$/.test(word));
}

test('no Japanese example has an English word', () => {
  // HOW_RECEIVED answers in English alone.
  const examples = catalogue.filter(({ name }) => name !== 'HOW_RECEIVED').map(japaneseExample);
  expect(
    examples.flatMap(({ about, formula, result }) =>
      englishIn(`${about?.ja ?? ''} ${formula} ${result}`.replace(/true|false/g, '')),
    ),
  ).toEqual([]);
});

test('each formula with words in it has a Japanese one, which can be typeset', () => {
  const worded = catalogue.filter(({ formula }) => englishIn(formula).length > 0).map(({ name }) => name);
  expect(Object.keys(JAPANESE_FORMULAS).sort()).toEqual(worded.sort());
  expect(Object.values(JAPANESE_FORMULAS).flatMap(englishIn)).toEqual([]);
  for (const { tex } of Object.values(JAPANESE_FORMULAS).flatMap(statements))
    if (tex) expect(() => katex.renderToString(tex, { strict: false })).not.toThrow();
});

test('each set of words has a Japanese heading of its own', () => {
  expect(Object.keys(JAPANESE_TITLES).sort()).toEqual(
    vocabularies()
      .map(({ name }) => name)
      .sort(),
  );
  expect(new Set(Object.values(JAPANESE_TITLES)).size).toBe(vocabularies().length);
});
