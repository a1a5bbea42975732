import type { en } from './en';

export const ja: Record<keyof typeof en, string> = {
  'statutory.tooManyReturns': '超過収益: 直近の年度から順に、{years}年分までを指定してください。',
  'statutory.surplusAndDeficit': '別途積立金と繰越不足金は同時には存在しません (規則第112条)。',
  'statutory.tooManyMembers': '加入者数: 簡易な基準は{limit}人未満の制度に限られます (規則第52条)。',
  'statutory.lateDeduction': '開始時点: 1以下にしてください。控除は翌々事業年度の初めまでに開始します (規則第61条)。',
  'statutory.fourLimits': '利回りの上限: 当年度と翌年度の告示の率、5年平均の実績、予定利率の4つを指定してください。',
  'statutory.returnTooHigh': '運用利回り: 翌々事業年度以後は{most}%以下にしてください。',
  'statutory.recoveryTerm': '最低積立基準額: 当年度末から順に、3個以上{most}個以下を指定してください。',
  'statutory.recoveryRises': '引上げ率: 0以上で、前年度の率以下にしてください。',
  'statutory.noRecovery': '積立比率が1に達する掛金がありません。',
  'statutory.newTerm': '変更後の年数: 方法が「期間変更」のときだけ、必ず指定します。',
  'statutory.newTermRange':
    '変更後の年数: 経過年数を踏まえ、{least}年以上{most}年以内にしてください (規則第46条第2項)。',
  'statutory.needsYearsRun': '特別掛金の表: 「期間変更」には「経過年数」の列が必要です。',
  'statutory.rateCutYears': '引下げ分の年数: 予定利率引下げ分と一緒に指定します。',
  'statutory.mergerTooLow':
    '償却年数: 合算後の掛金 {payment} が現行の {least} を下回ります。短くしてください (規則第46条第2項)。',
  'statutory.mergerTooHigh':
    '償却年数: 合算後の掛金 {payment} が上限の {most} を上回ります。長くしてください (規則第46条第4項)。',
  'statutory.termAfterFall':
    '償却年数: 債務が減少したため、{least}年以上{most}年以内にしてください (規則第46条第3項)。',
  'statutory.riskTerm':
    '償却年数: 実際の拠出期間を、特別掛金の残存期間 {yearsLeft}年より長くしてください (規則第46条の2第4項)。',
  'statutory.percentTerm':
    '定率には償却期間がないため、「予定利率引下げ」(規則第46条第5項) と残存年数は指定できません。',
  'statutory.contributionShare': '標準掛金の割合: 方法が「小さい方」のときだけ指定します。',
  'statutory.unmatchedId': 'ID {id}: 両方の表に1回ずつ必要です。給付が残らない人は0とします。',
  'statutory.benefitRises': 'ID {id}: 変更後の額の方が大きくなっています。移換には給付の減額が必要です。',
  'statutory.parts': '移換する部分は、受給権者とそれ以外のどちらも、全体の額以下にしてください。',
  'statutory.pensionersFirst': '受給権者の額: 優先できるのは積立金が全体の額を下回るときだけです (規則第87条の2)。',
  'statutory.methodOrRate': '財政方式と標準掛金率 (簡易な基準) は、どちらか一方を指定します。',
  'statutory.dcMethod':
    '財政方式: 加入年齢方式、開放基金方式、総合保険料方式のいずれかです。その他は大臣が認める方法によります。',
  'statutory.needsEntrants': '基礎率: この方式には「加入年齢」と、加入者または新規加入者が必要です。',
};
