import fc from 'fast-check';
import { parseDate } from '../../src/cells/dates';
import { parseNumber, parseYears } from '../../src/cells/number-text';
import { isRealDate } from '../../src/core/dates/calendar';
import { call, refusal } from '../support/call';
import { holds } from '../support/random';

test.each([
  ['６５', 65],
  ['1,234', 1234],
  ['2.5%', 0.025],
  ['２．５％', 0.025],
  ['3.54‰', 0.00354],
  ['5.481/1000', 0.005481],
  ['¥300,000', 300_000],
  ['30万円', 300_000],
  ['1,200千円', 1_200_000],
  ['1.2億', 120_000_000],
  [' 1,234 ', 1234],
  ['\u00a02.5\u00a0%', 0.025],
  ['\u3000６５\u3000', 65],
  ['-1', -1],
  ['−1', -1],
  ['▲1', -1],
  ['△ 1', -1],
  ['(1)', -1],
])('%j is read as %d', (text, value) => {
  expect(call('CASH_FLOW_VALUE', 0, text, 0)).toBe(value);
});

test.each(['2,5', '1,23,456', '1.2.3', '0x10', 'Infinity', '--1', '(-1)', '1 2'])('%j is refused', (text) => {
  expect(refusal('CASH_FLOW_VALUE', 0, text, 0)).toContain(`found "${text}"`);
});

test.each(['65歳', '65才', '65年', '６５歳', '65年～', '65+'])('the age %j is 65', (age) => {
  expect(call('SURVIVAL', 'SULT', age, 10)).toBe(call('SURVIVAL', 'SULT', 65, 10));
});

test('a rate of 1 or more is refused with what to type, in both languages', () => {
  expect(refusal('ANNUITY_DUE', 2.5, 10)).toMatch(/^#VALUE! rate: found 2\.5\..*2\.5%.* \/ .*2\.5%/);
  expect(refusal('ANNUITY_DUE', 1, 10)).toMatch(/1%/);
});

test('a number comes back from any way of writing it', () => {
  const wide = (text: string) => text.replace(/[!-~]/g, (char) => String.fromCharCode(char.charCodeAt(0) + 0xfee0));
  holds(fc.integer({ min: 1, max: 2e9 }), (cents) => {
    const text = (cents / 100).toLocaleString('en-US');
    expect([text, wide(text), `¥${text}`, `${text}円`].map((form) => parseNumber(form))).toEqual(
      Array(4).fill(cents / 100),
    );
    expect([`▲${text}`, `(${text})`].map((form) => parseNumber(form))).toEqual(Array(2).fill(-cents / 100));
  });
});

test('any text gives a finite number, a real date, or nothing', () => {
  const pieces = fc.constantFrom(
    ...'0 1 9 12 31 2025 999 ６ . , - / e % ‰ 万 億 千 円 ¥ ▲ ( ) 年 月 日 元 歳 令和 R H + ～'.split(' '),
    ' ',
  );
  holds(
    fc.string({ unit: pieces, maxLength: 8 }),
    (text) => {
      const date = parseDate(text);
      expect([parseNumber(text) ?? 0, parseYears(text) ?? 0].every(Number.isFinite)).toBe(true);
      expect(!date || isRealDate(date)).toBe(true);
    },
    5000,
  );
});
