import { ACCOUNTS_KEYS, SIMPLIFIED_FIGURES } from '../../../cells/accounting/keys';
import { measurement, simplifiedMethod } from '../../../cells/accounting/keywords';
import { SIMPLIFIED_NEEDS } from '../../../core/accounting/simplified';
import { pick } from '../../formulas';
import { FORMATS, LOOKS } from '../../looks';
import { f, type Line, repeat, SheetBuilder, type SheetPlan, type Template } from '../../template';
import { Wording } from '../wording';
import { addJournal, money, NoteWriter } from './layout';

/** 簡便法, for an accountant who is no actuary. */

const { amount, percent } = FORMATS;
const nameOf = (key: string): string => `Simple_${key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`)}`;
const result = (key: string): Line['value'] => f(pick('Simple_results', key));

/** Labelled inputs from `top` down, each with a sentence that says where to find it. */
function addExplained(sheet: SheetBuilder, top: number, lines: readonly (readonly [Line, string])[]): void {
  sheet.figures(
    `A${top}`,
    lines.map(([line]) => line),
  );
  lines.forEach(([, help], at) =>
    sheet
      .look(`A${top + at}:B${top + at}`, { wrap: true })
      .paragraph(`C${top + at}:D${top + at}`, help, { ...LOOKS.note, indent: 1 })
      .look(`A${top + at}:D${top + at}`, { border: 'under' }),
  );
}

function inputSheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Simplified method', '簡便法'), [32, 21, 30, 30]).title(
    w.say('Retirement benefits by the simplified method', '退職給付会計 (簡便法)'),
    w.inputNote,
    w.say(
      'It is for employers with fewer than about 300 employees. Keep to one method from year to year.',
      '従業員がおおむね300人未満の会社向けの方法です。選んだ方法は毎期継続して使います。',
    ),
  );
  const input = (key: string, label: string, value: number, format = amount): Line => ({
    label,
    value,
    format,
    name: nameOf(key),
  });
  sheet.heading('A5', w.say('1. The obligation at the year end', '1. 期末の退職給付債務'));
  addExplained(sheet, 6, [
    [
      w.choice(w.say('Method', '方法'), simplifiedMethod, 'factors', 'Simple_method'),
      w.say(
        'A lump-sum plan takes one of the first three. A pension plan takes one of the last two, or one of the first two with its pensioners added.',
        '退職一時金制度は最初の3つから選びます。企業年金制度は最後の2つか、最初の2つに受給権者の分を加える方法です。',
      ),
    ],
    [
      input('leavingBenefits', w.say('Leaving benefits', '自己都合要支給額'), 200_000_000),
      w.say(
        'What your rules would pay if every employee resigned at the year end.',
        '期末に全員が自己都合で退職した場合の、退職金規程による支給額です。',
      ),
    ],
    [
      input('payGrowth', w.say('Expected pay growth', '予想昇給率'), 0.015, percent),
      w.say('For "factors": the yearly rise in pay.', '係数の方法で使います。1年あたりの昇給率です。'),
    ],
    [
      input('discountRate', w.say('Discount rate', '割引率'), 0.02, percent),
      w.say(
        'For "factors": the yield on government or high-grade bonds.',
        '係数の方法で使います。国債や優良社債の利回りです。',
      ),
    ],
    [
      input('years', w.say('Average remaining service', '平均残存勤務期間'), 12, 'General'),
      w.say(
        'For "factors": the years that employees are expected to stay.',
        '係数の方法で使います。退職までの平均の年数です。',
      ),
    ],
    [
      input('index', w.say('Comparison index', '比較指数'), 1.05, FORMATS.factor),
      w.say(
        "For the two index methods: an actuary's obligation, divided by the leaving benefits or the funding liability of the same date.",
        '比較指数の方法で使います。原則法の退職給付債務を、同じ時点の要支給額または数理債務で割った値です。',
      ),
    ],
    [
      input('fundingLiability', w.say('Funding liability', '数理債務'), 0),
      w.say(
        "For the last two methods: from the pension plan's latest funding report.",
        '数理債務の方法で使います。直近の財政決算の報告書にあります。',
      ),
    ],
    [
      input('pensioners', w.say("Pensioners' funding liability", '受給権者の数理債務'), 0),
      w.say(
        'For the first two methods, where former employees are owed pensions.',
        '最初の2つの方法で、年金の受給者や待期者がいるときに加えます。',
      ),
    ],
  ]);
  sheet.heading('A15', w.say("2. The year's balances and cash", '2. 残高と当期の入出金'));
  const noFund = w.say('At fair value; 0 if there is no fund.', '時価です。外部への積立てがなければ0です。');
  addExplained(sheet, 16, [
    [
      input('openingObligation', w.say('Opening obligation', '期首の退職給付債務'), 176_000_000),
      w.say("Last year's closing obligation.", '前期末の退職給付債務です。'),
    ],
    [input('openingAssets', w.say('Opening plan assets', '期首の年金資産'), 60_000_000), noFund],
    [
      input('openingProvision', w.say('Opening provision', '期首の退職給付引当金'), 116_000_000),
      w.say(
        "From last year's balance sheet, as a check. A prepaid cost is negative.",
        '前期末の貸借対照表の額で、検算に使います。前払年金費用は負にします。',
      ),
    ],
    [input('closingAssets', w.say('Closing plan assets', '期末の年金資産'), 65_500_000), noFund],
    [
      input('contributions', w.say('Contributions', '掛金の拠出額'), 7_200_000),
      w.say('Paid to the fund in the year.', '当期に年金制度へ払い込んだ額です。'),
    ],
    [
      input('paidByEmployer', w.say('Benefits paid by the company', '会社からの退職金の支払額'), 9_400_000),
      w.say('Leave out what the fund paid.', '年金資産からの支払は含めません。'),
    ],
    [
      input('paidByFund', w.say('Benefits paid by the fund', '年金資産からの支払額'), 2_900_000),
      w.say('It does not change the expense.', '費用の額には影響しません。'),
    ],
  ]);
  const difference = 'Simple_opening_provision-Simple_opening_obligation+Simple_opening_assets';
  const unfooted = w.say(
    'The opening provision differs from the obligation less the assets by ',
    '期首の引当金と、債務から年金資産を引いた額との差額: ',
  );
  sheet.look(sheet.put('A23', [[f(`IF(ABS(${difference})<0.5,"","${unfooted}"&(${difference}))`)]]), LOOKS.warning);
  return sheet
    .heading('A24', w.say('3. Result', '3. 計算結果'))
    .figures('A25', [
      w.line('Closing obligation', '期末の退職給付債務', result('closing obligation'), { format: money(w) }),
      w.line('Provision', '退職給付引当金', result('reported provision'), { format: money(w) }),
      w.line('Prepaid pension cost', '前払年金費用', result('prepaid cost'), { format: money(w) }),
      w.line('Expense for the year', '退職給付費用', result('expense'), { format: money(w) }),
    ])
    .look('A25:B28', { bold: true, border: 'under' })
    .print('portrait');
}

function journalSheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Entries', '仕訳 (簡便法)'), [7, 28, 34, 16, 16]).title(
    w.say('Journal entries', '仕訳'),
  );
  addJournal(w, sheet, {
    row: 3,
    formula: `PENSION.PENSION_JOURNAL(Simple_accounts,"separate",${w.code},,0)`,
    width: 5,
    name: 'Simple_journal',
  });
  return sheet.print('portrait');
}

function noteSheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Note', '注記 (簡便法)'), [52, 18, 18]).title(
    w.say('Retirement benefits', '退職給付関係'),
  );
  const call = (note: string): string => `PENSION.PENSION_NOTES(Simple_accounts,"separate",${w.code},,0,"${note}")`;
  const note = new NoteWriter(w, sheet, call, 3).heading('The plan', '退職給付制度の概要');
  const outline = w.say(
    'The company has a defined-benefit plan. It works out the provision and the expense by the simplified method.',
    '当社は確定給付型の退職給付制度を設けており、退職給付引当金と退職給付費用を簡便法で計算しています。',
  );
  sheet.paragraph(`A${note.row}:C${note.row}`, outline, LOOKS.input, 3);
  note.row += 2;
  note
    .heading('Movements in the provision', '退職給付引当金の期首残高と期末残高の調整表')
    .table('separate', 'simplified', '1');
  note
    .heading(
      'From the obligation and plan assets to the balance sheet',
      '退職給付債務及び年金資産の期末残高と貸借対照表の計上額の調整表',
    )
    .table('separate', 'balance sheet', '1');
  const label = w.say('Expense by the simplified method', '簡便法で計算した退職給付費用');
  const row = note
    .heading('The expense', '退職給付費用')
    .columns(`"${label}"`, pick('Simple_results', 'expense'), 1, money(w));
  return sheet.look(`A${row}:C${row}`, LOOKS.total).print('portrait');
}

/** The blocks that the functions read. A figure that the chosen method does not use is left out. */
function workingSheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Working', '計算過程'), [30, 18, 3, 42, 18]).title(
    w.say('Working', '計算過程'),
    w.say('There is nothing to enter here.', 'このシートに入力欄はありません。'),
  );
  const figures = SIMPLIFIED_FIGURES.keys.map((key): Line => {
    const users = simplifiedMethod.words.keys.filter((method) => SIMPLIFIED_NEEDS[method].includes(key));
    const isUsed = users.map((method) => `Simple_method="${w.word(simplifiedMethod.words, method)}"`).join(',');
    const format = /Growth|Rate/.test(key) ? percent : /years|index/.test(key) ? 'General' : amount;
    return w.key(SIMPLIFIED_FIGURES, key, f(`IF(OR(${isUsed}),${nameOf(key)},"-")`), format);
  });
  sheet.heading('A4', w.say('Figures used', '使う数値')).figures('A5', figures, 'Simple_figures');
  sheet
    .heading('A13', w.say('The obligation', '退職給付債務の計算'))
    .block(
      'A14',
      `PENSION.SIMPLIFIED_METHOD(Simple_method,Simple_figures,${w.code},0)`,
      repeat('[<100]0.00000;#,##0', 3),
      'Simple_obligation',
    );
  const given = [
    'openingObligation',
    'openingAssets',
    'openingProvision',
    'closingAssets',
    'contributions',
    'paidByEmployer',
    'paidByFund',
  ] as const;
  sheet
    .heading('A18', w.say('The accounts', '決算数値'))
    .figures(
      'A19',
      [
        w.key(ACCOUNTS_KEYS, 'method', f(`"${w.word(measurement.words, 'simplified')}"`)),
        w.key(ACCOUNTS_KEYS, 'closingObligation', f(pick('Simple_obligation', 'obligation')), amount),
        ...given.map((key) => w.key(ACCOUNTS_KEYS, key, f(nameOf(key)), amount)),
      ],
      'Simple_accounts',
    );
  return sheet
    .heading('D4', w.say('The year', '当期の計算'))
    .block('D5', `PENSION.PENSION_EXPENSE(Simple_accounts,,${w.code},,0)`, repeat(money(w), 31), 'Simple_results')
    .print('portrait');
}

export const simplifiedAccounting: Template = {
  id: 'simplified-accounting',
  title: { en: 'Simplified accounting', ja: '簡便法の退職給付会計' },
  summary: {
    en: 'For a small employer under Japanese GAAP: the provision, the expense, the journal entries and the note, with no census.',
    ja: '小規模な会社向け。要支給額や数理債務から、引当金、費用、仕訳、注記を作ります。加入者データは要りません。',
  },
  sheets: (language) =>
    [inputSheet, journalSheet, noteSheet, workingSheet].map((sheet) => sheet(new Wording(language))),
};
