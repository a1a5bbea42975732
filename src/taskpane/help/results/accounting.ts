import { AGE, columns, COUNT, ID, type Results, rows, SUBTOTALS } from './explained';

const COSTS = rows('obligation keys', {
  obligation: ['The present value of the benefits attributed to service so far', '期末までの勤務に帰属する給付の現価'],
  serviceCost: [
    "The benefits attributed to the coming year, valued at its end, less members' contributions",
    '今後1年間の勤務に帰属する給付をその期末で評価し、加入者掛金を控除した額',
  ],
  interestCost: ["The coming year's interest on the obligation", '退職給付債務に対する今後1年間の利息'],
});

export const ACCOUNTING: Results = {
  OBLIGATION: rows(
    'obligation keys',
    {
      ...COSTS.meanings,
      benefits: ['The payments expected in the coming year', '今後1年間の給付の見込額'],
      discountRate: [
        'The rate used; for a curve, the single rate that stands for it',
        '使用した割引率。イールドカーブの場合は、それに代わる単一の率',
      ],
      duration: ['The Macaulay duration of the obligation', '退職給付債務のマコーレー・デュレーション'],
      meanTerm: ['The mean time to payment, weighted by the amounts', '支払までの期間を金額で加重した平均'],
    },
    SUBTOTALS,
  ),
  OBLIGATION_BY_MEMBER: columns('obligation by member headers', {
    id: ID,
    age: AGE,
    count: COUNT,
    ...COSTS.meanings,
  }),
  OBLIGATION_SENSITIVITY: columns('sensitivity headers', {
    assumption: ['The assumption that is moved. The first row moves none', '動かす基礎率。最初の行は何も動かしません'],
    shift: [
      'The move: added to the rate or pay growth, or as a share of the rates of withdrawal or mortality',
      '割引率とベースアップ率では加える幅、退職率と死亡率では増減の割合',
    ],
    obligation: ['The obligation after the move', '動かした後の退職給付債務'],
    change: ['That less the obligation of the first row', '基準の退職給付債務との差'],
    relativeChange: ["The change as a share of the first row's obligation", 'その差の、基準の退職給付債務に対する割合'],
  }),
  OBLIGATION_RECONCILIATION: rows('reconciliation keys', {
    opening: ['The obligation at the start of the year', '期首の額'],
    serviceCost: ['The service cost, as given', '指定した勤務費用'],
    interestCost: ['The interest cost, as given', '指定した利息費用'],
    benefitsPaid: ['The benefits paid, as a negative figure', '給付の支払額 (負の数で表示)'],
    pastServiceCost: ['The past service cost, as given', '指定した過去勤務費用'],
    actuarialLoss: [
      'The closing obligation less all the rows above. A loss is positive',
      '期末の額 − 上の各行の合計。損失が正の数',
    ],
    experienceLoss: [
      'With the closing obligation on the old basis, in place of the actuarial loss: that obligation less the rows above',
      '期首の計算基礎による期末の債務を指定した場合、数理計算上の差異に代えて: その額 − 上の各行の合計',
    ],
    assumptionLoss: [
      'With it too: the closing obligation less that on the old basis',
      '同じ場合: 期末の額 − 期首の計算基礎による期末の債務',
    ],
    closing: [
      'The obligation at the end of the year, which the rows above add up to',
      '期末の額。上の各行の合計に一致します',
    ],
  }),
  REVALUATION_BAND: rows('revaluation band keys', {
    lowest: [
      'The discount rate at which the obligation would rise by the whole band',
      '退職給付債務が許容幅いっぱいに増える割引率',
    ],
    highest: ['The rate at which it would fall by the whole band', '退職給付債務が許容幅いっぱいに減る割引率'],
  }),
  MATURITY_PROFILE: columns('maturity headers', {
    from: ['The first year of the band. 1 is the coming year', '区分の最初の年。1が今後1年間です'],
    to: [
      'Its last year. The last band has no end, so this is empty',
      '区分の最後の年。最後の区分には終わりがないので空欄です',
    ],
    expectedBenefits: [
      'All that present members are expected to be paid in those years, undiscounted',
      '現在の加入者と受給権者に、その期間に支払うと見込まれる給付の全額 (割引前)',
    ],
    accruedBenefits: [
      'The part attributed to service so far, undiscounted',
      'そのうち期末までの勤務に帰属する額 (割引前)',
    ],
    obligation: [
      'The present value of that part. The column adds up to the obligation',
      'その現価。この列の合計は退職給付債務に一致します',
    ],
  }),
  SIMPLIFIED_METHOD: rows('simplified obligation keys', {
    payFactor: [
      'With the method factors: (1 + pay growth)ⁿ to five places, where n is the average remaining service',
      '要支給額×係数 の場合: (1 + 予想昇給率)ⁿ。n は平均残存勤務期間で、小数第5位までです',
    ],
    discountFactor: [
      'With it too: (1 + discount rate)⁻ⁿ to five places',
      '同じ場合: (1 + 割引率)⁻ⁿ。小数第5位までです',
    ],
    obligation: [
      'The obligation by the chosen method, with any figure given for pensioners',
      '選んだ方法による退職給付債務。受給権者の数理債務を指定すれば、それを含みます',
    ],
  }),
};
