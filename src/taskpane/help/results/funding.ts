import { columns, type Results, rows } from './explained';

const SHEET = rows('balance sheet keys', {
  normalRate: [
    "The employer's normal contribution, as a rate on the contribution base",
    '事業主の標準掛金の、給与に対する率',
  ],
  pvBenefits: ['The present value of the benefits that the method counts', 'その財政方式が見込む給付の現価'],
  pvNormalContributions: [
    'The present value of the normal contributions that it takes credit for',
    'その財政方式が見込む標準掛金の現価',
  ],
  pvMemberContributions: [
    'Where members pay: the present value of their contributions',
    '加入者負担がある場合: その掛金の現価',
  ],
  reserve: [
    "The value of the benefits, less that of normal and members' contributions. Special contributions are not taken off",
    '給付現価 − 標準掛金と加入者掛金の現価。特別掛金は控除しません (数理債務)',
  ],
  fund: ['The fund, as given', '指定した積立金'],
  unfunded: ['The reserve less the fund. A surplus is negative', '責任準備金 − 積立金。剰余は負の数'],
  pvSpecialContributions: ['The present value of special contributions, as given', '指定した特別掛金の現価'],
  deficit: [
    'What special contributions leave unfunded. A surplus is negative',
    '未積立債務 − 特別掛金収入現価。剰余は負の数',
  ],
});

export const SCHEDULE = columns('amortization headers', {
  period: ['The number of the payment, from 1', '何回目の支払か'],
  opening: ['The balance at the start of the period', 'その期の初めの残高'],
  payment: ['The payment in the period', 'その期の支払額'],
  interest: ['The interest on the balance in the period', 'その期に残高に付く利息'],
  closing: ['Opening − payment + interest', '期初残高 − 償却額 + 利息'],
});

const OPENING = rows('gain and loss keys', {
  openingUnfunded: ['The reserve less the fund, at the start of the year', '期初の責任準備金 − 積立金'],
  interestOnUnfunded: [
    "A year's interest on that at the valuation rate, as a loss",
    'それに対する予定利率での1年分の利息 (損)',
  ],
  specialContributions: ['The special contributions paid', '拠出した特別掛金'],
  interestOnSpecial: [
    'Interest on them at the valuation rate, to the end of the year',
    'それに対する期末までの予定利率での利息',
  ],
  interestGain: [
    'The closing fund, less what it would have been at the valuation rate',
    '期末の積立金 − 予定利率で運用した場合の積立金',
  ],
});

const CLOSING = rows('gain and loss keys', {
  total: ['The sum of the sources: the fall in the unfunded liability', '各要因の合計。未積立債務の減少額'],
  closingUnfunded: ['The reserve less the fund, at the end of the year', '期末の責任準備金 − 積立金'],
});

export const FUND = columns('fund projection headers', {
  year: ['The year, from 1 for the coming one', '年度。今後1年間が1'],
  normalRate: ['The normal rate of that year', 'その年度の標準掛金率'],
  openingFund: ['The fund at the start of the year', '年度初めの積立金'],
  normalContribution: ["The employer's normal contributions", '事業主の標準掛金'],
  specialContribution: ['The contributions towards the unfunded liability', '未積立債務を償却する掛金'],
  benefits: ['The benefits paid', '支払う給付'],
  investmentIncome: ['What the fund earns in the year', 'その年度の積立金の運用収益'],
  closingFund: [
    'The opening fund, plus contributions and income, less benefits',
    '期初積立金 + 掛金 + 運用収益 − 給付額',
  ],
  closingReserve: ['The reserve at the end of the year', '年度末の責任準備金'],
  unfunded: ['The closing reserve less the closing fund', '期末責任準備金 − 期末積立金'],
  fundedRatio: [
    'The closing fund over the closing reserve. It is empty when there is no reserve',
    '期末積立金 / 期末責任準備金。責任準備金が0なら空欄',
  ],
  memberContributions: ['Where members pay: their contributions', '加入者負担がある場合: その掛金'],
  contributionAdjustment: [
    'With a floor or a cap on contributions: what it adds or takes off',
    '掛金の上下限がある場合: それによる増減額',
  ],
  minimumFunding: [
    'With the discontinuance test: the minimum funding amount at the start of the year',
    '非継続基準を検証する場合: 年度初めの最低積立基準額',
  ],
  extraContribution: [
    'With that test: the contribution that it forces',
    '非継続基準を検証する場合: それにより必要になる掛金',
  ],
  expenses: ['With expenses: both kinds together', '事務費がある場合: その合計'],
  closingSmoothedFund: ["With smoothing: the smoothed fund at the year's end", '数理的評価を使う場合: 年度末の評価額'],
  recalculated: [
    'With recalculations: TRUE if contributions were set at the start of the year',
    '財政再計算を行う場合: 年度初めに掛金を設定した年度は TRUE',
  ],
});

export const FUNDING: Results = {
  BALANCE_SHEET: SHEET,
  AMORTIZE: SCHEDULE,
  FUNDING: rows('balance sheet keys', {
    normalRate: SHEET.meanings.normalRate,
    reserve: SHEET.meanings.reserve,
    unfunded: SHEET.meanings.unfunded,
  }),
  PLAN_CHANGE: columns('plan change headers', {
    item: ['A row of BALANCE_SHEET', 'BALANCE_SHEET の各行の項目'],
    before: ['Its figure before the change', '変更前の値'],
    after: ['Its figure after the change', '変更後の値'],
    change: ['After less before', '変更後 − 変更前'],
  }),
  CHANGE_VALUES: rows('valuation keys', {}, [
    'The rows are those of VALUATION, each times its factor. A row that mixes parts with different factors is left out.',
    'VALUATION と同じ各行に、それぞれの倍率を掛けたものです。倍率の異なる部分が混ざる行は除かれます。',
  ]),
  MERGE_VALUES: rows('valuation keys', {}, [
    'The rows are those of VALUATION, added up, with the fund. A present value of benefits or pay that one plan lacks is 0.',
    'VALUATION と同じ各行と積立金を合算したものです。一方の制度にない給付現価と給与現価は0とします。',
  ]),
  SPLIT_PLAN: rows('valuation keys', {}, [
    'The rows are those of VALUATION, with the fund. The first column of figures is what stays, and the second what leaves.',
    'VALUATION と同じ各行と積立金です。数値の1列目が残る部分、2列目が分かれる部分です。',
  ]),
  STEADY_STATE: columns('steady state headers', {
    method: ['The funding method', '財政方式の名前'],
    contribution: ['C, the contributions of a year', '1年間の掛金 C'],
    normalRate: ['C for each active member', '加入者1人あたりの C'],
    fund: ["F, the fund before the year's contributions and benefits", 'その年の掛金と給付の前の積立金 F'],
    interest: ['d·F, which with C makes up the benefits', 'd·F。C との合計が給付額になります'],
    benefits: ['B, the pensions of a year', '1年間の給付 B'],
  }),
  PROJECT_FUND: FUND,
  GAIN_LOSS: rows(
    'gain and loss keys',
    {
      ...OPENING.meanings,
      reserveGain: [
        'The opening reserve rolled forward with normal contributions, benefits and interest, less the closing reserve',
        '期初の責任準備金に標準掛金、給付、利息を反映した額 − 期末の責任準備金',
      ],
      ...CLOSING.meanings,
    },
    ['A gain is positive, and lowers the unfunded liability.', '益は正の数で、未積立債務を減らします。'],
  ),
  CENSUS_GAIN_LOSS: rows(
    'gain and loss keys',
    {
      ...OPENING.meanings,
      exitGain: [
        'The gain from active members leaving, and being paid, otherwise than assumed',
        '加入者の脱退とその給付が予定と異なったことによる損益',
      ],
      payGain: [
        'The reserve for those who stayed had their pay and accounts followed the basis, less their actual reserve',
        '残存者の給与と累計額が予定どおりだった場合の責任準備金 − 実際の責任準備金',
      ],
      entrantGain: [
        'The closing reserve for those who joined, as a loss',
        '新規加入者の期末の責任準備金の符号を変えた額',
      ],
      mortalityGain: [
        'The gain on those who had already left: their opening value with interest, less their pensions and closing value',
        '期初の受給権者の給付現価に利息を加えた額 − 支払った年金 − 期末の給付現価',
      ],
      contributionGain: [
        'The normal contributions paid, less the normal cost, both with interest',
        '実際の標準掛金 − 予定の標準掛金 (どちらも期末までの利息を含む)',
      ],
      ...CLOSING.meanings,
    },
    ['A gain is positive, and lowers the unfunded liability.', '益は正の数で、未積立債務を減らします。'],
  ),
  AMORTIZE_LAYERS: columns('amortization headers', {
    period: SCHEDULE.meanings.period,
    opening: [
      'The balance of the earlier layers at the start of the period',
      'それまでに発生した債務の、その期の初めの残高',
    ],
    added: ['The liabilities that arise at the start of the period', 'その期の初めに発生する債務'],
    payment: ["The period's payments on all layers", 'すべての債務に対するその期の支払額'],
    interest: SCHEDULE.meanings.interest,
    closing: ['Opening + added − payment + interest', '期初残高 + 発生額 − 償却額 + 利息'],
  }),
};
