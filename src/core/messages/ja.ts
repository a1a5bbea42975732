import type { en } from './en';

export const ja: Record<keyof typeof en, string> = {
  'accounting.sameRate': '利率2: 利率1と異なる利率を指定してください。',
  'accounting.logOfNonPositive': '対数補間には0より大きい2つの値が必要です。',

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

  'adjustment.partOverWhole':
    '収支見通し: {year}年度は、調整対象の支出が支出を、または調整対象の収入が調整対象の支出かその他の収入を上回っています。',
  'adjustment.nothingToAdjust': '収支見通し: 調整対象の支出がないため、給付水準では均衡させられません。',
  'adjustment.noFactor': '調整対象の給付をすべてなくしても均衡しません。',
  'adjustment.slideTooSlow':
    '{year}年度まで調整して給付水準が{level}%になっても均衡しません。スライド調整率を大きくしてください。',
  'adjustment.fundRunsOut': '給付水準{level}%で最終年度は均衡しますが、途中の{year}年度に積立金がなくなります。',

  'basis.needsSex': '性別: 基礎率が男女別なので、性別の指定が必要です。',
  'basis.figureTwice': '{whose}の{name}が重複しています。',
  'basis.figureAbsent': '{whose}の{name}がありません。',
  'basis.scaleZero': '{whose}の{name}が空白または0です。',
  'basis.lxZero': '{whose}の{name}が0ですが、その年齢の加入者がいます。',
  'basis.lxRises': '{whose}の{name}が増えています。',
  'basis.lxDiffers': '{whose}の{name}が脱退率と合いません。',
  'basis.overOne':
    '{age}歳の脱退率の合計が{total}で、1を超えています。5% は 0.05 と書くか、見出しに単位を付けてください。',
  'basis.twoWays': '{what}が2通りに指定されています。1つにしてください。',
  'basis.improvementDates': '死亡率の改善には「死亡率の基準年」と「計算基準日」が必要です。',
  'basis.growthDate': '年別のベースアップ率には「計算基準日」が必要です。',
  'basis.growthStarts':
    '年別のベースアップ率は{first}年からですが、最初の昇給は{needed}年です。その間の年を加えるか、項目「ベースアップ率」を指定してください。',
  'basis.growthRate': 'ベースアップ率は -100% 超 100% 未満にしてください。',
  'basis.needsTable':
    '基礎率: {whose}の生命表が必要です。「予定死亡率」に JP23M などを指定するか、見出しが「年齢」「qx」の表を加えてください。',

  'census.absent': '{what}: 空白か0、または列がありません。この加入者には必要です。',
  'census.length': '列 {name} は{length}行ですが、加入者データは{size}行です。列の長さを揃えてください。',
  'census.figure': '{found} は使えません。0以上の数値を指定してください。',
  'census.notNumber': '"{found}" は使えません。数値を指定してください。',
  'census.notDate': '"{found}" は使えません。2025-04-01 のような日付を指定してください。',
  'census.noColumn': '加入者データに列 [{header}] がありません。',
  'census.noColumnLike': '加入者データに列 [{header}] がありません。最も近い見出しは [{guess}] です。',
  'census.noColumnAmong': '加入者データに列 [{header}] がありません。ある列: {headers}。',
  'census.paidOrWaiting': '区分: この年齢では支給が始まっているか分かりません。受給者か待期者と指定してください。',
  'census.needsDate': '日付を使うには、基礎率に「計算基準日」が必要です。',
  'census.blankDate': '空白または0です。日付を指定してください。',
  'census.dateDiffers': '日付からは{counted}年ですが、{what}は{stated}とあります。',
  'census.needsBirthDate': '生年月日: 制度の「定年退職日」を使うには、生年月日か、その加入者の定年退職日が必要です。',
  'census.retirementDiffers': '定年退職日: {reached}歳の日付ですが、定年年齢は{stated}歳とあります。',
  'census.spouseDiffers': '配偶者の生年月日: 日付からは{counted}歳ですが、配偶者の年齢は{stated}歳とあります。',
  'census.serviceAboveAge': '勤続年数: {service}年は年齢 ({age}歳) を超えています。',
  'census.accruedUnused': '累計額: この制度の給付では使いません。省略してください。',
  'census.accruedTwice':
    '累計額: 給付「{first}」と「{second}」は積み上げ方が異なるのに、どちらも累計額の全額を数えてしまいます。「給付額」に ([ポイント]+SUM_OF(20))*10000 のように書き、給付ごとに別の列を使ってください。',
  'census.needsAccrued': '累計額: この制度には過去の{meaning}が必要ですが、指定がありません。',
  'census.termsOfActive':
    '{what}: 加入者の給付は制度で決まるため、この値は使われません。空欄にするか、加入者ごとに給付を変えるなら制度と加入者データで「グループ」を使ってください。',
  'census.needsIds': 'ID: 2つの加入者データを照合するため、各行に重複しないIDが必要です。',
  'census.tooManyParts': '集計区分: [{by}] の値が{most}種類を超えています。値の種類が少ない列を選んでください。',

  'check.age': '年齢が{age}歳です。誤りではありませんか。',
  'check.changedGuarantee':
    '将来分の変更率が、MAX の中の保証額を超える部分にだけかかります。保証額は「下限額」に書いてください。',
  'check.lastBand':
    '「{name}」の最後の区分は{end}年未満ですが、それ以降もその値を使います。「{end}年以上」の行を加えてください。',
  'check.notConverted':
    '「{pension}」に「給付利率」がないため、一時金「{lumpSum}」と同じ額を毎年支給するものとして計算します。',
  'check.nothingAtRetirement': '定年退職の給付がありません。「支給事由」を確認してください。',
  'check.paidTwice':
    '1回の脱退で、同じ額の「{lumpSum}」と「{pension}」の両方を支給します。「勤続年数未満」を確認してください。',
  'check.serviceGap': '勤続{from}年以上{to}年未満の給付がありません。',
  'check.wideRows':
    '「端数期間」が月割のため、「{name}」は何年も離れた行の間を補間します。区分ごとの値なら「10年以上20年未満」の形で書いてください。',
  'check.dateChanged': '前年は {was} でした。',
  'check.farFromMedian': '{amount} は中央値 {median} とかけ離れています。単位を確認してください。',
  'check.fell': '前年の {was} から {now} に減っています。',
  'check.gone': '前年の加入者が今回のデータにありません。退職したか確認してください。',
  'check.hiredAt': '{age}歳で入社したことになります。',
  'check.jump': '前年の {was} から {now} へ、{percent}% 変わっています。',
  'check.needsIds': '両方の加入者データで、各行に重複しないIDが必要です。',
  'check.newPension': '前年のデータにいない受給権者です。',
  'check.newWithService': '前年のデータにいませんが、勤続年数が{service}年あります。',
  'check.noAccrued': '空白か0のため、過去の勤務に対する累計がないものとして計算します。',
  'check.noGuarantee':
    '保証なしとして計算しますが、制度どおりなら{years}年残っています。制度どおりなら - と書いてください。',
  'check.noPay': '給与が空白か0です。',
  'check.noService': '勤続年数が空白か0のため、基準日に入社したものとして計算します。',
  'check.notAYearMore': '前年は {was}、今回は {now} で、差が1年ではありません。',
  'check.paidEarly': '支給開始年齢 ({start}歳) 前ですが、受給中として計算します。待期者ではありませんか。',
  'check.pastRetirement': '{age}歳で定年を過ぎているため、直ちに定年退職するものとして計算します。',
  'check.payNotFor.month': '中央値は {pay} で年額のようですが、制度の「給与の単位」は月額です。',
  'check.payNotFor.year': '中央値は {pay} で月額のようですが、制度の「給与の単位」は年額です。',
  'check.pensionerGone': '前年の受給権者が今回のデータにありません。失権したか確認してください。',
  'check.retired': 'この1年に定年を迎え、今回のデータにありません。',
  'check.sexChanged': '性別が前年と異なります。',
  'check.statusBack': '前年はすでに待期者か受給者でした。',
  'check.stillWaiting': '支給開始年齢 ({start}歳) を過ぎているため、基準日から全期間を支給するものとして計算します。',

  'date.order': '{from} が {to} より後です。日付の順序を確認してください。',

  'entrant.ownDates': '新規加入者の配偶者と定年退職日は、基礎率と制度に従います。これらの列は除いてください。',
  'entrant.tooOld': '加入年齢は定年年齢 ({retirementAge}歳) より低くしてください。',
  'entrant.needsPay': '給与: 上限額、下限額、定額部分のある制度では、加入時の給与が必要です。',
  'entrant.needsColumn':
    '新規加入者の [{header}] がありません。基礎率に見出しが「列名」「新規加入者の値」の表を加え、その行を指定してください。',
  'entrant.endless':
    '利率がベースアップ率以下では、将来加入者の現価は有限になりません。基礎率に「将来加入者の見込年数」を加えてください。',

  'experience.oddTerms': 'パラメータ: 3 や 5 など奇数の項数を指定してください。',
  'experience.tooFewForGreville': 'グレヴィルの式には4個以上の値が必要です。',
  'experience.tooFewForGaps': '欠けた値を補うにはデータが少なすぎるか、平滑化の重みが0以下です。',
  'experience.needsSmoothing': 'パラメータ: 平滑化の重み (例: 100) が必要です。',
  'experience.unusedParameter':
    '階数はホイッタカー・ヘンダーソン法だけに使い、グレヴィル法ではパラメータも使いません。',
  'experience.gaps': '値のない年齢があります。補えるのはホイッタカー・ヘンダーソン法だけです。',
  'experience.idTwice': 'ID {id} が{year}年に重複しています。',
  'experience.gap': '{year}年のデータがありません。連続する2年分以上を指定してください。',
  'experience.stillThere': 'ID {id} は{year}年に脱退していますが、翌年にも在籍しています。',
  'experience.needsService': 'この集計には「勤続年数」の列が必要です。',
  'experience.nobody': '対象となる加入者がいません。',
  'experience.blankPay': '年齢または給与が空白か0です。',
  'experience.noActives': '加入者データ: 対象となる加入者がいません。',
  'experience.payNotPositive': '{age}歳の補整後の給与が0以下です。加入者のいる年齢の範囲にしてください。',

  'formula.place': '{owner}の{position}文字目',
  'formula.character': '「{found}」はここでは使えません。引用符や括弧の対応を確認し、数値は数字だけで書いてください。',
  'formula.thousands':
    'カンマは引数の区切りです。数値は 1000000 のようにカンマなしで書いてください。引数の区切りなら、カンマの後に空白を入れてください。',
  'formula.ends': '式が途中で終わっています。括弧の対応を確認してください。',
  'formula.unexpected': 'ここに「{found}」は置けません。演算子や括弧の抜けを確認してください。',
  'formula.chained': '比較は続けて書けません。AND(a<b, b<c) と書いてください。',
  'formula.tooLong': '式は{most}文字までです。一部を算定要素の表に分けてください。',
  'formula.tooDeep': '入れ子が{most}段を超えています。',
  'formula.tooLarge': '算定要素を展開すると{most}項を超えます。場合分けが多いときは表を使ってください。',
  'formula.noName': '「{name}」という名前はありません。{advice}加入者データの列は [ ]、文字列は引用符で囲みます。',
  'formula.noFunction': '「{name}」という関数や表はありません。{advice}',
  'formula.slip': '「{guess}」ではありませんか。',
  'formula.oneOf': '使える名前: {names}。',
  'formula.twoMeanings': '「{name}」は式の中で別の意味があります。表の列名か算定要素の名前を変えてください。',
  'formula.cycle': '算定要素が循環しています: {cycle}。',
  'formula.arguments': '引数は {name}({usage}) です。',
  'formula.tableAt': '{name}(x) の引数は1つで、年齢別か勤続年数別のどちらかの表にだけ使えます。',
  'formula.notNumber': 'ここには文字列ではなく数値が必要です。',
  'formula.textCompared': '文字列は文字列とだけ、= か <> で比較できます。日付は DATE(2025,4,1) と書いてください。',
  'formula.noWord': '"{found}" は使えません。指定できる値: {accepted}。',
  'formula.divisionByZero': '0で割っています。',
  'formula.divisionByZeroAt': '{age}歳の時点で0で割っています。IF で場合を分けてください。',
  'formula.noValue': '式の値が有限になりません。',
  'formula.noValueAt': '{age}歳の時点で有限の値になりません。',
  'formula.negative': '{age}歳の時点で負の値 ({found}) になります。0とするなら MAX(0, …) と書いてください。',
  'formula.notRate': '{age}歳の時点で {found} になります。率は -100% 超 100% 未満です。',
  'formula.notShare':
    '{age}歳の時点で {found} になりますが、給与に対する率は100%未満です。定額なら 5000/給与 のように書いてください。',
  'formula.pastAge':
    'この加入者は{age}歳で、すでに{at}歳を過ぎています。その時点の額を加入者データの列に置き、IF([年齢]>{at}, [凍結額], AT_AGE(…, {at})) のように書いてください。',
  'formula.needsSex': '式が性別によって変わるため、性別の指定が必要です。',

  'function.timing': 'SUM_OF の時期は "期初払" か "期末払" です。',
  'function.interest': '利率に {found} は使えません。2% や 0.02 と書いてください。',
  'function.tiers': '累進方式には、1年あたりの率を並べた勤続年数別の表が必要です。',
  'function.tiersFromOne':
    '各行の率は、その年数を勤続した後の期間に適用されるため、この表では最初の1年が0になります。「1年以上10年以下の期間、11年以上の期間」なら 0 と 10 にしてください。最初の1年が0なら、0年の行を加えてください。',
  'function.date': '日付は DATE(2025,4,1) と書いてください。',
  'function.changed': 'ACCRUAL_CHANGE の変更率 (-100% 以上) と年数は数値で指定します。1つの給付に変更は1回までです。',

  'funding.nothingToShareBy': '責任準備金が0以下のため、積立金を按分できません。',
  'funding.policyTerms':
    'シナリオ: 元利均等・給与比例・毎年再計算には「償却年数」、定率には「償却割合」が必要です。他の方法には指定できません。「特別掛金率」は給与比例だけに使えます。',
  'funding.tooFewRows': '現価: {years}年の予測には{needed}行が必要ですが、{rows}行です。',
  'funding.unevenMemberShare':
    'シナリオ: 個人別の財政方式で「給付の改定率」を使えるのは、加入者掛金が給与の一定割合の場合だけです。現価の将来予測の側で給付を改定してください。',
  'funding.aggregateAmortized': 'シナリオ: 総合保険料方式には特別掛金がありません。',
  'funding.noLimit': '積立金は増加または減少を続けるため、極限がありません。',
  'funding.closingFundOrReturn': '収支: 「期末積立金」と「運用利回り」のどちらか一方を指定してください。',
  'funding.partPayment': '償却年数: {years}年は、年{frequency}回払で1回以上の整数の回数になりません。',
  'funding.tooFewPayrolls': '給与総額: {years}年に対して{figures}個です。1つか、各年の値を指定してください。',
  'funding.noPayroll': '給与総額: 空白または0です。0より大きい値を指定してください。',
  'funding.neverCleared': '償却額: {payment} では債務を償却しきれません ({years}年分の現価は {value})。',
  'funding.negativePayment': 'パラメータ: その増加額では負の償却額が生じます。小さくしてください。',
  'funding.retiresAtEntry': '定年年齢: 加入年齢より高い年齢を指定してください。',
  'funding.needsYears': '償却年数: {method}には年数が必要です。',
  'funding.unusedParameter': 'パラメータ: {method}では使いません。省略してください。',
  'funding.needsShare': 'パラメータ: 定率償却には 20% のような償却割合が必要です。',
  'funding.needsGrowth': 'パラメータ: 逓増償却には 2% のような増加率が必要です。',
  'funding.needsRise': 'パラメータ: 段階引上げには毎年の引上げ額が必要です。',
  'funding.method.level': '元利均等償却',
  'funding.method.growing': '逓増償却',
  'funding.method.stepped': '段階引上げ償却',
  'funding.method.interest only': '永久償却',
  'funding.neverAbove': '水準を上回る値がありません。予測年数を延ばしてください。',
  'funding.neverBelow': '水準を下回る値がありません。予測年数を延ばしてください。',

  'input.needed': '{key} が必要です',

  'insurance.neverMatures': '満期保険金には保険期間が必要です。終身保険に満期はありません。',
  'insurance.woolhouse': '方法: ウールハウスの公式は年金用です。udd などを指定してください。',
  'insurance.premiumTerm': '払込期間は0より長く、保険期間以下にしてください。一時払は1を指定します。',
  'insurance.noPremium': '事業費と返還金が保険料を上回るため、収支の合う保険料がありません。',
  'insurance.refundNeedsSurvivors': '返還: 責任準備金の返還には、生存者のいる保険期間が必要です。',
  'insurance.needsZillmerAmount': 'チルメル式には「新契約費」または「チルメル割合」が必要です。',
  'insurance.needsRenewals': '初年度定期式には2年目以降の保険料が必要です。',

  'interest.unevenFlows': '金額が{amounts}個、時点が{times}個です。同じ個数にしてください。',
  'interest.noValue': 'キャッシュフローの現価が0です。',
  'interest.noRate': '-90%以上の範囲に、その現価になる利率はありません。',
  'interest.severalRates': 'その現価になる利率が複数あります: {first}、{second}。',
  'interest.emptyCurve': 'イールドカーブに利率がありません。',
  'interest.repeatedTerm': '期間 {term} が重複しています。',
  'interest.beyondCurve':
    '利率: カーブは{lastTerm}年までですが、{term}年の値が必要です。延長するか補外を指定してください。',
  'interest.timesReversed': '終期: 始期より後の時点を指定してください。',
  'interest.forceWithFrequency': '利力には転化回数を指定できません。',

  'inverse.uneven': '入力値が{inputs}個、出力値が{outputs}個です。同じ個数にしてください。',
  'inverse.repeatedInput': '入力値: {input} が重複しています。',
  'inverse.outOfRange': '目標値: {target} は出力値の範囲 ({least}～{most}) の外です。試す値の範囲を広げてください。',
  'inverse.severalAnswers': '目標値: {first} と {second} の付近など複数の解があります。試す値の範囲を絞ってください。',
  'inverse.tooCoarse': '解は {from} と {to} の間ですが、試す値が粗く精度が足りません。その付近の値を増やしてください。',

  'life.guaranteeOverTerm':
    '保証期間: {guarantee}年は支給期間 ({term}年) を超えています。支給期間は保証期間を含みます。',
  'life.needsLife': '保証期間と死亡時の精算には生命表と年齢が必要です。生命表がなければ確定年金です。',
  'life.continuousWithFrequency': '年間回数: 連続払には指定できません。',
  'life.finalPayment': '死亡時の精算: 期末払にだけ指定できます。死亡月までの場合、年間回数は12の約数にしてください。',
  'life.endlessPayments': '期間: 永久年金には終わりがありません。期間か、生命表と年齢を指定してください。',
  'life.endlessValue':
    '期間: 期間も生命表もなければ永久年金となり、利率が増加率を上回る場合にしか現価がありません。期間を指定してください。',
  'life.nobodySurvives': '期間: 期間末に生存者がいません。短い期間を指定してください。',
  'life.agesReversed': '最終年齢 ({lastAge}) が最初の年齢 ({firstAge}) を下回っています。',
  'life.expectationFalls': '{age}歳から翌年にかけて平均余命が1年を超えて減っています。',
  'life.notSelected': '年齢: {age}歳で加入した人の選択死亡率がありません。表の年齢は {ages} です。',
  'life.spouseShare': '配偶者の給付割合: 終身年金と、配偶者の生命表・年齢が必要です。',
  'life.lumpSumKeys': '一時金に指定できるのは据置期間だけです。',
  'life.beforeImprovement': '改善率: {firstYear}年からの値しかありませんが、{year}年の値が必要です。',
  'life.negativeForce': '死力が負になります。a と b を確認してください。',
  'life.refundWithoutInterest': '利率: 利率が0以下では、元本保証年金の価格は定まりません。',
  'life.exitsAtEntry': '脱退年齢: 加入年齢より高い年齢を指定してください。',
  'life.aboveTable': '年齢: 表に{age}歳の生存者はいません。最終年齢は{lastAge}歳です。',
  'life.guaranteeWithExactly': '保証期間: 「ちょうど」とは併用できません。',
  'life.emptyTable': '表に死亡率がありません。',
  'life.survivorsRise':
    '{age}歳で lx が増えています ({before} → {after})。千人あたりの死亡率なら見出しを「死亡率(‰)」にしてください。',
  'life.belowTable': '年齢: {age}歳は表の範囲外です。表は{firstAge}歳から始まります。',
  'life.cutShort':
    '生命表: 死亡率が{lastAge}歳で途切れていますが、その先が必要です。続きを加えるか、最後に qx = 1 または lx = 0 の行を置いてください。',
  'life.needsLaw': '方法: exact は SULT やメーカムの表など死亡法則による表にだけ使えます。udd などを指定してください。',
  'life.count': '人数: {count} は使えません。1以上{lives}以下を指定してください。',

  'maturity.bands': '区切り: 1, 2, 5, 10 のように、整数の年数を小さい順に指定してください。',

  'member.needsDetails': '式に加入者の [{header}] が必要です。「加入者の明細」で指定してください。',
  'member.notActive': '加入者の明細: 区分は加入者にしてください。',
  'member.exitAge': '脱退年齢: {found} は使えません。{least}歳以上{most}歳以下を指定してください。',
  'member.lumpAndPension':
    'この脱退では一時金と年金の両方が出るため合計できません。「給付名」に {names} のどれかを指定してください。',
  'member.noSplit': '制度: この分解は、上下限のない平均給与比例・累積給与比例の給付と、給与比例の掛金にだけ使えます。',
  'member.noSuchId': 'ID: 加入者データに "{id}" はありません。',
  'member.idTwice': 'ID: 加入者データに "{id}" が複数あります。',
  'member.hasLeft': 'ID: "{id}" は加入者ではないため、脱退の内訳はありません。',

  'pension.unknownForm':
    'この年金の支給方法が分かりません。「給付名」の列に制度の給付名 ({names}) を、制度に年金がなければ「給付形態」の列を指定してください。',
  'pension.noPayments':
    '残存期間: 制度の規定では{age}歳の支給はありません。残りの支給年数を「残存期間」の列に指定してください。',
  'pension.factorOnly':
    '制度の「年金現価率」は脱退時の値なので、この年金の現在の価値は分かりません。「給付形態」と、必要なら「残存期間」の列を指定してください。',
  'pension.needsGrowth':
    '制度の「年金の増加率」は脱退時の値で決まる式です。脱退済みの人には IF([区分]="加入者", …, [増加率]) のように加入者データの列を使ってください。',
  'pension.needs': '{what}: この人については制度の規定から分かりません。加入者データの列で指定してください。',
  'pension.blankGuarantee':
    '残存保証期間: 空白か0ですが、制度の規定では{years}年残っています。年数か、制度どおりなら -、保証がなければ「なし」を指定してください。',

  'place.age': '{age}歳',
  'place.service': '勤続{service}年',
  'place.both': '{first}・{second}',
  'place.row': '{row}行目',
  'place.group': 'グループ「{name}」',
  'place.basis': '基礎率',

  'plan.bandGap':
    '「{name}」で、{end}年未満の区分の次の行が{next}年から始まっています。区分は隙間も重なりもなく書いてください。',
  'plan.belowTable': '「{name}」は{first}歳からですが、{age}歳の値が必要です。',
  'plan.emptyTable': '表「{name}」に数値がありません。',
  'plan.tableRow': '表「{name}」の各行には、すべての区分と0以上の数値が必要です。',
  'plan.keyTwice': '{by} {key} が表に重複しています。',
  'plan.noCategory': '表「{name}」に {found} の行がありません。',
  'plan.unknownKey': '「{key}」という項目はありません。',
  'plan.range': '{found} はこの項目には使えません。',
  'plan.needed': 'この給付には値が必要です。',
  'plan.idle': 'この給付の給付額・基礎・形態・事由では使われません。空欄にしてください。',
  'plan.above': '「{other}」を超えています。',
  'plan.neverPaid': 'どの脱退も条件を満たさないため、この給付は支給されません。',
  'plan.noCauseYet': '掛金は脱退前に払うため、脱退事由は使えません。',
  'plan.takeUpNeedsRate': '一時金の額を決める「給付利率」が必要です。',
  'plan.certainNeedsYears': '確定年金には年数が必要です。',
  'plan.monthNeedsYearEnd': '「定年退職日」が年度末でなければ使われません。',
  'plan.kindsOfAccrued':
    '給付ごとに累計額の意味が異なります。「給付額」に [残高]+SUM_OF(給与) のように書き、給付ごとに別の列を使ってください。',
  'plan.unknownBenefit': '給付名: この制度の給付は {names} です。',
  'plan.noCapital': '給付「{name}」は「給付利率」も「年金現価率」もない年金なので、一時金の額がありません。',
  'plan.needsOneRate': '利率: カーブではなく1つの利率を指定してください。',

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

  'publicPension.deductionOverMonths': '控除期間: {deductionMonths}月は組合員期間 ({months}月) を超えています。',
  'publicPension.tooFewYears': '収支見通し: 2年分以上を指定してください。',
  'publicPension.neverBalances':
    '引上げ幅: 毎年{step}ポイントの引上げでは{year}年度までに均衡しません。直ちに引き上げる場合の保険料率は{rate}%です。',
  'publicPension.endlessGrowth': '伸び率: {growth}% は運用利回り以上のため、永久の収支の現価が定まりません。',
  'publicPension.fundRunsOut':
    '保険料率{rate}%に向かう途中の{year}年度に積立金が枯渇します。引上げ幅か当初の率を上げてください。',
  'publicPension.givenTwice': '前提: {assumption}が重複しています。',
  'publicPension.notGiven': '前提: {assumption}がありません。',
  'publicPension.ratesStop': '前提: {assumption}がありません。最後の年齢の率を1にしてください。',
  'publicPension.kind': '{kind}',
  'publicPension.year': '{year}年度',
  'publicPension.partOf': '{part}の{name}',
  'publicPension.unknownKind': '前提: 「{kind}」という種別の年金はありません。種別は {kinds} です。',

  'recognition.monthsNextYear': '月数: 翌期から処理する場合は指定できません。どちらかを省略してください。',
  'recognition.monthsCount': '月数: 1つだけ、または発生額と同じ{count}個を指定してください。',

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

  'scheme.needsGroup':
    'グループ: 制度か基礎率がグループ ({names}) ごとに異なるため、各加入者にグループが必要です。どれにも属さない人は - と書いてください。',
  'scheme.noGroup': 'そのグループはありません。グループは {names} です。',
  'scheme.noFigures': '基礎率の{column}は {names} の分しかありません。',

  'service.noActives': '在職中の加入者がいないため、平均残存勤務期間はありません。',

  'simplified.unused': 'この方法では使いません。消去するか、別の方法を選んでください。',

  'size.terms':
    '支払などの項を{size}個合計することになります。上限は{limit}個です。一度に求める値か、支払回数・人数を減らしてください。',
  'size.periods':
    '延べ{size}期の計算になります。上限は{limit}期です。一度に求める表の数か、年数・支払回数を減らしてください。',
  'size.cohortYears':
    'コーホート数×年数が最大{size}になります。上限は{limit}です。一度に推計する年数か年金の種別を減らしてください。',
  'size.memberYears':
    '人数×年数で{size}に相当する計算になります。上限は{limit}です。一度に求める値を減らすか、加入者データを分けるか、脱退時期を連続ではなく期央にしてください。',
  'size.trialYears':
    '試行回数×年数が合計{size}になります。上限は{limit}です。試行回数、年数、入力の数を減らしてください。',
  'size.payments': '支払が{size}回になります。上限は{limit}回です。年数か年間回数を減らしてください。',
  'size.figures': '補整する値が{size}個あります。上限は{limit}個です。対象の系列だけを指定してください。',

  'statutory.otherAssets': 'その他の資産が{limit}%以上のため、標準算定方法は使えません。',
  'statutory.shareRange': 'パラメータ: {share} は使えません。償却割合は{least}以上{most}以下です ({article})。',
  'statutory.unusedArgument':
    '標準掛金は定率償却だけに使い、元利均等償却ではパラメータも使いません。省略してください。',
  'statutory.rises':
    'パラメータ: 2年目から{stepYears}年目まで (償却期間内) の引上げ額を、前の引上げ額を超えないように指定してください ({article})。',
  'statutory.paymentRange': 'パラメータ: {year}年目の額は {least} 以上 {most} 以下にしてください ({article})。',
  'statutory.allowanceInputs': '標準掛金と利率は、方法が「標準掛金」か「小さい方」のときだけ、両方を指定します。',
  'statutory.allowanceShare': '割合: {most}%以下にしてください (DB法施行規則第56条)。',
  'statutory.tooManyRatios': '過去の積立比率: 直近{years}年分までを指定してください。',
  'statutory.termRange': '償却年数: {years} は使えません。{shortest}年以上{longest}年以内にしてください ({article})。',
  'statutory.none': '指定なし',
  'statutory.article46': 'DB法施行規則第46条',
  'statutory.article46-2': 'DB法施行規則第46条の2',
  'statutory.idleAgeFactors': '年齢別の率: 方法が「要支給額」の場合だけ指定できます。',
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

  'word.age': '年齢',
  'word.service': '勤続年数',
  'word.pay': '給与',
  'word.count': '人数',
  'word.pension': '年金額',
  'word.benefit': '給付名',
  'word.form': '給付形態',
  'word.startAge': '支給開始年齢',
  'word.term': '残存期間',
  'word.guarantee': '残存保証期間',
  'word.accrued': '累計額',
  'word.pay total': '給与累計',
  'word.points': 'ポイント累計',
  'word.cash balance': '仮想個人勘定残高',
  'word.male': '男性',
  'word.female': '女性',
  'word.anyone': '脱退後',
  'word.deathInService': '加入中の死亡率',
  'word.serviceTable': '脱退残存表',
};
