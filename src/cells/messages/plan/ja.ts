export const ja = {
  'basis.ageDifference': '-30以上30以下の年数を指定してください。',
  'basis.notATable':
    '表にはデータの行、年齢か勤続年数の列、脱退率・残存数・給与指数などの列が必要です。残存数、死亡率、改善率は年齢別だけです。ほかに「暦年」「ベースアップ率」の表と、「列名」「新規加入者の値」の表が使えます。',
  'basis.needsEntryAge': '将来加入者には0より大きい「加入年齢」が必要です。',
  'basis.empty': '項目も表もありません。脱退を見込まない場合は「脱退時期」だけを指定します。',
  'basis.groupTwice': '各グループの列は1つ、その他全員の列も1つまでにしてください。',
  'basis.blankOfGroup':
    'この項目はグループごとに値を指定してください。0は「ゼロ」、該当しなければ「いいえ」と書きます。',
  'basis.oneDate': 'すべてのグループで同じ日付にしてください。',
  'basis.blankMarried': '割合か、全員なら -、0なら「ゼロ」を指定してください。',

  'census.missing': '式にはこの列の数値が必要です。',
  'census.columnTwice': '見出しが [{header}] の列が2つあります。どちらかの名前を変えてください。',
  'census.monthlyPay': '「{heading}」は月額です。制度に項目「給与の単位」を加え、「月額」と指定してください。',
  'census.yearlyPay': '「{heading}」は年額ですが、制度の「給与の単位」は月額です。',
  'census.markedMissing': '欠測です。数値を指定してください。',
  'census.pensionOfActive': '加入者に年金額があります。区分を受給者か待期者にしてください。',
  'census.empty': '見出しだけで、加入者の行がありません。',

  'details.shape': '制度で使う見出しとその値を、2行か2列で指定してください。',
  'details.differ': '{what}が引数の値と異なります。',

  'entrants.needsAge': '加入年齢: この引数か基礎率で指定してください。',
  'entrants.agesDiffer':
    '加入年齢: グループごとに異なります。この引数で指定するか、1つのグループの加入者データを指定してください。',
  'entrants.none': '新規加入の倍率: 基礎率に「加入年齢」がありません。',

  'heading.notYearly':
    '「{heading}」は月または日の単位です。期間は年単位、金額は年額に換算し、見出しも直してください。',

  'place.key': '{row}行目の{key}',
  'place.tableRow': '{row}行目',
  'place.benefit': '給付{number}',
  'place.within': '{outer}: {inner}',
  'place.census': '加入者データ',
  'place.details': '加入者の明細',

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

  'word.exitRates': '脱退率の種類',
  'word.mortality': '脱退後の死亡率',
  'word.improvement': '改善率',
  'word.blank': '(空白)',
  'word.total': '合計',

  'block.absent': '「{key}」がありません。項目名と値の行を追加してください。',
  'block.oneValue': '値は項目名の右隣に1つだけ指定してください。',
  'block.twice': '{row}行目: 項目 {key} が重複しています。1つにしてください。',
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
  'census.yearsLeft': 'この列は使えません。残りの年数を「{what}」の列に指定してください。',
  'census.termOrGuarantee':
    '{heading} は終身年金の残存期間とも残存保証期間とも読めます。制度の「加入者データの見出し」「意味」の表で指定してください。',
  'census.unknownCode': '{error}独自のコードは、制度の「加入者データのコード」「意味」の表で指定できます。',
  'census.whichColumn':
    '{first} と {second} のどちらが「{what}」か分かりません。制度の「加入者データの見出し」「意味」の表で指定してください。',
  'date.ambiguous':
    '年月日の順序や元号コードはシステムごとに異なるため読めません。2025/4/1 や R7.4.1 と入力してください。',
  'date.unreal': '2025/4/1、20250401、令和7年4月1日 のような実在する日付を指定してください。',
  'date.year': '年だけのようです。2025/4/1 のように年月日を指定してください。',
  'place.cell': '{row}の{column}',
  'place.columnOf': '{at}列目{who}',
  'place.rowOf': '{at}行目{who}',
  'place.header': '見出し',
  'plan.band': '区分は短い順に並べてください。',
  'table.empty': '見出しだけで、データの行がありません。',
  'table.noHeader': '見出し「{headers}」がありません。見出し行を含めて表を選択してください。',
  'table.subtotal': 'データの途中に合計や平均の行があります。削除するか、名前を変えてください。',
  'table.twice': '「{what}」の列が2つあります (2つ目は {second})。1つにしてください。',
  'table.units': '見出しの金額の単位 ({units}) が揃っていません。単位を1つにしてください。',
  'table.whoseUnit': '{title} が「{what}」の単位か分かりません。単位を見出しに書くか、その行を範囲から外してください。',
  'word.oneOf': '指定できる値: {words}。',
  'word.slip': '「{guess}」ではありませんか。',
  'word.slipOrOneOf': '「{guess}」ではありませんか。指定できる値: {words}。',
  'words.twice': '「{word}」の意味が2つあります。1つにしてください。',

  'experience.needsGroup': '各年の加入者: 基礎率にグループ ({names}) があるため、各行に「グループ」が必要です。',

  'place.snapshots': '各年の加入者',

  'word.ageByService': '年齢 / 勤続年数',
} as const;
