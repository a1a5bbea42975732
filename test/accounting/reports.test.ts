import { accounts, built, byKey, CEILING, refusedBy, WORKSHEET } from './support';

const TAXED = accounts({ ...WORKSHEET, 'tax rate': 0.3 });
const journal = (block: unknown, statements?: string, language?: string) =>
  built('PENSION_JOURNAL', block, statements, language, null, 2)
    .slice(1)
    .map((row) => row.slice(-3));
const note = (block: unknown, statements: string, name: string) =>
  built('PENSION_NOTES', block, statements, null, null, 2, name);

test('the worksheet', () => {
  expect(built('PENSION_WORKSHEET', TAXED).filter((row) => row.slice(1).some(Boolean))).toEqual([
    ['description', 'obligation', 'plan assets', 'unrecognized loss', 'unrecognized past service cost', 'provision'],
    ['Opening balance', 750, -400, -100, -50, 200],
    ['Service cost', 100, 0, 0, 0, 100],
    ['Interest cost', 15, 0, 0, 0, 15],
    ['Expected return', 0, -10, 0, 0, -10],
    ['Loss amortization', 0, 0, 15, 0, 15],
    ['Past service amortization', 0, 0, 0, 10, 10],
    ['Contributions', 0, -100, 0, 0, -100],
    ['Paid by employer', -20, 0, 0, 0, -20],
    ['Paid by fund', -30, 30, 0, 0, 0],
    ['Expected balance', 815, -480, -85, -40, 210],
    ['Actuarial loss', 185, -20, -165, 0, 0],
    ['Closing balance', 1000, -500, -250, -40, 210],
  ]);
});

describe('the journal', () => {
  test('of separate statements', () => {
    expect(journal(TAXED, '個別', 'ja')).toEqual([
      ['退職給付費用', 130, ''],
      ['退職給付引当金', '', 130],
      ['退職給付引当金', 100, ''],
      ['現金預金', '', 100],
      ['退職給付引当金', 20, ''],
      ['現金預金', '', 20],
    ]);
  });

  test('of consolidated statements', () => {
    const liability = 'Retirement benefit liability';
    expect(journal(TAXED, 'consolidated').filter((_, at) => at < 3 || at > 6)).toEqual([
      ['Retirement benefit expense', 130, ''],
      [liability, '', 105],
      ['Remeasurements in OCI', '', 25],
      ['Remeasurements in OCI', 165, ''],
      [liability, '', 165],
      ['Deferred tax asset', 42, ''],
      ['Remeasurements in OCI', '', 42],
    ]);
  });

  test('under IAS 19', () => {
    const liability = 'Retirement benefit liability';
    expect(journal(accounts(CEILING), 'ias19')).toEqual([
      ['Retirement benefit expense', 7, ''],
      ['Net interest', '', 0.6],
      [liability, '', 6.4],
      [liability, 8, ''],
      ['Cash', '', 8],
      ['Other comprehensive income', 1.6, ''],
      [liability, '', 1.6],
    ]);
  });

  test('a surplus is moved to the asset, and a transfer has an account of its own', () => {
    const block = accounts({ ...WORKSHEET, contributions: 400, 'closing assets': 800, 'other obligation': 5 });
    expect(built('PENSION_JOURNAL', block).slice(-4)).toEqual([
      [4, 'Other', 'Transfers', 5, ''],
      [4, 'Other', 'Provision for retirement benefits', '', 5],
      [5, 'Surplus', 'Prepaid pension cost', 85, ''],
      [5, 'Surplus', 'Provision for retirement benefits', '', 85],
    ]);
  });
});

describe('the notes', () => {
  test('follow 連結財務諸表規則 15-8', () => {
    const rows = built('PENSION_NOTES', TAXED, '連結', 'ja').filter(([label, amount]) => label && amount !== 0);
    expect(rows.map((row) => row.join(' ').trim())).toEqual([
      ...[
        '退職給付債務',
        '期首残高 750',
        '勤務費用 100',
        '利息費用 15',
        '数理計算上の差異の発生額 185',
        '退職給付の支払額 -50',
        '期末残高 1000',
      ],
      ...[
        '年金資産',
        '期首残高 400',
        '期待運用収益 10',
        '数理計算上の差異の発生額 20',
        '事業主からの拠出額 100',
        '退職給付の支払額 -30',
        '期末残高 500',
      ],
      ...[
        '貸借対照表',
        '積立型制度の退職給付債務 1000',
        '年金資産 -500',
        '積立型制度の差引額 500',
        '貸借対照表に計上された負債と資産の純額 500',
        '退職給付に係る負債 500',
        '負債と資産の純額 500',
      ],
      ...[
        '退職給付費用',
        '勤務費用 100',
        '利息費用 15',
        '期待運用収益 -10',
        '数理計算上の差異の費用処理額 15',
        '過去勤務費用の費用処理額 10',
        '退職給付費用 130',
      ],
      ...['その他の包括利益', '数理計算上の差異 -150', '過去勤務費用 10', '合計 -140'],
      ...['その他の包括利益累計額', '未認識数理計算上の差異 -250', '未認識過去勤務費用 -40', '合計 -290'],
    ]);
  });

  test('of separate statements reach the provision, and have no OCI', () => {
    expect(note(TAXED, 'separate', 'balance sheet')).toEqual([
      ['Funded obligation', 1000],
      ['Plan assets', -500],
      ['Funded deficit', 500],
      ['Unfunded obligation', 0],
      ['Deficit', 500],
      ['Unrecognized loss', -250],
      ['Unrecognized past service cost', -40],
      ['Net amount', 210],
      ['Reported provision', 210],
      ['Prepaid cost', 0],
      ['Net reported', 210],
    ]);
    expect(refusedBy('PENSION_NOTES', TAXED, null, null, null, null, 'accumulated oci')).toMatch(/no such table/);
  });

  test('name a gain as a gain', () => {
    expect(note(TAXED, 'consolidated', 'assets')).toContainEqual(['Actuarial gain', 20]);
    expect(note(TAXED, 'consolidated', 'oci')).toContainEqual(['Actuarial differences', -150]);
    expect(note(accounts(CEILING), 'ias19', 'oci')).toContainEqual(['Obligation gain', 0.7]);
  });

  test('under IAS 19', () => {
    const block = accounts({ ...CEILING, 'financial loss': 2 });
    expect(note(block, 'ias19', 'ceiling').map(([, amount]) => amount)).toEqual([5, 0.3, 1.7, 7]);
    expect(note(block, 'ias19', 'oci')).toEqual([
      ['Demographic gain', 0],
      ['Financial gain', -2],
      ['Experience gain', 2.7],
      ['Return above interest', -0.6],
      ['Ceiling gain', -1.7],
      ['Total', -1.6],
    ]);
  });

  const mixed = accounts({
    plan: ['Main', 'Small'],
    method: ['actuarial', 'simplified'],
    ...Object.fromEntries(Object.entries(WORKSHEET).map(([key, value]) => [key, [value, '']])),
    'opening obligation': [750, 60],
    'closing obligation': [1000, 70],
    'paid by employer': [20, 4],
  });

  test('a plan under the simplified method has its own table, and joins the others in the balance sheet', () => {
    expect(byKey(note(mixed, 'consolidated', 'obligation'))).toMatchObject({ 'Closing balance': 1000, Settlement: 0 });
    expect(note(mixed, 'consolidated', 'simplified').map(([, amount]) => amount)).toEqual([60, 14, -4, 0, 0, 70]);
    expect(byKey(note(mixed, 'consolidated', 'balance sheet'))).toMatchObject({
      'Unfunded obligation': 70,
      'Reported liability': 570,
    });
    expect(byKey(note(mixed, 'consolidated', 'expense'))).toMatchObject({ 'Simplified expense': 14, Expense: 144 });
  });

  test('the worksheet is of all plans, or of one', () => {
    const closing = (only?: string) => built('PENSION_WORKSHEET', mixed, null, null, null, null, only).at(-1)!.at(-1);
    expect([closing(), closing('合計'), closing('Small')]).toEqual([280, 280, 70]);
  });
});
