import { InputError, valueCensus } from '../../src/core';
import { type Blocks, readBlocks, readCsv } from '../../src/library/blocks';

const BLOCKS: Blocks = {
  plan: [
    ['retirement age', 60],
    ['amount', 'pay * service'],
  ],
  basis: [['pay growth', 0]],
  census: [
    ['age', 'service', 'pay'],
    [50, 20, 100],
  ],
};

function pastService(changes: Partial<Blocks>) {
  const { scheme, census } = readBlocks({ ...BLOCKS, ...changes });
  return valueCensus(0, scheme, census).values().pvPastService;
}

test('a Japanese census is read from Shift_JIS', () => {
  // 年齢,勤続年数,給与
  const header = Buffer.from('944e97ee2c8bce91b1944e90942c8b8b975e', 'hex');
  const file = Buffer.concat([header, Buffer.from('\r\n50,20,"1,000"\r\n40,5,200\r\n')]);
  expect(pastService({ census: readCsv(file) })).toBeCloseTo(20 * 1000 + 5 * 200, 8);
});

test('text may begin with a byte order mark, and rows may be ragged', () => {
  const plan = [['retirement age', 60, undefined], ['amount', 'pay * service'], []];
  expect(pastService({ plan, census: readCsv('\ufeffage,service,pay\n50,20,100') })).toBeCloseTo(2000, 8);
});

test.each<[Partial<Blocks>, RegExp]>([
  [{ plan: [['retirement agee', 60]] }, /^plan: .*retirement age/],
  [{ basis: [['pay growth', NaN]] }, /^basis: row 1, column 2: found NaN/],
  [
    {
      census: [
        ['birth date', 'pay'],
        [new Date(0), 1],
      ] as any,
    },
    /^census: row 2, column 1: .*"2025-04-01"/,
  ],
  [{ census: readCsv('age,service,pay\n50,20,#N/A') }, /^census: row 2, column 3: found #N\/A/],
  [{ census: readCsv('age,service,pay\n50,20,much') }, /^census: .*"much"/],
  [{ census: [{ age: 50 }] as any }, /^census: Give an array of rows/],
  [{ census: [] }, /^census: /],
])('bad input is an InputError that names its place: %#', (changes, message) => {
  expect(() => pastService(changes)).toThrow(InputError);
  expect(() => pastService(changes)).toThrow(message);
});

test.each(['', 'age,service,pay\n50,20,1,000\n40,5,200'])('the file %j is refused with an InputError', (text) => {
  expect(() => readCsv(text)).toThrow(InputError);
});
