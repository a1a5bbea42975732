// Seeded runs of two plans and a simplified one, each year opened by the last one's closing block.
import { Draw, span } from '../compatibility/calls/draw';
import { sum } from '../support/close';
import { accounts, built, byKey, columnOf } from './support';

type Figures = Record<string, any>;

function policyOf(draw: Draw): Figures {
  return {
    'loss years': draw.whole(1, 4),
    'loss method': draw.pick('straight line', 'declining'),
    'loss start': draw.pick('next year', 'this year'),
    'past service years': draw.whole(1, 4),
    'past service method': draw.pick('straight line', 'declining'),
    'cash timing': draw.pick('start', 'middle', 'end'),
  };
}

function yearOf(draw: Draw, ceiling: boolean): Figures {
  const sometimes = (most: number, least = 0) => (draw.chance(0.4) ? draw.whole(least, most) : 0);
  const settled = sometimes(20_000, 1);
  return {
    'closing obligation': draw.whole(80_000, 120_000),
    'closing assets': draw.whole(80_000, 120_000),
    'service cost': draw.whole(3_000, 8_000),
    'discount rate': draw.real(-0.002, 0.04),
    'expected return rate': draw.real(0, 0.05),
    contributions: draw.whole(0, 20_000),
    'member contributions': sometimes(900),
    'paid by employer': sometimes(3_000),
    'paid by fund': draw.whole(0, 7_000),
    'administration cost': sometimes(300),
    'past service cost': sometimes(9_000, -9_000),
    'past service months': draw.whole(0, 12),
    'settled obligation': settled,
    'settlement by fund': settled && draw.whole(0, 15_000),
    'settlement by employer': settled && draw.whole(0, 9_000),
    'settlement timing': draw.pick('start', 'end'),
    'other obligation': sometimes(2_000, -2_000),
    'other assets': sometimes(2_000, -2_000),
    'tax rate': draw.real(0.25, 0.4),
    'closing ceiling': ceiling ? draw.whole(0, 9_000) : '-',
    'financial loss': draw.whole(-5_000, 5_000),
  };
}

const SIMPLIFIED = /^(closing (obligation|assets)|contributions|paid by|other)/;

function sideBySide(plans: Figures[]): any[][] {
  const keys = [...new Set(plans.flatMap(Object.keys))];
  return accounts(Object.fromEntries(keys.map((key) => [key, plans.map((plan) => plan[key] ?? '-')])));
}

/** What the employer's cash and the transfers did to the net liability. */
const outsideProfit = (plans: Figures[]) =>
  sum(
    plans.map(
      (plan) =>
        plan['other obligation'] -
        plan['other assets'] -
        plan.contributions -
        plan['paid by employer'] -
        (plan['settlement by employer'] ?? 0),
    ),
  );

/** Posts a journal to a ledger, debits positive, and checks that each entry balances. */
function post(ledger: Figures, journal: any[][], same: (a: number, b: number) => void) {
  const entries: number[] = [];
  for (const [entry, , , account, debit, credit] of journal.slice(1)) {
    ledger[account] = (ledger[account] ?? 0) + Number(debit) - Number(credit);
    entries[entry] = (entries[entry] ?? 0) + Number(debit) - Number(credit);
  }
  entries.forEach((difference) => same(difference, 0));
}

describe.each(span(1, 24))('run %i', (seed) => {
  const decimals = seed % 2 ? 0 : null;
  const same = (a: number, b: number) => (decimals === 0 ? expect(a + 0).toBe(b + 0) : expect(a).toBeCloseTo(b, 7));
  const draw = new Draw(`five years ${seed}`);
  const policies = [policyOf(draw), policyOf(draw)];
  const years = span(2021, 2025).map((year): Figures[] => [
    { plan: 'A', year, ...policies[0], ...yearOf(draw, seed % 3 === 0) },
    { plan: 'B', year, ...policies[1], ...yearOf(draw, false) },
    {
      plan: 'C',
      year,
      method: 'simplified',
      ...Object.fromEntries(Object.entries(yearOf(draw, false)).filter(([key]) => SIMPLIFIED.test(key))),
    },
  ]);

  /** Each year's plans, and a way to call a function on them with the balances brought forward. */
  function run(standard: string, count: number) {
    const first = ['A', 'B', 'C']
      .slice(0, count)
      .map((plan) => ({ plan, 'opening obligation': 100_000, 'opening assets': 90_000 }));
    let opening = sideBySide(first);
    return years.map((all) => {
      const plans = all.slice(0, count);
      const carried = opening;
      const report = (name: string, kind: string, ...more: unknown[]) =>
        built(name, sideBySide(plans), kind, null, carried, decimals, ...more);
      opening = built('CLOSING_BALANCES', sideBySide(plans), standard, draw.pick('en', 'ja'), carried, decimals);
      return { plans, report, total: byKey(report('PENSION_EXPENSE', standard)) };
    });
  }

  test('the provision equals its roll-forward', () => {
    let provision = 30_000;
    for (const { plans, total } of run('jgaap', 3)) {
      provision += total.expense + outsideProfit(plans);
      same(total.provision, provision);
    }
  });

  test('expense less OCI is the same under both standards, but for the ceiling', () => {
    const international = run('ias19', 2);
    let effect = 0;
    run('jgaap', 2).forEach(({ total }, at) => {
      const other = international[at].total;
      same(other.expense - other.oci - (other['ceiling effect'] - effect), total.expense - total.oci);
      effect = other['ceiling effect'];
    });
  });

  test.each([
    ['separate', 3, 'Provision for retirement benefits', 'Prepaid pension cost'],
    ['consolidated', 3, 'Retirement benefit liability', 'Retirement benefit asset'],
    ['ias19', 2, 'Retirement benefit liability', 'Retirement benefit asset'],
  ])('the %s journal balances, and its ledger is the balance sheet', (statements, count, liability, asset) => {
    const ledger: Figures = { [liability]: -10_000 * count, [asset]: 0 };
    const isSeparate = statements === 'separate';
    for (const { report, total } of run(statements === 'ias19' ? statements : 'jgaap', count)) {
      post(ledger, report('PENSION_JOURNAL', statements), same);
      same(-ledger[liability], total[isSeparate ? 'reported provision' : 'reported liability']);
      same(ledger[asset], total[isSeparate ? 'prepaid cost' : 'reported asset']);
      if (statements === 'consolidated') same(-ledger['Remeasurements in OCI'], total['accumulated oci after tax']);
    }
  });

  test.each([
    ['jgaap', 'consolidated', 3, ['obligation', 'assets', 'simplified', 'expense', 'oci', 'accumulated oci']],
    ['ias19', 'ias19', 2, ['obligation', 'assets', 'ceiling', 'expense', 'oci']],
  ])('under %s the worksheet and the notes foot', (standard, statements, count, notes) => {
    for (const { report } of run(standard, count)) {
      const sheet = report('PENSION_WORKSHEET', standard);
      for (const header of sheet[0].slice(1)) {
        const column = columnOf(sheet, header);
        const [expected, loss, closing] = column.slice(-3);
        same(sum(column.slice(0, -3)), expected);
        same(expected + loss, closing);
      }
      for (const name of notes) {
        const amounts = report('PENSION_NOTES', statements, name).map(([, amount]) => amount);
        same(sum(amounts.slice(0, -1)), amounts.at(-1));
      }
    }
  });
});
