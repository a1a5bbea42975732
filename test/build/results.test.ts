import { RESULTS } from '../../src/taskpane/help/results/all';
import { labelsOf } from '../../src/taskpane/help/results/explained';
import { catalogue } from '../../src/functions/catalogue';
import { exampleCalls } from '../support/example-calls';
import { addIn } from '../support/excel';

/** Their notes refer to VALUATION for the rest. */
const LIKE_VALUATION = ['PROJECT_VALUATION', 'CHANGE_VALUES', 'MERGE_VALUES', 'SPLIT_PLAN'];

test('only functions that exist are explained', () => {
  expect(Object.keys(RESULTS).filter((name) => !catalogue.some((entry) => entry.name === name))).toEqual([]);
});

/** The keys of a result's labels, and those of them that are explained, each in its own order. */
function compared(layout, result) {
  const { along, meanings } = layout;
  const sets = labelsOf(layout);
  const keyOf = (label) => (typeof label === 'string' ? sets.map((set) => set.find(label)).find(Boolean) : undefined);
  const labels = along === 'rows' ? result.map(([label]) => label) : (result.find(([first]) => keyOf(first)) ?? []);
  const found = labels.flatMap((label) => keyOf(label) ?? []);
  return { found, explained: Object.keys(meanings).filter((key) => found.includes(key)) };
}

let calls;
beforeAll(async () => {
  calls = await exampleCalls();
}, 120_000);

test("the reference explains each label of an example's result, in the order of the result", () => {
  const faults = Object.entries(RESULTS).flatMap(([name, layout]) => {
    const { found, explained } = compared(layout, calls.get(name).result);
    return LIKE_VALUATION.includes(name) || String(found) === String(explained) ? [] : { name, found, explained };
  });
  expect(faults).toEqual([]);
});

test('every function whose example spills has its result explained', () => {
  const spilling = [...calls].filter(([, { result }]) => result.flat().length > 1).map(([name]) => name);
  expect(spilling.filter((name) => !(name in RESULTS))).toEqual([]);
});

test.each([
  ['PENSION_EXPENSE', 'jgaap', RESULTS.PENSION_EXPENSE],
  ['PENSION_EXPENSE', 'ias19', RESULTS.PENSION_EXPENSE.next],
  ['PENSION_WORKSHEET', 'jgaap', RESULTS.PENSION_WORKSHEET],
  ['PENSION_WORKSHEET', 'ias19', RESULTS.PENSION_WORKSHEET.next],
])('%s under %s has exactly the labels that are explained', (name, standard, layout) => {
  const { run } = addIn().functions.find((known) => known.name === name)!;
  const result = run(calls.get(name).args[0], [[standard]]);
  expect(compared(layout!, result).found).toEqual(Object.keys(layout!.meanings));
});
