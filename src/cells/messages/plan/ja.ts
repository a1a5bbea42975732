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
  'basis.hasGroups': 'グループごとに異なります。1つのグループの基礎率と加入者を指定してください。',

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
} as const;
