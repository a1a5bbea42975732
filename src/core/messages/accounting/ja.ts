import type { en } from './en';

export const ja: Record<keyof typeof en, string> = {
  'accounts.doesNotFoot':
    '{given} ですが、{working}は {worked} で、差額が {difference} あります。数値を直すか、この項目を - にしてください。',
  'accounts.working.interestCost': '期首の退職給付債務×割引率',
  'accounts.working.expectedReturn': '期首の年金資産×長期期待運用収益率',
  'accounts.working.obligationLoss': '期末の退職給付債務の実績と予測の差',
  'accounts.working.experienceLoss': '債務の差異から仮定の変更分を除いた額',
  'accounts.working.assetLoss': '期末の年金資産の予測と実績の差',
  'accounts.working.actualReturn': '入出金を除く年金資産の増加額',
  'accounts.working.openingProvision': '期首の債務から年金資産と未認識額を引いた額',
  'accounts.working.layers': '発生年度別の残高の合計',
  'accounts.working.amortization': '処理年数から求めた額',
  'accounts.needed': '値がありません。この項目の行を追加してください。',
  'accounts.neededOr': '値がありません。この項目か「{other}」を指定してください。',
  'accounts.neededFor': '値がありません。「{other}」があるときは必要です。',
  'accounts.belowZero': '増減の結果が {amount} で、負になります。符号を確認してください。',
  'accounts.settledTooMuch': '{amount} は残高の {most} を超えています。',
  'accounts.needsLayers':
    '定額法には発生年度別の期首残高が必要です。見出し「種類」「残高」「残存年数」の表を追加してください。',
  'accounts.yearsLeft': '残高 {balance} の行に残存年数がありません。当期に全額を処理するなら1にしてください。',
  'accounts.otherCeiling': 'この時点は積立超過で、他方の時点には資産上限額があります。両方を指定してください。',
  'accounts.notSimplified': '簡便法では使いません。消去してください。',
  'accounts.simplifiedIas19': 'IAS 第19号に簡便法はありません。',
  'accounts.closedUnderIas19': 'IAS 第19号の繰越残高には未認識額がありません。前期を日本基準で繰り越してください。',
  'simplified.unused': 'この方法では使いません。消去するか、別の方法を選んでください。',
  'recognition.monthsNextYear': '月数: 翌期から処理する場合は指定できません。どちらかを省略してください。',
  'recognition.monthsCount': '月数: 1つだけ、または発生額と同じ{count}個を指定してください。',
  'maturity.bands': '区切り: 1, 2, 5, 10 のように、整数の年数を小さい順に指定してください。',
  'service.noActives': '在職中の加入者がいないため、平均残存勤務期間はありません。',
};
