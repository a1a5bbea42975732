import { columns, type Results, rows } from './explained';

export const DB_RULES: Results = {
  DB_RULES: {
    ...rows(
      'DB rules keys',
      {
        shortestTerm: ['The fewest years of special contributions', '特別掛金の予定償却期間の下限'],
        longestTerm: ['The most years of them', 'その上限'],
        longestTermAfterRateCut: [
          'The most years, for a liability from a cut in the interest rate',
          '予定利率の引下げによる債務の場合の上限',
        ],
        leastShare: [
          'The least share of the balance that is paid in a year, under percent',
          '定率償却の償却割合の下限',
        ],
        mostShare: ['The greatest such share', 'その上限'],
        stepYears: ['The years within which stepped contributions may rise', '特別掛金を段階的に引き上げられる期間'],
        shortestRiskTerm: ['The fewest years of risk-responsive contributions', 'リスク対応掛金の予定拠出期間の下限'],
        longestRiskTerm: ['The most years of them', 'その上限'],
        domesticBonds: ['The coefficient of domestic bonds in RISK_AMOUNT', 'RISK_AMOUNT での国内債券のリスク係数'],
        domesticEquity: ['That of domestic equity', '国内株式のリスク係数'],
        foreignBonds: ['That of foreign bonds', '外国債券のリスク係数'],
        foreignEquity: ['That of foreign equity', '外国株式のリスク係数'],
        generalAccount: ["That of an insurer's general account", '一般勘定のリスク係数'],
        shortTermAssets: ['That of short-term assets', '短期資産のリスク係数'],
        otherAssetsLimit: [
          'The share of other assets from which the standard method is refused',
          'その他の資産がこの割合以上だと、標準算定方法は使えません',
        ],
        allowanceYears: [
          'The years of normal contributions that an allowance may rest on',
          '許容繰越不足金の基礎とする標準掛金の年数',
        ],
        contributionAllowance: ['The greatest allowance, as a share of their value', 'その現価に掛ける率の上限'],
        reserveAllowance: ['The greatest allowance, as a share of the reserve', '責任準備金に掛ける率の上限'],
        smoothedAllowance: ['The same, where the fund is smoothed', '数理的評価を使う場合の、その上限'],
        lowRatio: [
          'The funded ratio that ends the lowest band of a shortfall',
          '非継続基準の不足額を区分する積立比率のうち、低いほう',
        ],
        highRatio: ['The one that ends the middle band', 'そのうち高いほう'],
        lowYears: ['The years over which the lowest band is made up', '低いほうの積立比率に満たない部分を割る年数'],
        middleYears: ['The same for the middle band', '2つの積立比率の間の部分を割る年数'],
        highYears: [
          'The same for the highest band, which ends at a ratio of 1',
          '高いほうの積立比率から1.0までの部分を割る年数',
        ],
        waiverRatio: [
          'The least funded ratio at which the extra contribution may be waived',
          '特例掛金を拠出しないことができる積立比率の下限',
        ],
        waiverYears: ['The funded years that a waiver needs', 'そのために必要な、積立比率が1.0以上だった年度の数'],
        waiverPeriod: ['The past years among which they are counted', 'それを数える過去の年度の数'],
        maleMortality: [
          "The multiplier on men's mortality in the minimum funding amount",
          '最低積立基準額で男子の死亡率に掛ける率',
        ],
        femaleMortality: ["That on women's", '女子の死亡率に掛ける率'],
        ceilingMultiple: [
          'The ceiling, over the larger of the liability and the minimum funding amount',
          '積立上限額で、数理債務と最低積立基準額の大きいほうに掛ける率',
        ],
        maleCeilingMortality: [
          "The multiplier on men's mortality in the ceiling, and the least that a basis may have",
          '積立上限額で男子の死亡率に掛ける率。予定死亡率の乗率の下限でもあります',
        ],
        femaleCeilingMortality: ["That on women's", '女子についての同じ率'],
        phasingYears: [
          'The years over which a rise in benefits enters the minimum funding amount',
          '給付改善を最低保全給付に反映していく年数',
        ],
        recoveryYears: [
          'The most years of a recovery plan, from the start of the year after next',
          '回復計画の期間の上限。翌々事業年度の初めから数えます',
        ],
        simplifiedMembers: [
          'The simplified basis is for plans of fewer members than this',
          '加入者数がこれ未満なら、簡易な基準を使えます',
        ],
        simplifiedRate: ['Its highest rate of interest', '簡易な基準で使える予定利率の上限'],
        dcLimit: [
          'The DC contribution limit, in yen a month, before the DC equivalent is taken off',
          '他制度掛金相当額を控除する前の、企業型DCの拠出限度額 (月額・円)',
        ],
        dcUnit: ['The yen to which the DC equivalent is rounded', '他制度掛金相当額を四捨五入する単位 (円)'],
      },
      [
        'Change a copy, and pass it as the rules of another function. The terms of flexible amortization stand among these rows, as a table:',
        '値として貼り付けて書き換え、他の関数の引数「基準」に渡します。これらの行の途中に、弾力償却の期間の表が入ります。',
      ],
    ),
    next: columns('flexible amortization headers', {
      term: ['The chosen term from which the row holds', 'この行を適用する予定償却期間の下限'],
      special: [
        'The shortest term of special contributions, whose level payment is the most that may be paid',
        '特別掛金の最短期間。この期間での元利均等償却額が、拠出できる上限です',
      ],
      risk: ['The same for risk-responsive contributions', 'リスク対応掛金についての同じ期間'],
    }),
  },
};
