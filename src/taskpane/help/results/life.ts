import { AGE, type Both, columns, type Explained, type Results, rows } from './explained';

const TABLE = columns(
  'life table headers',
  {
    age: AGE,
    qx: ['The probability of dying within a year', '1年以内に死亡する確率'],
    lx: ['The number alive at that age', 'その年齢の生存数'],
  },
  ['Give the whole result to any function as its table.', '結果の全体を、そのまま他の関数の生命表に指定できます。'],
);

/** A table that follows a law, whose parameters stand above it. */
function lawTable(parameters: Explained['meanings']): Explained {
  const note: Both = ['The table follows, after an empty row:', '空の行をはさんで、次の表が続きます。'];
  return { ...rows('mortality law keys', parameters, note), next: TABLE };
}

const MAKEHAM = lawTable({
  makehamA: ["a, which is 0 in Gompertz's law", '係数 a (ゴンパーツの法則では0)'],
  makehamB: ['b, as given', '指定した係数 b'],
  makehamC: ['c, as given', '指定した係数 c'],
});

const PAYMENTS = columns('payment headers', {
  time: ['Years from now to the payment', '現在から支払までの年数'],
  amount: ['The amount, if it is paid', '支払われる場合の金額'],
  probability: ['The probability that it is paid', '支払われる確率'],
  discount: ['The value now of 1 at that time', 'その時点の1の現価'],
  pv: [
    'Amount × probability × discount. The column adds up to the present value',
    '金額 × 確率 × 現価率。この列の合計が現価です',
  ],
});

export const LIFE: Results = {
  ADJUST_TABLE: TABLE,
  BLEND_TABLES: TABLE,
  CHOOSE_TABLE: TABLE,
  EXPECTANCY_TABLE: TABLE,
  GENERATIONAL_TABLE: TABLE,
  PERIOD_TABLE: TABLE,
  SELECT_TABLE: TABLE,
  DE_MOIVRE_TABLE: lawTable({
    limitingAge: ['ω, as given', '指定した限界年齢 ω'],
    power: ['The power of ω − x', 'ω − x のべき指数'],
  }),
  GOMPERTZ_TABLE: MAKEHAM,
  MAKEHAM_TABLE: MAKEHAM,
  ANNUITY_PAYMENTS: PAYMENTS,
  INSURANCE_PAYMENTS: PAYMENTS,
  JOINT_ANNUITY_PAYMENTS: PAYMENTS,
  LIFE_TABLE: columns('life table headers', {
    age: AGE,
    qx: ['The probability of dying within a year', '1年以内に死亡する確率'],
    px: ['The probability of living a year', '1年間生存する確率'],
    lx: ['The number alive at that age', 'その年齢の生存数'],
    dx: ['The number who die within the year', 'その1年間の死亡数'],
    ex: [
      'The complete expectation of life, with deaths uniform over each year. A table that is cut short has none',
      '完全平均余命 (死亡は各年に一様に分布)。途中で終わる表では空欄',
    ],
  }),
  COMMUTATION: columns(
    'commutation headers',
    {
      age: AGE,
      D: ['vˣ lx', 'vˣ lx'],
      N: ['The sum of D from this age on', 'この年齢以降の D の合計'],
      S: ['The sum of N from this age on', 'この年齢以降の N の合計'],
      C: ['vˣ⁺¹ dx, for claims at the end of the year', 'vˣ⁺¹ dx (年度末払)'],
      M: ['The sum of C from this age on', 'この年齢以降の C の合計'],
      R: ['The sum of M from this age on', 'この年齢以降の M の合計'],
      Cbar: ['vˣ⁺½ dx, for claims in the middle of the year', 'vˣ⁺½ dx (年央払)'],
      Mbar: ['The sum of C̄ from this age on', 'この年齢以降の C̄ の合計'],
      Rbar: ['The sum of M̄ from this age on', 'この年齢以降の M̄ の合計'],
    },
    ['When a column is named, the result is its figures alone.', '列を指定した場合は、その数値だけを返します。'],
  ),
  LIST_TABLES: columns('built-in table headers', {
    name: ['What to type as a table', '生命表として指定する名前'],
    firstAge: ['The lowest age in it', '最も低い年齢'],
    lastAge: ['The highest age in it', '最も高い年齢'],
    description: ['What the table is', '表の内容'],
    source: ['Where it comes from', '表の出典'],
  }),
  STATIONARY_POPULATION: rows('population keys', {
    size: ['The number in the population', '集団の人数'],
    meanAge: ['Their mean age', 'その平均年齢'],
    meanStay: ['The years that an entrant is expected to stay', '新規加入者が集団にとどまる年数の期待値'],
    meanExitAge: ['The entry age plus the mean stay', '加入年齢 + 平均加入期間'],
  }),
  POPULATION_PATH: columns('population keys', {
    year: [
      'Years since the intake changed. Year 0 is the stationary state',
      '新規加入者数が変わってからの年数。0は定常状態',
    ],
    size: ['The number in the population at the end of that year', 'その年度末の人数'],
    meanAge: ['Their mean age', 'その平均年齢'],
  }),
  DRAWDOWN: columns('drawdown headers', {
    age: AGE,
    opening: ["The fund before the year's payment", 'その年の支払前の残高'],
    payment: [
      'The opening fund / (1 + the curtate expectation of life), paid at once',
      '期初に支払う額。期初残高 / (1 + 略算平均余命)',
    ],
    closing: ["What is left, with a year's return", '支払後の残高に1年分の運用収益を加えた額'],
    pv: ['The payment discounted to today, for interest alone', '支払額を利率だけで現在まで割り引いた額'],
  }),
  PREMIUMS: rows('premium keys', {
    netPremium: ["A year's premium for the benefits alone", '給付だけをまかなう保険料の年額'],
    loading: ['The gross premium less the net', '営業保険料 − 純保険料'],
    grossPremium: ["A year's premium for the benefits and the expenses", '給付と事業費をまかなう保険料の年額'],
  }),
  RESERVES: columns('reserve headers', {
    year: ['Years since issue', '契約からの経過年数'],
    age: ["The first life's age then", 'その時点の (1人目の) 年齢'],
    reserve: [
      "The prospective reserve, before the coming year's premium",
      'その年の保険料を受け取る前の、将来法の責任準備金',
    ],
    premium: [
      "The value of the coming year's premium, as this kind of reserve counts it",
      'この種類の責任準備金が見込む、その後1年間の保険料の現価',
    ],
    expenses: [
      "The value of the coming year's expenses. It is 0 except in a gross reserve",
      'その後1年間の事業費の現価。営業保険料式以外では0',
    ],
    riskPremium: [
      "The cost of the year's claims, less the reserve that they release",
      'その年の保険金の現価から、それにより不要になる責任準備金を引いた額',
    ],
    savingsPremium: [
      "Next year's reserve discounted for a year, less this one",
      '翌年の責任準備金を1年割り引いた額 − この年の責任準備金',
    ],
  }),
};
