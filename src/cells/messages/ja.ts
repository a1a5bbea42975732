import type { en } from './en';

export const ja: Record<keyof typeof en, string> = {
  'accounts.plan': '制度 {plan}',
  'accounts.blankRate':
    '空欄か0ですが、他の制度には率があります。率か、0%なら「ゼロ」、なければ「-」を指定してください。',
  'accounts.noPlans': '数値がありません。「期首の退職給付債務」などの項目名と値を並べてください。',
  'accounts.planName': '制度ごとに、「合計」以外の異なる名前を付けてください。',
  'accounts.unknownPlan': '決算数値にこの名前の制度がありません。あるのは {plans} です。',
  'accounts.unnamed': '制度が複数あるときは、「制度」の行で名前を付けてください。',
  'accounts.layerPlan': '制度が複数あるときは、見出し「制度」の列に制度の名前が必要です。',
  'accounts.notOpening':
    '期首残高の項目ではありません。CLOSING_BALANCES の結果を指定し、他は決算数値に入れてください。',
  'accounts.differs':
    '決算数値では {given}、期首残高では {carried} で、差額が {difference} あります。1つにしてください。',
  'accounts.twice': '発生年度別の残高が決算数値と期首残高の両方にあります。1つにしてください。',
  'accounts.noSuchNote': '注記: この財務諸表にはない表です。',
  'accounts.share': '10% のように100%未満の割合を指定してください。',
  'accounts.points': '0.5% や 0.005 のように指定してください。',
  'accounts.years': '1年以上100年以下で指定してください。使わないときは - にします。',
  'accounts.taxRate': '30.62% のように、0以上100%未満で指定してください。',
  'accounts.emptyCeiling':
    '空欄ですが、この制度は積立超過です。上限額 (0も可) か、上限がなければ「-」を指定してください。',

  'adjustment.revisionMonths': '「改定の月数」は給付費の方式が「年度末の平均」の場合の項目です。削除してください。',
  'adjustment.slide': '0以上20%未満の毎年の調整率 (例: 0.9%) を指定してください。',
  'adjustment.notBalanced': 'スライド調整率と積立度合は、「均衡させる」が TRUE の場合だけ指定できます。',
  'adjustment.seeAccount': '{reason} 各年度の収支は FIXED_RATE_ACCOUNT で確認できます。',

  'agreement.termOverAmounts':
    '期間は{term}年ですが、金額は{count}年分です。各年の金額 (支払のない年は0) を指定するか、期間を短くしてください。',
  'agreement.columns': '{age}歳で{used}と{other}が合いません。正しい方の列だけを選択してください。',
  'agreement.needsUnitCost':
    '基礎年金拠出金の計算には、被保険者数のほかに「拠出金単価」の列が必要です。拠出金がなければ0を入力してください。',
  'agreement.needsInsured':
    '基礎年金拠出金の計算には、「拠出金単価」のほかに「第2号被保険者数」または「第3号被保険者数」の列が必要です。',
  'agreement.keyAndColumn': '「{key}」が表の上と表の中にあり、値が異なります。どちらか一方で指定してください。',
  'agreement.notGraduated': '「{header}」の列は補整できません。この列を除き、表を1つずつ指定してください。',

  'basis.ageDifference': '-30以上30以下の年数を指定してください。',
  'basis.whichDeaths': '「{heading}」の見出しは、加入中の死亡なら「死亡」、脱退後なら「脱退後死亡率」にしてください。',
  'basis.notATable':
    '表にはデータの行、年齢か勤続年数の列、脱退率・残存数・給与指数などの列が必要です。残存数、死亡率、改善率は年齢別だけです。ほかに「暦年」「ベースアップ率」の表と、「列名」「新規加入者の値」の表が使えます。',
  'basis.needsEntryAge': '将来加入者には0より大きい「加入年齢」が必要です。',
  'basis.empty': '項目も表もありません。脱退を見込まない場合は「脱退時期」だけを指定します。',
  'basis.groupTwice': '各グループの列は1つ、その他全員の列も1つまでにしてください。',
  'basis.blankOfGroup':
    'この項目はグループごとに値を指定してください。0は「ゼロ」、該当しなければ「いいえ」と書きます。',
  'basis.oneDate': 'すべてのグループで同じ日付にしてください。',
  'basis.blankMarried': '割合か、全員なら -、0なら「ゼロ」を指定してください。',

  'block.absent': '「{key}」がありません。項目名と値の行を追加してください。',
  'block.oneValue': '値は項目名の右隣に1つだけ指定してください。',
  'block.twice': '{row}行目: 項目 {key} が重複しています。1つにしてください。',
  'block.secondTable': '{row}行目: 同じ内容の2つ目の表です。1つにしてください。',

  'call.unknownArgument':
    '実行中のアドインが関数の一覧より古く、{place}番目の引数に対応していません。Excel を再起動してください。',
  'call.outOfMemory':
    'この計算に必要なメモリが足りません。範囲を複数の数式に分けるか、「pension-functions eval」コマンドを使ってください。',
  'call.cancelled': '計算が取り消されました。数式を入力し直すと再計算します。',
  'call.workerDied':
    'バックグラウンドの計算が停止しました。メモリ不足の可能性があります。数式を入力し直すか、範囲を複数の数式に分けるか、「pension-functions eval」コマンドを使ってください。',
  'call.needsWorker':
    'この規模の計算にはバックグラウンド処理が必要ですが、開始できませんでした。{reason}または範囲を複数の数式に分けてください。',
  'call.workerForbidden':
    'この Excel または Web サーバーが Web ワーカーを許可していません ({detail})。管理者にご相談ください。',
  'call.workerNotLoaded':
    'functions.js を Web ワーカーとして読み込めません。アドインのサーバーが稼働し、ワーカーを許可していることを確認して、数式を入力し直してください。',
  'call.workerOutdated': 'Excel が読み込んだ後にアドインが更新されました。Excel を再起動してください。',

  'cell.name': '名前を指定してください。',
  'cell.blank': '空白または0です。{advice}',
  'cell.found': '{cell} は使えません。{advice}',

  'census.missing': '式にはこの列の数値が必要です。',
  'census.columnTwice': '見出しが [{header}] の列が2つあります。どちらかの名前を変えてください。',
  'census.monthlyPay': '「{heading}」は月額です。制度に項目「給与の単位」を加え、「月額」と指定してください。',
  'census.yearlyPay': '「{heading}」は年額ですが、制度の「給与の単位」は月額です。',
  'census.markedMissing': '欠測です。数値を指定してください。',
  'census.pensionOfActive': '加入者に年金額があります。区分を受給者か待期者にしてください。',
  'census.empty': '見出しだけで、加入者の行がありません。',
  'census.countOrId':
    '{heading} は人数ともIDとも読めます。制度の「加入者データの見出し」「意味」の表で指定してください。',
  'census.exitNeedsDate':
    '加入者に退職日 {date} があります。比較のため基礎率に「計算基準日」を指定するか、行を削除してください。',
  'census.left':
    '退職者です。行を削除するか、区分を待期者か受給者にしてください。読み飛ばすには、制度に「加入者データのコード」「意味」の表を加えて「無視」と指定します。',
  'census.leftBy': '{found} とあり、退職者です。行を削除するか、区分を待期者か受給者にしてください。',
  'census.leftOn': '計算基準日までの {date} に退職しています。行を削除するか、区分を待期者か受給者にしてください。',
  'census.monthsDiffer': '{months}か月は、勤続{years}年の端数とも通算の月数とも合いません。',
  'census.died': '失権しています。行を削除するか、支給が続く場合は区分を遺族にしてください。',
  'census.notYen': '{heading} は円単位ではなく、限度額と比べられません。数値と見出しを円に直してください。',
  'census.otherFigure':
    '「{heading}」はそのまま使えません。基準日の1人あたりの値 (期間は年数、金額は所定の期間の額) に、数値と見出しを直してください。',
  'census.termOrGuarantee':
    '{heading} は終身年金の残存期間とも残存保証期間とも読めます。制度の「加入者データの見出し」「意味」の表で指定してください。',
  'census.unknownCode': '{error}独自のコードは、制度の「加入者データのコード」「意味」の表で指定できます。',
  'census.whichColumn':
    '{first} と {second} のどちらが「{what}」か分かりません。制度の「加入者データの見出し」「意味」の表で指定してください。',
  'census.startDate':
    '「{heading}」は読み取りません。「支給開始年齢」の列か、残りの年数を入れた「残存期間」の列を加えてください。制度の定めどおりに支給が始まるなら、制度の「加入者データの見出し」「意味」の表で、この見出しを「無視」と指定します。',
  'census.unknownHeader': '{error}使わない列は、制度の「加入者データの見出し」「意味」の表で「無視」と指定できます。',

  'check.accruedUnread': 'この列を使う給付が制度にないため、使いません。',
  'check.ageLimit':
    '脱退時期が期末のため、{before}歳の脱退者は{age}歳と数えられ、{age}歳の要件が1年早く働きます。「脱退時期」を期央にすることを検討してください。',
  'check.agrees': '加入者{rows}件のうち{agreed}件で、制度から計算した額と一致します。',
  'check.basis': '基礎率',
  'check.blankLimit':
    '{key}: {number}列目が空白のため、同じ種類の給付と違って、この給付には適用しません。それでよければ - と書いてください。',
  'check.compared': '制度から計算した要支給額と照合します。',
  'check.datesUnread': '基礎率に「計算基準日」がないため、使いません。',
  'check.differs': 'データは {stated}、制度からの計算は {ours} で、差は {difference} です。',
  'check.errorCell': 'セルがエラー値です。',
  'check.forLeavers': '加入者に退職者が含まれていないことの確認だけに使います。',
  'check.groupEmpty': '{where}のグループ「{name}」に該当者がいません。',
  'check.groupUnnamed': 'グループ「{name}」は{where}にないため、全員共通の内容だけを適用します。',
  'check.highRate': '{what}: {rate} は {percent}% です。{rate}% のつもりなら % を付けてください。',
  'check.idTwice': '{row}行目と同じIDです。両方とも計算します。',
  'check.idle': '{what}: この制度の計算には影響しません。',
  'check.idleEarned': '「期間帰属」が期間定額基準の間は、「発生済の給付額」を使いません。',
  'check.ignored': '制度の指定により、使いません。',
  'check.inFormula': '制度の式や表で使います。',
  'check.noHeader': '{number}列目は見出しがないため、使いません。',
  'check.noId': 'IDが空白です。',
  'check.noIds': '両方の加入者データにIDの列が必要です。',
  'check.noRates': '制度に{cause}の定めがありますが、基礎率にその脱退率がありません。',
  'check.noSuchColumn': '制度で意味を指定した見出しが、加入者データにありません。',
  'check.notYearEnd': '年度末年齢は次の3月31日の年齢ですが、計算基準日は {date} です。実際より高い年齢で計算します。',
  'check.notYet': '制度と基礎率の誤りを直すと確認します。',
  'check.nothingPaid': '基礎率に{cause}の脱退率がありますが、その給付はありません。',
  'check.passedOver': '計算には使いません。',
  'check.plan': '制度',
  'check.previous': '前年の加入者データ',
  'check.readAs': '「{what}」として読みます。',
  'check.rival':
    '「{what}」には「{other}」を使い、値の異なるこの列は使いません。制度の「加入者データの見出し」「意味」の表で選べます。',
  'check.mayHaveLeft': '{found} とあり、退職者や死亡者かもしれませんが、計算に含めます ({rows}行)。',
  'check.endUnread':
    'この列は使わず、制度の定めによる期間で計算します。異なる場合は、残りの年数を「{what}」の列に指定してください。',
  'check.noteUnread': '「{note}」は考慮せず、「{what}」として読みます。',
  'check.total': '上の行の合計と一致しますが、この行も計算に含めます。',
  'check.untried': '残り{rows}行は、これらのエラーを直すと確認します。',
  'check.unusedName': '「{name}」はどの項目や式でも使われていません。',
  'check.startUnread':
    'この列は使わず、制度の定めによる年齢から支給するものとして計算します。異なる場合は、その年齢を「{what}」の列に指定してください。',
  'check.earnedAhead':
    '給付「{name}」は「経過年数」とともに増えますが、経過年数は脱退時の値を使うため、将来の勤務に対する分も過去の勤務に帰属します。10*経過年数 は SUM_OF(10) と書くか、「発生済の給付額」を指定してください。',

  'date.ambiguous':
    '年月日の順序や元号コードはシステムごとに異なるため読めません。2025/4/1 や R7.4.1 と入力してください。',
  'date.unreal': '2025/4/1、20250401、令和7年4月1日 のような実在する日付を指定してください。',
  'date.year': '年だけのようです。2025/4/1 のように年月日を指定してください。',

  'delivery.brokenInput': '引数に {code} があります。その参照または名前を修正してください。',
  'delivery.seeFirst': '先頭のエラーを参照。',
  'delivery.tooLargeForWeb':
    'この結果 ({rows}行) は、Web 版 Excel が受け取れる {megabytes} MB を超えます。範囲を複数の数式に分けるか、デスクトップ版 Excel で開いてください。',

  'details.shape': '制度で使う見出しとその値を、2行か2列で指定してください。',
  'details.differ': '{what}が引数の値と異なります。',

  'entrants.needsAge': '加入年齢: この引数か基礎率で指定してください。',
  'entrants.agesDiffer':
    '加入年齢: グループごとに異なります。この引数で指定するか、1つのグループの加入者データを指定してください。',
  'entrants.none': '新規加入の倍率: 基礎率に「加入年齢」がありません。',

  'experience.oneMemberARow': '各行は、IDと年齢のある加入者1人にしてください。',
  'experience.noSeries': '1列の数値か、年齢別または勤続年数別の脱退率・給与指数・qx の表を指定してください。',
  'experience.needsSex': '男女別: 「性別」の列が必要です。',
  'experience.needsGroup': '各年の加入者: 基礎率にグループ ({names}) があるため、各行に「グループ」が必要です。',

  'funding.oneYear': '現価の表には2年分以上の行が必要です。',
  'funding.twoFunds': '積立金: 現価のブロックにも別の積立金があります。どちらか一方で指定してください。',
  'funding.needsMemberValue': '現価: 加入者掛金があるため「{key}」も必要です。なければ0を入力してください。',
  'funding.needsEntrants':
    '現価: この財政方式には「{key}」が必要ですが、ないか0です。基礎率に「加入年齢」を指定してください。',
  'funding.needsValue':
    '現価: この財政方式には「{key}」が必要ですが、ないか0です。入力するか、VALUATION の「全方式」を指定してください。',
  'funding.oneTable': '「{key}」は、第1年度から始まる1つの表で指定してください。',
  'funding.twoStarts':
    '{first}年度から始まる表と{second}年度から始まる表があります。どの表も予測の初年度から始めてください。',

  'heading.notYearly':
    '「{heading}」は月または日の単位です。期間は年単位、金額は年額に換算し、見出しも直してください。',

  'insurance.notAmount': '金額で指定してください。保険金 {sum} に対する率なら {amount} です。',
  'insurance.wholeTerm': '整数の年数または「終身」を指定してください。',
  'insurance.deathBenefitTwice': '死亡保険金は、項目か、第1保険年度からの表のどちらか1つで指定してください。',
  'insurance.secondLife': '2人目には生命表2と年齢2の両方が必要です。',

  'interest.curveForRate':
    'この関数にはスポットレートの表ではなく単一の利率を指定してください。SINGLE_RATE で求められます。',

  'life.noFigures': '表に数値がありません。',
  'life.noRates':
    '死亡率 (qx) か生存数 (lx) の列がありません。組込みの表の名前、年齢と死亡率の2列、または見出し付きの表を指定してください。複数の列から選ぶには CHOOSE_TABLE を使います。',
  'life.unknownColumn': '{first} から減っていく数値が qx、px、lx のどれか分かりません。見出しを付けてください。',
  'life.offLaw': '{age}歳の死亡率が上の死亡法則と合いません。法則の行を除いて選択してください。',
  'life.unknownTable': 'JP23M、JP23F、SULT、ILT、または年齢と qx か lx の範囲を指定してください。',
  'life.firstDuration': '経過年数が{first}から始まっています。0か1から指定してください。',
  'life.idleSpouse': '配偶者が指定されていますが、給付形態に「配偶者の給付割合」がありません。',
  'life.needsAge': '年齢: 生命表を指定するときは年齢も必要です。',
  'life.needsTable':
    '生命表: 年齢や方法を指定するときは "JP23M" などの生命表も必要です。確定年金ならすべて省略します。',
  'life.unevenLives':
    '生命表が{tables}個、年齢が{ages}個です。年齢は{most}個まで、生命表は1つか同じ個数にしてください。',
  'life.finalPayment': '死亡時の精算: 死亡によって開始・増額する年金には指定できません。',

  'number.change': '3% や 0.03 のように、-100% 以上 100% 以下の変化率を指定してください。',
  'number.ambiguousComma': 'カンマの意味が曖昧です。小数点はピリオド、カンマは3桁区切りだけに使ってください。',
  'number.notANumber': '数値を指定してください。',
  'number.integer': '{least}以上{most}以下の整数を指定してください。',
  'number.nonNegative': '0以上の数値を指定してください。',
  'number.positive': '0より大きい数値を指定してください。',
  'number.multiplier': '0より大きく20未満の乗率を指定してください。84パーセントなら 84% または 0.84 と入力します。',
  'number.proportion': '0.2 や 20% のように、0以上1以下の割合を指定してください。',
  'number.rate':
    '率は -100% 超 100% 未満です。{percent}パーセントなら {percent}% または {fraction} と入力してください。',
  'number.wholeYears': '整数の年数を指定してください。',
  'number.term': '年数または「終身」を指定してください。',
  'number.age': '0以上{most}以下の年齢を指定してください。',
  'number.years': '0以上{most}以下の年数を指定してください。',
  'number.months': '0以上12以下の月数を指定してください。',

  'pick.repeatedKey': '項目: {key} が{count}か所にあります。1か所だけ含む範囲を選択してください。',
  'pick.noLabels': '項目名や見出しを含む範囲を指定してください。',
  'pick.noSuchKey': '項目: {key} はありません。指定できる項目: {labels}。',
  'pick.unknownKey': '項目: {key} はありません。「{guess}」ではありませんか。',

  'place.item': '{item}番目',
  'place.row': '{row}行目',
  'place.block': 'ブロック',
  'place.cellOf': '{argument}の{row}行目{column}列目',
  'place.rowOf': '{argument}の{row}行目',
  'place.columnOf': '{argument}の{column}列目',
  'place.year': '年度',
  'place.yearsOn': '経過年数',
  'place.policyYear': '保険年度',
  'place.column': '列',
  'place.age': '年齢',
  'place.key': '{row}行目の{key}',
  'place.benefit': '給付{number}',
  'place.within': '{outer}: {inner}',
  'place.census': '加入者データ',
  'place.details': '加入者の明細',
  'place.cell': '{row}の{column}',
  'place.columnAt': '{at}列目{who}',
  'place.rowAt': '{at}行目{who}',
  'place.header': '見出し',
  'place.snapshots': '各年の加入者',
  'place.opening': '期首残高',
  'place.accounts': '決算数値',

  'plan.change': '-30% のように、-100% 以上の変化率を指定してください。',
  'plan.blankCategory': '表の区分の列は、すべての行に入力してください。区分が0なら文字列として入力します。',
  'plan.componentName': '算定要素の名前は文字で始め、文字・数字・下線だけで書いてください。',
  'plan.blankComponent': '算定要素の名前の右隣に、式か数値を指定してください。',
  'plan.nameTwice': '「{name}」が2つあります。どちらかの名前を変えてください。',
  'plan.notATable':
    '{row}行目: {found} は項目名ではなく、年齢・勤続年数・[加入者データの見出し] の列を持つ表の見出しでもありません。',
  'plan.noAgeFactors': '見出しが「年齢」「乗率」の表を指定してください。',
  'plan.blankMultiple': '支給率を指定してください。1倍なら - と書きます。',
  'plan.blankFactor': '調整しないなら 1 か - を、支給しないなら「支給事由」から外してください。',
  'plan.blank.unitPrice': '他の給付には指定があります。この給付の単価か、1なら - を指定してください。',
  'plan.blank.pointsPerYear':
    '他の給付には指定があります。この給付のポイントか、給与の列が年間ポイントなら - を指定してください。',
  'plan.blank.interestCredit': '他の給付には指定があります。この給付の率か、0% なら「ゼロ」を指定してください。',
  'plan.blankConversion': '金額が年金額そのものなら「なし」、0% なら「ゼロ」と書いてください。',
  'plan.blankContribution': '他のグループには指定があります。グループごとに率か「なし」を指定してください。',
  'plan.oneValue': 'この項目は制度全体で1つの値にしてください。変える場合は「グループ」の行を加えます。',
  'plan.oneValueAGroup': 'この項目はグループごとに1つの値にしてください。',
  'plan.bandWords': '「5年以上10年未満」の形か、その行が始まるまでの満年数 (6年目からなら 5) を書いてください。',
  'plan.band': '区分は短い順に並べてください。',

  'policy.share': '0より大きく1以下の割合 (例: 20%) を指定してください。指定しない場合は - にします。',
  'policy.cap': '給与総額に対する0より大きい率 (例: 25%) を指定してください。上限がなければ - にします。',

  'publicPension.gradeFactor': '1 (2級) 以上の倍率を指定してください。1級は1.25です。',
  'publicPension.partOverWhole': '従前額保障の人数・金額や昭和36年4月前の期間が、全体を超えています。',
  'publicPension.protectedTogether': '従前額保障の人数、従前額、本来額は3つとも指定してください。',
  'publicPension.basicPart': '基礎年金相当は、厚生年金相当と職域の合計より小さくしてください。',
  'publicPension.blankSurvival': '年度末までの残存率が空白か0です。全行に指定するか、列を除いてください。',
  'publicPension.tooManyYears': '1,000年分までにしてください。',
  'publicPension.months': '0以上1200以下の月数を指定してください。',
  'publicPension.kindOfAward': '遺族には有子割合が必要です。障害には指定できず、退職に公務はありません。',
  'publicPension.strayYear': '{year}年度は推計期間 ({first}～{last}年度) の外です。',
  'publicPension.step': '0.354ポイントなら 0.354% または 0.00354 と入力してください。',
  'publicPension.seeAccount': '{reason}推移は FINITE_BALANCE_ACCOUNT で確認できます。',
  'publicPension.needsRule': '給付ルール: この年金には「{key}」が必要です。金額は0なら適用なしです。',
  'publicPension.accrualRate': '5.481/1000 や 0.005481 のような乗率を指定してください。',

  'range.notAList': '{rows}行{columns}列の範囲です。1行または1列を指定してください。',
  'range.noMatrixHeader':
    '経過年数または暦年の見出し行がありません。左端に年齢、上端に整数の見出しがある範囲を選択してください。',
  'range.tooLarge': '{cells}セルあります。上限は{limit}セルです。列全体ではなくデータの範囲を選択してください。',
  'range.omitted': 'この引数は省略できません。',
  'range.uneven':
    '{first}は{firstSize}{unit}、{second}は{secondSize}{unit}です。同じ長さの範囲か、列と行の組合せを指定してください。',
  'range.rows': '行',
  'range.columns': '列',
  'range.repeated': '{what} {key} が重複しています。1つにしてください。',
  'range.missing': '{what} {key} がありません。途中を抜かさずに指定してください。',
  'range.manyErrors':
    '{limit}個を超える要素がエラーになります。1つだけ計算して原因を確かめ、データの範囲だけを選択してください。',

  'result.tooLarge': '結果が{rows}行{columns}列になります。上限は{limit}セルです。範囲を分けてください。',
  'result.notFinite': 'この入力では結果が有限の値になりません。0での除算や、桁違いの金額・率がないか確認してください。',
  'result.noRows': '表示する行がありません。',

  'risk.weight': '積立金に対する割合 (例: 40% または 0.4) を指定してください。',
  'risk.correlation': '-1 以上 1 以下の相関係数を指定してください。',
  'risk.volatility': '0以上1未満の標準偏差 (例: 12% または 0.12) を指定してください。',
  'risk.rateVolatility': '短期金利の年あたりの変動幅 (10%以下。例: 0.5%) を指定してください。',
  'risk.meanReversion': '0以上3以下の年あたりの速度 (例: 0.1) を指定してください。',
  'risk.priceOfRisk': '標準偏差1あたりの超過収益率 (-2 以上 2 以下。例: 0.15) を指定してください。',
  'risk.bondTerm': '1年以上100年以下の期間を指定してください。1年は短期資産にあたります。',
  'risk.target': '0以上5以下の積立比率 (例: 90%) を指定してください。',
  'risk.fundedRatio': '0より大きく5以下の積立比率 (例: 90%) を指定してください。',
  'risk.confidence': '50%以上100%未満の水準 (例: 95%) を指定してください。',
  'risk.spotTerm': '0より大きく100年以下の期間を指定してください。',
  'risk.strangeColumn': '{heading} の列に数値がありますが、見出しにも資産の名前 ({names}) にも一致しません。',
  'risk.nameTwice': '「{name}」が重複しています。1つにするか、名前を変えてください。',
  'risk.tableTwice': '見出しが「{header}」の表が2つあります。1つにしてください。',
  'risk.tooManyHoldings': '1つの表の資産または割引債は{most}個までです。',
  'risk.noCorrelations': '「{name}」の相関係数の列がありません。その名前を見出しにした列を加えてください。',
  'risk.obligationWeight': '債務に構成比は指定できません。その大きさは積立比率で決まります。',
  'risk.oneCurve':
    '金利には、見出しが「期間」「利率」の表か、「短期金利」と「平均回帰水準」のどちらか一方が必要です。「補間」「補外」は表にだけ使えます。',
  'risk.curveTable': '{row}行目からのスポットレートの表',
  'risk.emptyMarket':
    '資産がありません。見出しが「資産」「構成比」「期待収益率」「標準偏差」の表か、「試行」「年度」「運用利回り」の表を指定してください。',
  'risk.missingTrial': '試行{trial}がありません。試行には 1, 2, 3, … と番号を付けてください。',
  'risk.pathStart': '年度は1から始めてください。',
  'risk.trial': '試行{trial}',
  'risk.pathsAlone': '経路の表は、他の表や項目と一緒には指定できません。',
  'risk.needsModel': 'この関数には資産やスポットレートの表が必要で、経路の表は使えません。',
  'risk.needsRates':
    '市場: 金利がありません。スポットレートの表と「平均回帰速度」「金利の標準偏差」を指定してください。',
  'risk.weightsBeside': '構成比: 経路の表や年度別の構成比がある場合は指定できません。省略してください。',

  'statutory.ratiosReversed': '「低い方の積立比率」が「高い方の積立比率」を超えています。',
  'statutory.ratio': '1.05 や 105% のような比率を指定してください。',

  'table.empty': '見出しだけで、データの行がありません。',
  'table.noHeader': '見出し「{headers}」がありません。見出し行を含めて表を選択してください。',
  'table.subtotal': 'データの途中に合計や平均の行があります。削除するか、名前を変えてください。',
  'table.twice': '「{what}」の列が2つあります (2つ目は {second})。1つにしてください。',
  'table.units': '見出しの金額の単位 ({units}) が揃っていません。単位を1つにしてください。',
  'table.whoseUnit': '{title} が「{what}」の単位か分かりません。単位を見出しに書くか、その行を範囲から外してください。',

  'tables.inRow': '{line}行目の{column}',
  'tables.inColumn': '{line}列目の{column}',
  'tables.groupedAges': '年齢が階級になっています。各歳別の表を指定してください。',
  'tables.needsAges': '年齢がありません。死亡率の隣の年齢の列も含めて選択してください。',
  'tables.otherQuantity':
    '死亡率 (qx) も生存数 (lx) もありません。{heading} は別の量です。1年間の死亡確率か生存数を指定してください。',
  'tables.doubtfulUnit': '{title} が率の単位か分かりません。単位を見出しに書くか、その行を範囲から外してください。',
  'tables.unevenLine':
    '{line}行目の数値は{found}個ですが、最初の行は{width}個です。値のない箇所には - を入れ、数値の途中に空白を入れないでください。',
  'tables.several': '生命表が{count}個あります ({names})。1つだけ選択するか、CHOOSE_TABLE で指定してください。',
  'tables.noChoice':
    '選ぶ表: 「{wanted}」に該当する表は{count}個です。次のうち1つの語句か番号を指定してください: {names}。',
  'tables.noneToChoose': '生命表が見つかりません。「年齢」「死亡率」などの見出しを含めて選択してください。',
  'tables.openAge': '{age}歳の平均余命が{expectation}年になることはありません。最後の行を確認してください。',

  'word.exitRates': '脱退率の種類',
  'word.mortality': '脱退後の死亡率',
  'word.improvement': '改善率',
  'word.blank': '(空白)',
  'word.total': '合計',
  'word.oneOf': '指定できる値: {words}。',
  'word.slip': '「{guess}」ではありませんか。',
  'word.slipOrOneOf': '「{guess}」ではありませんか。指定できる値: {words}。',
  'word.ageByService': '年齢 / 勤続年数',

  'words.twice': '「{word}」の意味が2つあります。1つにしてください。',
};
