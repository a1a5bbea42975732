import type { en } from './en';

export const ja: Record<keyof typeof en, string> = {
  'cell.name': '名前を指定してください。',
  'cell.blank': '空白または0です。{advice}',
  'cell.found': '{cell} は使えません。{advice}',

  'experience.oneMemberARow': '各行は、IDと年齢のある加入者1人にしてください。',
  'experience.noSeries': '1列の数値か、年齢別または勤続年数別の脱退率・給与指数・qx の表を指定してください。',
  'experience.needsSex': '男女別: 「性別」の列が必要です。',

  'funding.oneYear': '現価の表には2年分以上の行が必要です。',
  'funding.twoFunds': '積立金: 現価のブロックにも別の積立金があります。どちらか一方で指定してください。',
  'funding.needsMemberValue': '現価: 加入者掛金があるため「{key}」も必要です。なければ0を入力してください。',
  'funding.needsEntrants':
    '現価: この財政方式には「{key}」が必要ですが、ないか0です。基礎率に「加入年齢」を指定してください。',
  'funding.needsValue':
    '現価: この財政方式には「{key}」が必要ですが、ないか0です。入力するか、VALUATION の「全方式」を指定してください。',
  'funding.oneTable': '「{key}」は、第1年度から始まる1つの表で指定してください。',

  'insurance.wholeTerm': '整数の年数または「終身」を指定してください。',
  'insurance.deathBenefitTwice': '死亡保険金は、項目か、第1保険年度からの表のどちらか1つで指定してください。',
  'insurance.secondLife': '2人目には生命表2と年齢2の両方が必要です。',

  'interest.curveForRate':
    'この関数にはスポットレートの表ではなく単一の利率を指定してください。SINGLE_RATE で求められます。',

  'life.noFigures': '表に数値がありません。',
  'life.columnsDisagree': '{age}歳で死亡率と生存数が合いません。正しい方の列だけを選択してください。',
  'life.noRates':
    '死亡率 (qx) か生存数 (lx) の列がありません。組込みの表の名前、年齢と死亡率の2列、または見出し付きの表を指定してください。',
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

  'publicPension.gradeFactor': '1 (2級) 以上の倍率を指定してください。1級は1.25です。',
  'publicPension.monthsOfYear': '0以上12以下の月数を指定してください。',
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

  'statutory.ratiosReversed': '「低い方の積立比率」が「高い方の積立比率」を超えています。',
  'statutory.ratio': '1.05 や 105% のような比率を指定してください。',
};
