import { invoker } from '../../src/cells/invoke';
import { reportProgress } from '../../src/core/progress';
import { catalogue } from '../../src/functions/catalogue';

const makeError = (code: string, message: string) => ({ code, message });
const entry = catalogue.find(({ name }) => name === 'ANNUITY_DUE')!;
const annuity = invoker(entry, makeError);
const invocation = { functionName: 'ANNUITY_DUE' };

test('the invocation is never read as an argument, however few come before it', () => {
  for (let omitted = 0; omitted <= entry.args.length - 2; omitted++)
    expect(annuity([[0]], [[10]], ...Array(omitted).fill(null), invocation)).toEqual([[10]]);
});

test('an argument that the script does not know is refused, unless it is omitted', () => {
  const known = [[[0]], [[10]], ...Array(entry.args.length - 2).fill(null)];
  expect(annuity(...known, null, invocation)).toEqual([[10]]);
  expect(annuity(...known, [[1]], invocation)).toEqual([
    [{ code: '#VALUE!', message: expect.stringContaining(`argument ${known.length + 1}`) }],
  ]);
});

test('progress goes to the invocation that asks for it', () => {
  const onProgress = jest.fn();
  invoker({ args: [], run: () => void reportProgress(0.5) }, makeError)({ onProgress });
  expect(onProgress.mock.calls).toEqual([[0.5]]);
});

test('a failed allocation is told as a lack of memory', () => {
  const run = () => {
    throw new RangeError('Array buffer allocation failed');
  };
  expect(invoker({ args: [], run }, makeError)()).toEqual([
    [{ code: '#VALUE!', message: expect.stringMatching(/not enough memory.*メモリ/) }],
  ]);
});

test('the first ten failed elements say why, and the rest keep their code and point to them', () => {
  const terms = Array.from({ length: 30 }, (_, at) => [at === 20 ? { code: '#DIV/0!' } : at % 2 ? 'soon' : 1]);
  for (const result of [annuity([[0]], terms), annuity([[0]], terms)] as any[][][]) {
    const messages = result.filter(([cell]) => cell.code === '#VALUE!').map(([{ message }]) => message);
    expect(messages.slice(0, 10)).toEqual(Array(10).fill(expect.stringContaining('"soon"')));
    expect(messages.slice(10)).toEqual(Array(5).fill(expect.stringContaining('See the first errors')));
    expect([result[20], result[28]]).toEqual([[{ code: '#DIV/0!' }], [1]]);
  }
});

test.each(['#REF!', '#NAME?'])('%s in an argument, which Excel cannot take back, is named in a #VALUE!', (code) => {
  const named = { code: '#VALUE!', message: expect.stringContaining(code) };
  expect(annuity([[0]], [[{ code }]])).toEqual([[named]]);
  expect(annuity([[0]], [[1], [{ code }]])).toEqual([[1], [named]]);
});
