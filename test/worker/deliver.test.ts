import { delivering } from '../../src/worker/deliver';

const makeError = (code: string, message: string) => ({ code, message });
const delivered = async (rows: unknown[][]) => delivering(() => rows, makeError)();
const on = (platform?: string) => Object.assign(globalThis, { Office: platform && { context: { platform } } });
afterEach(() => on(undefined));

test('a failed call throws, at once or from a worker, and a failed element does not', async () => {
  const error = makeError('#N/A', 'why');
  await expect(delivered([[error]])).rejects.toBe(error);
  await expect(delivering(async () => [[error]], makeError)()).rejects.toBe(error);
  expect(await delivered([[error], [1]])).toEqual([[error], [1]]);
});

test('only on the web, a result of over 5 MB is refused with advice', async () => {
  const row = ['年金'.repeat(100), 1 / 3, true];
  const most = Math.floor(5e6 / Buffer.byteLength(`${JSON.stringify(row)},`));
  const rows = (count: number) => Array(count).fill(row);
  on('PC');
  expect(await delivered(rows(most + 1))).toHaveLength(most + 1);
  on('OfficeOnline');
  expect(await delivered(rows(most))).toHaveLength(most);
  await expect(delivered(rows(most + 1))).rejects.toEqual(makeError('#VALUE!', expect.stringMatching(/5 MB.*Split/)));
});
