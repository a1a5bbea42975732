import fc from 'fast-check';
import { vocabularies } from '../../src/cells/vocabulary';
import { catalogue } from '../../src/functions/catalogue';
import { type Call, exampleCalls } from '../support/example-calls';
import { addIn } from '../support/excel';
import { holds } from '../support/random';

const { functions, Error: ErrorValue } = addIn();
const NUMBERS = [
  0,
  -0,
  1,
  -1,
  2,
  0.5,
  0.02,
  -0.999999,
  0.999999,
  1e-300,
  12,
  60,
  64.9999999999,
  131,
  366,
  1000,
  1e6,
  2 ** 53,
  1e308,
  -1e308,
];
const TEXTS = [
  '',
  ' ',
  '-',
  'x',
  '６５歳',
  '2,5',
  '1e999',
  '__proto__',
  'constructor',
  '=1+1',
  'R7.4.1',
  '\ud800',
  'あ'.repeat(500),
];
const WORDS = vocabularies().flatMap((words) => words.keys.map((key) => words.label(key, 'en')));
const INPUT_ERROR = new ErrorValue('#DIV/0!');

const cell = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...NUMBERS) },
  { weight: 2, arbitrary: fc.constantFrom<unknown>(...TEXTS, true, false, null, INPUT_ERROR) },
  { weight: 1, arbitrary: fc.constantFrom(...WORDS) },
);
const cells = fc
  .integer({ min: 1, max: 3 })
  .chain((width) => fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 3 }));
const change = fc.record({
  kind: fc.constantFrom('cell', 'cell', 'cell', 'range', 'omit', 'row', 'keyword'),
  slot: fc.nat(),
  row: fc.nat(),
  column: fc.nat(),
  cell,
  cells,
});
type Change = typeof change extends fc.Arbitrary<infer T> ? T : never;

/** A good call with a few things wrong, which reaches much deeper than junk in every argument would. */
function spoil(name: string, good: readonly unknown[], changes: readonly Change[]): unknown[] {
  const { args } = catalogue.find((entry) => entry.name === name)!;
  const spoilt = args.map((_, slot) => (good[slot] as unknown[][] | null)?.map((row) => [...row]) ?? null);
  for (const { kind, slot, row, column, cell, cells } of changes) {
    const at = slot % args.length;
    const [grid, { reader }] = [spoilt[at] ?? [[null]], args[at]];
    const words = ('words' in reader && reader.words?.keys) || WORDS;
    if (kind === 'row' && grid.length > 1) grid.splice(row % grid.length, 1);
    else grid[row % grid.length][column % grid[0].length] = kind === 'keyword' ? words[row % words.length] : cell;
    spoilt[at] = kind === 'range' ? cells : kind === 'omit' ? null : grid;
  }
  return spoilt;
}

function isSound(value: unknown): boolean {
  if (value instanceof ErrorValue)
    return (
      value === INPUT_ERROR ||
      (/^#(VALUE!|N\/A)$/.test(value.code) &&
        / \/ /.test(value.message!) &&
        !/Internal error|NaN|\[object/.test(value.message!))
    );
  return Number.isFinite(value) || typeof value === 'string' || typeof value === 'boolean';
}

let calls: Map<string, Call>;
beforeAll(async () => {
  calls = await exampleCalls();
});

test.each(functions.map(({ name, run }) => [name, run] as const))(
  '%s answers junk with finite values or an explained error',
  (name, run) => {
    const check = (changes: Change[]) => {
      const result = run(...spoil(name, calls.get(name)!.args, changes));
      expect(result.length > 0 && result.every((row) => row.length > 0 && row.length === result[0].length)).toBe(true);
      expect(result.flat().find((value) => !isSound(value))).toBeUndefined();
      expect(result.some((row) => row.includes(undefined))).toBe(false);
    };
    holds(fc.array(change, { minLength: 1, maxLength: 3 }), check, Number(process.env.JUNK_RUNS ?? 80));
  },
);
