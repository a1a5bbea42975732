import type { en } from './en';

export const ja: Record<keyof typeof en, string> = {
  'policy.layerYears': 'シナリオ: 発生年度別には「償却年数」が必要です。',
  'policy.growth': 'シナリオ: 「償却額の増加率」は、元利均等・発生年度別・毎年再計算だけに使えます。',
  'policy.nothingToSpread':
    'シナリオ: 剰余金を償却するには「償却方法」が必要です。総合保険料方式では、指定しなくても掛金率に反映されます。',
  'policy.nothingToRecalculate':
    'シナリオ: 「再計算の間隔」と「継続基準」は、据え置いている掛金を見直します。償却方法を元利均等か給与比例にするか、標準掛金率を指定しない総合保険料方式で使ってください。',
  'policy.twoSmoothings': 'シナリオ: 「時価の反映割合」と「平滑化期間」は、どちらか一方を指定してください。',
  'policy.notSmoothed':
    'シナリオ: 「許容乖離率」と「期初の数理的評価額」には、「時価の反映割合」か「平滑化期間」が必要です。',
  'policy.outsideCorridor': 'シナリオ: 期初の数理的評価額 {smoothed} は、積立金 {fund} の許容乖離率の範囲外です。',
  'policy.floorOverCap': 'シナリオ: 掛金率の下限 {floor} が上限 {cap} を上回っています。',
  'policy.limitsNeedPayroll':
    '現価: 掛金率の下限と上限には「給与総額」が必要です。給与総額を1にすると、金額の指定になります。',
  'policy.noAllowance': 'シナリオ: 「許容繰越不足金の率」には「継続基準」が必要です。',
  'policy.twoMinimums': 'シナリオ: 「最低積立基準額」と「最低積立基準額の倍率」は、どちらか一方を指定してください。',
  'policy.noMinimum': 'シナリオ: 「特例掛金の額」には、「最低積立基準額」かその倍率が必要です。',
  'policy.noTests': '基準: シナリオに財政検証がありません。「継続基準」か「最低積立基準額」を指定してください。',
  'policy.noPayrollLeft':
    'シナリオ: 第{year}年度以降は給与総額がなく、特別掛金率を決められません。償却方法を元利均等にしてください。',
  'risk.matrixSize': '市場: 相関係数は{count}行{count}列にしてください。',
  'risk.diagonal': '市場: 「{name}」どうしの相関係数が {found} です。1にしてください。',
  'risk.asymmetric':
    '市場: 「{name}」と「{other}」の相関係数が、{found} と {mirrored} で一致しません。同じ値にしてください。',
  'risk.impossibleCorrelations':
    '市場: 「{name}」と {others} の相関係数は同時には成り立ちません (分散が負になる組合せがあります)。その行と、それより上の行を確認してください。',
  'risk.andTheRate': '{others} および短期金利',
  'risk.notLognormal':
    '市場: この標準偏差の対数正規分布では、「{name}」とそれより上の行との相関係数を実現できません。1 や -1 に近い値を少し0に寄せてください。',
  'risk.noRates':
    '市場: 割引債、給付額、金利との相関には、スポットレートの表と「平均回帰速度」「金利の標準偏差」が必要です。',
  'risk.noPayments': '市場: 「給付までの期間」と「掛金計算の基礎」には、見出しが「時点」「給付額」の表が必要です。',
  'risk.emptyPayments': '市場: 給付額の表に、0より大きい値がありません。',
  'risk.twoObligations': '市場: 債務は、資産の表の行か給付額の表のどちらか一方で指定してください。',
  'risk.obligationRow':
    '市場: 債務の行は効率的フロンティア専用です。シミュレーションでは、スポットレートの表と、見出しが「時点」「給付額」の表を指定してください。',
  'risk.noWeights': '市場: 第1年度の構成比がありません。各資産に「構成比」を指定してください。',
  'risk.weightsTwice': '市場: 第{year}年度の構成比が重複しています。「構成比」の列は第1年度の分です。',
  'risk.weightCount': '構成比: 資産と割引債は{count}個ですが、{found}個あります。同じ順に1つずつ指定してください。',
  'risk.weightSum': '第{year}年度からの構成比の合計が {total} です。1 (100%) にしてください。',
  'risk.fundLost':
    '市場: 試行{trial}の第{year}年度に、借入れによる損失が積立金を超えます。負の構成比を0に近づけてください。',
  'risk.seedWithPaths': 'シード: 指定した経路では乱数を使いません。省略してください。',
  'risk.tooFewPaths': '試行{trials}が必要ですが、市場の経路は{paths}本です。',
  'risk.shortPath': '市場: 試行{trial}は{found}年分ですが、{years}年分が必要です。',
  'risk.twoReturns': 'シナリオ: 運用利回りは市場で決まります。「運用利回り」を削除するか、- にしてください。',
  'risk.aggregateRevalued':
    '市場: 総合保険料方式の責任準備金は積立金そのもので、再評価できません。他の財政方式にするか、給付額の表を削除してください。',
  'risk.needsProfile':
    '市場: 年度別の現価には「給付までの期間」が必要です。閉鎖した制度は「経過に応じて短縮」、継続する制度は「一定」にします。',
  'risk.paymentsEnd':
    '市場: {year}年後には給付額が残っていませんが、責任準備金があります。その後の給付額を加えるか、「給付までの期間」を「一定」にしてください。',
  'risk.rateNeedsPayroll': '現価: 掛金率には「給与総額」が必要です。',
  'risk.termOfDiscount': '期間: 割引係数は現在から各年度までのもので、期間は指定できません。',
  'risk.obligationNeedsPayments':
    '債務: 再評価するには、市場にスポットレートの表と、見出しが「時点」「給付額」の表が必要です。',
  'risk.emptyTail':
    '試行回数: {trials}回では裾に入る試行がありません。この信頼水準には最低{needed}回、安定した値にはさらに多くが必要です。',
  'risk.keyOrder': 'キー年限: {before} の次が {key} です。短い順に指定してください。',
  'risk.nothingToHedge': '金額: 債務の現価が金利で変動しないため、ヘッジ比率は求められません。',
  'risk.noHoldings': '市場: 資産も割引債もありません。',
  'risk.noObligation':
    '積立比率: サープラスには債務が必要です。資産の表に「債務」の行を加えるか、スポットレートと給付額の表を指定してください。',
  'risk.boundsReversed': '市場: 「{name}」の下限が上限を上回っています。',
  'risk.boundsImpossible':
    '市場: 下限の合計が {least}、上限の合計が {most} で、構成比の合計を1にできません。空欄の上限は0です。上限がなければ - にしてください。',
  'risk.noOptimum': '分散が最小の構成比を求められません。ほぼ同じ動きの資産を除いてください。',
  'adjustment.partOverWhole':
    '収支見通し: {year}年度は、調整対象の支出が支出を、または調整対象の収入が調整対象の支出かその他の収入を上回っています。',
  'adjustment.nothingToAdjust': '収支見通し: 調整対象の支出がないため、給付水準では均衡させられません。',
  'adjustment.noFactor': '調整対象の給付をすべてなくしても均衡しません。',
  'adjustment.slideTooSlow':
    '{year}年度まで調整して給付水準が{level}%になっても均衡しません。スライド調整率を大きくしてください。',
  'adjustment.fundRunsOut': '給付水準{level}%で最終年度は均衡しますが、途中の{year}年度に積立金がなくなります。',
};
