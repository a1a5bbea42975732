import { type Both, columns, type Explained, type Results, rows } from './explained';

/** The results that are made from the accounts block. */

const LINES = ['pension accounts lines', 'pension accounts keys'];
const IAS_19_LINES = ['IAS 19 lines', ...LINES];

const AS_GIVEN: Both = ['As given', '入力した額'];
const PLAN: Both = ["The plan's name, if the plans have names", '制度の名前 (名前を指定した場合)'];
const KIND: Both = ['Loss or past service cost', '数理計算上の差異または過去勤務費用'];
const YEAR_OF_ARISING: Both = ['The year in which the layer arose, if it is known', '発生した年度 (わかる場合)'];
const CLOSING_OBLIGATION: Both = ["The obligation at the year's end", '期末の債務'];
const CLOSING_ASSETS: Both = ["The assets at the year's end", '期末の資産'];
const ACTUAL_RETURN: Both = ['What the assets earned', '運用収益の実績'];
const OBLIGATION_LOSS: Both = ['The closing obligation less the expected one', '期末の債務 − その予測額'];
const AS_LIABILITY: Both = ['The part of it that is shown as a liability', 'そのうち負債に計上する額'];
const AS_ASSET: Both = ['The part of it that is shown as an asset', 'そのうち資産に計上する額'];
const OCI_AFTER_TAX: Both = ['The OCI net of that tax', '税効果を控除した額'];
const MOVEMENT: Both = ['The balance or the movement that the row shows', 'その行の残高または増減の名前'];
const ASSETS_AS_DEBIT: Both = ['The assets, as a negative figure', '資産 (負の数で表示)'];
const OBLIGATION: Both = ['The obligation', '債務'];

const JAPANESE_FIGURES: Explained = rows(
  LINES,
  {
    serviceCost: AS_GIVEN,
    memberContributions: AS_GIVEN,
    interestCost: [
      'The opening obligation × the discount rate, or the amount given',
      '期首の退職給付債務 × 割引率、または入力した額',
    ],
    expectedReturn: [
      'The opening assets × the expected rate of return, or the amount given',
      '期首の年金資産 × 長期期待運用収益率、または入力した額',
    ],
    lossAmortization: ["The year's charge for actuarial losses", '数理計算上の差異の当期の処理額'],
    pastServiceAmortization: ["The year's charge for past service cost", '過去勤務費用の当期の処理額'],
    settlementLoss: [
      'The payments less the obligation settled, plus the settled share of what was unrecognized',
      '支払額 − 終了した債務 + 未認識額のうち終了した割合に対応する額',
    ],
    simplifiedExpense: ['The expense of a plan under the simplified method', '簡便法の制度の費用'],
    expense: [
      "The sum of the rows above, with members' contributions and the expected return taken off",
      '以上の合計。従業員からの拠出額と期待運用収益は控除します',
    ],
    expectedObligation: [
      'The opening obligation + service cost + interest + past service cost − benefits − what was settled + other movements',
      '期首の退職給付債務 + 勤務費用 + 利息費用 + 過去勤務費用 − 給付支払額 − 終了した債務 + その他の増減',
    ],
    obligationLoss: OBLIGATION_LOSS,
    closingObligation: CLOSING_OBLIGATION,
    expectedAssets: [
      'The opening assets + the expected return + contributions − payments + other movements',
      '期首の年金資産 + 期待運用収益 + 拠出額 − 支払額 + その他の増減',
    ],
    assetLoss: ['The expected assets less the closing assets', 'その予測額 − 期末の年金資産'],
    closingAssets: CLOSING_ASSETS,
    actualReturn: ACTUAL_RETURN,
    actuarialLoss: [
      'The losses on the obligation and on the assets together',
      '退職給付債務と年金資産から生じた差異の合計',
    ],
    closingUnrecognizedLoss: [
      "The actuarial losses not yet charged at the year's end",
      '期末にまだ費用処理していない数理計算上の差異',
    ],
    closingUnrecognizedPastServiceCost: [
      "The past service cost not yet charged at the year's end",
      '期末にまだ費用処理していない過去勤務費用',
    ],
    openingProvision: [
      'For separate statements: the obligation − the assets − what is unrecognized, at the start of the year',
      '個別財務諸表の、期首の退職給付債務 − 年金資産 − 未認識額',
    ],
    provision: ["The same at the year's end. A surplus is negative", '期末の同じ額。積立超過は負の数です'],
    reportedProvision: AS_LIABILITY,
    prepaidCost: AS_ASSET,
    liability: [
      'For consolidated statements: the closing obligation less the closing assets. A surplus is negative',
      '連結財務諸表の、期末の退職給付債務 − 年金資産。積立超過は負の数です',
    ],
    reportedLiability: AS_LIABILITY,
    reportedAsset: AS_ASSET,
    oci: ['The fall over the year in what is unrecognized, before tax', '期首の未認識額 − 期末の未認識額'],
    taxOnOci: ['The change over the year in (what is unrecognized × the tax rate)', '「未認識額 × 税率」の増減'],
    ociAfterTax: OCI_AFTER_TAX,
    accumulatedOci: [
      "What is unrecognized at the year's end, with its sign reversed",
      '期末の未認識額の符号を逆にした額',
    ],
    accumulatedOciAfterTax: ['The same net of tax', 'その税効果を控除した額'],
  },
  [
    'Those are the rows under Japanese GAAP. Under IAS 19 they are:',
    '以上は日本基準の行です。IAS 第19号では次のとおりです。',
  ],
);

const IAS_19_FIGURES: Explained = rows(
  IAS_19_LINES,
  {
    serviceCost: AS_GIVEN,
    memberContributions: AS_GIVEN,
    pastServiceCost: AS_GIVEN,
    settlementLoss: ['The payments less the obligation settled', '支払額 − 清算した債務'],
    administrationCost: AS_GIVEN,
    interestCost: [
      "Interest on the opening obligation, allowing for the year's cash, or the amount given",
      '期首の債務の利息に期中の入出金の利息を加減した額、または入力した額',
    ],
    interestIncome: [
      'The same for the assets, also at the discount rate',
      '制度資産についての同様の額。これも割引率によります',
    ],
    interestOnCeiling: [
      'The opening effect of the asset ceiling, after any settlement at the start, × the discount rate',
      '期首の資産上限額の影響 (期首に清算があれば、その後の額) × 割引率',
    ],
    netInterest: [
      'The interest cost − the interest income + the interest on the ceiling',
      '利息費用 − 利息収益 + 資産上限額の影響に係る利息',
    ],
    expense: [
      "Service cost − members' contributions + past service cost + settlement loss + administration + net interest",
      '当期勤務費用 − 従業員からの拠出額 + 過去勤務費用 + 清算損益 + 管理費用 + 利息純額',
    ],
    demographicLoss: [
      'The loss on the obligation from changes in demographic assumptions',
      '債務から生じた差異のうち、人口統計上の仮定の変更による部分',
    ],
    financialLoss: ['That from changes in financial assumptions', '財務上の仮定の変更による部分'],
    experienceLoss: [
      'The rest. These three have no figure when none of them is given',
      '残りの部分。この3つのどれも指定しなければ、いずれも数値を表示しません',
    ],
    obligationLoss: OBLIGATION_LOSS,
    assetLoss: ['The interest income less the actual return', '利息収益 − 実際運用収益'],
    ceilingLoss: [
      'The rise in the effect of the ceiling, less the interest on it',
      '資産上限額の影響の増加額から、その利息を除いた額',
    ],
    remeasurementLoss: ['The three losses above together', '以上3つの合計'],
    closingObligation: CLOSING_OBLIGATION,
    closingAssets: CLOSING_ASSETS,
    actualReturn: ACTUAL_RETURN,
    ceilingEffect: [
      'The part of the closing surplus that is above the asset ceiling',
      '期末の積立超過のうち、資産上限額を超える部分',
    ],
    liability: [
      'The obligation − the assets + the effect of the ceiling. A surplus is negative',
      '期末の債務 − 制度資産 + 資産上限額の影響。積立超過は負の数です',
    ],
    reportedLiability: AS_LIABILITY,
    reportedAsset: AS_ASSET,
    oci: ['The remeasurement loss with its sign reversed, before tax', '再測定による損失の符号を逆にした額'],
    taxOnOci: ["The tax on it, at this year's rate", '当期の税率による税効果'],
    ociAfterTax: OCI_AFTER_TAX,
  },
  [
    'Under both standards a loss is positive, but OCI has the sign of equity. A dash means no figure, as for tax without a tax rate. Each plan has a column; plans with names also have a heading row and a column of totals.',
    'どちらの基準でも損失は正の数で、その他の包括利益は純資産の符号に合わせます。税率を省略したときの税効果など、数値がないところは「-」です。制度ごとに1列で、制度に名前があれば見出しの行と合計の列が付きます。',
  ],
);

export const YEAR_END: Results = {
  PENSION_EXPENSE: { ...JAPANESE_FIGURES, next: IAS_19_FIGURES },
  CLOSING_BALANCES: {
    ...rows(
      'pension accounts keys',
      {
        plan: PLAN,
        year: ['The next fiscal year, if the year was given', '翌事業年度 (年度を指定した場合)'],
        openingObligation: ["This year's closing obligation", '当期末の退職給付債務'],
        openingAssets: ["This year's closing assets", '当期末の年金資産'],
        unrecognizedLoss: ['The actuarial losses not yet charged', '当期末にまだ費用処理していない数理計算上の差異'],
        unrecognizedPastServiceCost: [
          'The past service cost not yet charged',
          '当期末にまだ費用処理していない過去勤務費用',
        ],
        openingProvision: [
          "This year's closing provision. A prepaid cost is negative",
          '当期末の退職給付引当金。前払年金費用は負の数です',
        ],
        openingTaxRate: ["This year's tax rate", '当期の法定実効税率'],
        openingCeiling: ["This year's closing asset ceiling", '当期末の資産上限額'],
        closedUnder: [
          'Only under IAS 19: a mark that stops the block from opening a year under Japanese GAAP',
          'IAS 第19号の場合だけ: このブロックを日本基準の期首残高に使うことを防ぐ印',
        ],
      },
      [
        "The rows bear next year's names, and a dash means no figure. Each plan has a column. Any layers that remain follow in a table, after an empty row:",
        '行の名前は翌期から見たもので、数値がないところは「-」です。制度ごとに1列です。発生年度別の未認識額が残っていれば、空の行をはさんで次の表が続きます。',
      ],
    ),
    next: columns('unrecognized layer headers', {
      plan: PLAN,
      kind: KIND,
      year: YEAR_OF_ARISING,
      balance: ["What is unrecognized at this year's end", '当期末の未認識額'],
      yearsLeft: ['The years of amortization that remain, next year included', '翌期を含めた残りの処理年数'],
    }),
  },
  UNRECOGNIZED_LAYERS: columns('unrecognized movement headers', {
    plan: PLAN,
    kind: KIND,
    year: YEAR_OF_ARISING,
    opening: ['What was unrecognized at the start of the year', '期首の未認識額'],
    arising: ['What arose in the year. A loss is positive', '当期の発生額。損失が正の数'],
    amortization: ["The year's charge", '当期の処理額'],
    settled: [
      'What was charged at once because its obligation was settled',
      '対応する債務の終了に伴って一括で処理した額',
    ],
    closing: ['Opening + arising − amortization − settled', '期首残高 + 発生額 − 費用処理額 − 終了による処理額'],
    yearsLeft: [
      'On a straight line, the years of amortization that remain after this one',
      '定額法の場合、翌期以降の残りの処理年数',
    ],
  }),
  PENSION_WORKSHEET: {
    ...columns(
      [...LINES, 'journal headers'],
      {
        description: MOVEMENT,
        obligation: OBLIGATION,
        planAssets: ASSETS_AS_DEBIT,
        unrecognizedLoss: [
          'The actuarial losses not yet charged. A loss is negative',
          'まだ費用処理していない数理計算上の差異。損失は負の数です',
        ],
        unrecognizedPastServiceCost: [
          'The past service cost not yet charged. A cost is negative',
          'まだ費用処理していない過去勤務費用。給付の増額によるものは負の数です',
        ],
        provision: ['The sum of the four', '左の4列の合計'],
      },
      [
        'Those are the columns under Japanese GAAP. Under IAS 19 they are:',
        '以上は日本基準の列です。IAS 第19号では次のとおりです。',
      ],
    ),
    next: columns(
      [...IAS_19_LINES, 'journal headers'],
      {
        description: MOVEMENT,
        obligation: OBLIGATION,
        planAssets: ASSETS_AS_DEBIT,
        ceilingEffect: [
          'The part of the surplus that is above the asset ceiling',
          '積立超過のうち、資産上限額を超える部分',
        ],
        liability: ['The sum of the three', '左の3列の合計'],
      },
      [
        "Credits are positive. The rows run from the opening balance, through the year's costs, cash and other movements, to the expected balance. The actuarial loss or the remeasurement then leads to the closing balance.",
        '貸方を正とします。行は、期首残高に当期の費用、入出金、その他の増減を加えて期末残高 (予測) に至り、数理計算上の差異または再測定を加えて期末残高に至ります。',
      ],
    ),
  },
  PENSION_JOURNAL: columns(
    'journal headers',
    {
      entry: [
        'The number of the entry. Its lines share it, and their debits equal their credits',
        '仕訳の番号。同じ番号の行が1つの仕訳で、貸借が一致します',
      ],
      plan: PLAN,
      description: ['The event that the entry records', '取引の内容'],
      account: ['The account of the line', 'その行の勘定科目'],
      debit: ['The amount, if the line is a debit', '借方の行の金額'],
      credit: ['The amount, if the line is a credit', '貸方の行の金額'],
    },
    [
      'Each choice of statements gives the whole year, so consolidated entries replace the separate ones and are not added to them.',
      'どの財務諸表を選んでも1年分の仕訳の全体を返します。連結の仕訳は個別の仕訳に代わるもので、連結修正仕訳ではありません。',
    ],
  ),
  PENSION_NOTES: rows(
    'note',
    {
      obligation: [
        'The obligation from opening to closing, without plans under the simplified method',
        '退職給付債務の期首残高と期末残高の調整表。簡便法の制度を除きます',
      ],
      assets: [
        'The assets from opening to closing, for the same plans',
        '同じ制度の、年金資産の期首残高と期末残高の調整表',
      ],
      simplified: [
        'Under Japanese GAAP: the liability of plans under the simplified method, from opening to closing',
        '日本基準の場合: 簡便法の制度の負債の、期首残高と期末残高の調整表',
      ],
      ceiling: [
        'Under IAS 19: the effect of the asset ceiling from opening to closing',
        'IAS 第19号の場合: 資産上限額の影響の調整表',
      ],
      'balance sheet': [
        'From the closing obligation and assets to the amounts on the balance sheet',
        '期末の債務および資産と、貸借対照表に計上した額との調整表',
      ],
      expense: ['The parts of the expense', '費用の内訳'],
      oci: [
        "For consolidated statements and IAS 19: the parts of the year's OCI, before tax",
        '連結と IAS 第19号の場合: 当期のその他の包括利益の内訳 (税効果控除前)',
      ],
      'accumulated oci': [
        'For consolidated statements: the parts of accumulated OCI, before tax',
        '連結の場合: 退職給付に係る調整累計額の内訳 (税効果控除前)',
      ],
    },
    [
      'Each of these rows is the title of a table, whose lines follow it. A line has the sign with which it adds to the total below it, and covers all the plans together. A table that is asked for by name comes alone, without its title.',
      'これらの行は表の題名で、その下に表の各行が続きます。金額は全制度の合計で、そのまま足せば下の合計になる符号で表します。表を名前で指定すると、その表だけを題名なしで返します。',
    ],
  ),
  DEFERRED_RECOGNITION: columns('deferred recognition headers', {
    year: [
      'The year, from that of the first amount until the term of the last one ends',
      '年度。最初の発生年度から、最後の発生額の処理年数が終わるまで',
    ],
    arising: ['The amount given for the year. A loss is positive', 'その年度の発生額。損失が正の数'],
    amortization: [
      "The year's charge, for all the amounts so far",
      'それまでのすべての発生額についての、その年度の処理額',
    ],
    balance: [
      "What is unrecognized at the year's end. The declining method leaves some in the last row",
      '年度末の未認識額。定率法では最後の行でも残ります',
    ],
  }),
};
