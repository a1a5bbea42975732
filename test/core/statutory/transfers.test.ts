import { keyed, refusal } from '../../support/call';
import { table } from '../plan/blocks';

test('a transfer to DC refuses a member who appears only after the change', () => {
  const amounts = (...ids: string[]) => table(...ids.map((id) => ({ id, 'minimum funding': 100 })));
  expect(refusal('DC_TRANSFER', amounts('a'), amounts('a', 'b'))).toMatch(/id b: each id must be in both/);
});

describe('the part that leaves', () => {
  test('may be the whole, with a fund above it too', () =>
    expect([900, 1200].map((fund) => keyed('FUND_TRANSFER', fund, 1000, 1000).assets)).toEqual([900, 1200]));

  test('may be pensioners alone', () =>
    expect(keyed('FUND_TRANSFER', 900, 1000, 100, null, 400, 100).assets).toBe(100));

  test.each([
    ['more pensioners than there are', 500, 401],
    ['more pensioners than itself', 100, 101],
  ])('may not hold %s', (_, part, pensionersPart) =>
    expect(refusal('FUND_TRANSFER', 900, 1000, part, null, 400, pensionersPart)).toMatch(/within the whole/),
  );
});
