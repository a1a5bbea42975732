import { RESULTS } from '../../src/build/results/all';
import { vocabularies } from '../../src/cells/vocabulary';
import { catalogue } from '../../src/functions/catalogue';
import { exampleCalls } from '../support/example-calls';

/** Their notes refer to VALUATION for the rest. */
const LIKE_VALUATION = ['PROJECT_VALUATION', 'CHANGE_VALUES', 'MERGE_VALUES', 'SPLIT_PLAN'];

test('only functions that exist are explained', () => {
  expect(Object.keys(RESULTS).filter((name) => !catalogue.some((entry) => entry.name === name))).toEqual([]);
});

test("the reference explains each label of an example's result, in the order of the result", async () => {
  const calls = await exampleCalls();
  const faults = Object.entries(RESULTS).flatMap(([name, { along, vocabulary, meanings }]) => {
    const words = vocabularies().find((known) => known.name === vocabulary)!;
    const { result } = calls.get(name)!;
    const header = result.find((row) => words.find(row[0] as string) !== undefined) ?? [];
    const labels = along === 'rows' ? result.map(([label]) => label) : header;
    const found = labels.flatMap((label) => (typeof label === 'string' && words.find(label)) || []);
    const explained = Object.keys(meanings).filter((key) => found.includes(key));
    return LIKE_VALUATION.includes(name) || String(found) === String(explained) ? [] : { name, found, explained };
  });
  expect(faults).toEqual([]);
});
