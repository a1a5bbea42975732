import type { en } from './en';

export const ja: Record<keyof typeof en, string> = {
  'accounting.sameRate': '利率2: 利率1と異なる利率を指定してください。',
  'accounting.logOfNonPositive': '対数補間には0より大きい2つの値が必要です。',

  'experience.oddTerms': 'パラメータ: 3 や 5 など奇数の項数を指定してください。',
  'experience.tooFewForGreville': 'グレヴィルの式には4個以上の値が必要です。',
  'experience.tooFewForGaps': '欠けた値を補うにはデータが少なすぎるか、平滑化の重みが0以下です。',
  'experience.needsSmoothing': 'パラメータ: 平滑化の重み (例: 100) が必要です。',
  'experience.unusedParameter':
    '階数はホイッタカー・ヘンダーソン法だけに使い、グレヴィル法ではパラメータも使いません。',
  'experience.gaps': '値のない年齢があります。補えるのはホイッタカー・ヘンダーソン法だけです。',

  'funding.nothingToShareBy': '責任準備金が0以下のため、積立金を按分できません。',
  'funding.policyTerms':
    'シナリオ: 元利均等・給与比例・毎年再計算には「償却年数」、定率には「償却割合」が必要です。他の方法には指定できません。「特別掛金率」は給与比例だけに使えます。',
  'funding.tooFewRows': '現価: {years}年の予測には{needed}行が必要ですが、{rows}行です。',
  'funding.unevenMemberShare':
    'シナリオ: 個人別の財政方式で「給付の改定率」を使えるのは、加入者掛金が給与の一定割合の場合だけです。現価の将来予測の側で給付を改定してください。',
  'funding.aggregateAmortized': 'シナリオ: 総合保険料方式には特別掛金がありません。',
  'funding.noLimit': '積立金は増加または減少を続けるため、極限がありません。',
  'funding.closingFundOrReturn': '決算: 「期末積立金」と「運用利回り」のどちらか一方を指定してください。',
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
  'publicPension.age': '{age}歳',
  'publicPension.both': '{first}・{second}',
  'publicPension.partOf': '{part}の{name}',
  'publicPension.unknownKind': '前提: 「{kind}」という種別の年金はありません。種別は {kinds} です。',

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
};
