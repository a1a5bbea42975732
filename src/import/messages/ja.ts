import type { en } from './en';

export const ja: Record<keyof typeof en, string> = {
  'import.ambiguousComma':
    '「{figure}」のカンマが小数点か桁区切りか分かりません。小数点はピリオド、桁区切りなしで保存し直してください。',
  'import.openQuote': '{row}行目: 引用符が閉じていません。',
  'import.longRow': '{row}行目の項目数が見出しより多くなっています。カンマを含む項目は引用符で囲んでください。',
  'import.manyCells': 'セルが{limit}個を超えています。不要な列を除くか、ファイルを分けてください。',
  'import.noCells': 'ファイルが空です。',
  'import.notRows': 'セルの配列を行ごとに並べた配列を指定してください。',
  'import.notACell':
    '{row}行{column}列: {found} があります。数値か文字列を指定してください。日付は "2025-04-01" と書きます。',
  'import.notText': '{encoding} のテキストとして読めません。CSV、XTbML、.xlsx のファイルを指定してください。',
  'import.strayByte':
    'UTF-8 のファイルですが、{line}行目に UTF-8 でないバイトがあります。その行を修正するか、UTF-8 で保存し直してください。',
  'import.unknownEncoding':
    '見出しを UTF-8、UTF-16、Shift_JIS、Windows-1252 のどの文字コードでも読めません。UTF-8 で保存し直してください。',
  'import.date1904': 'このブックの日付は1904年起点です。日付のシリアル値には1,462を足して使ってください。',
  'import.largeSheet': 'シート「{sheet}」が{limit}セルを超えています。',
  'import.unsavedValues': 'シート「{sheet}」に値が保存されていない数式があります。Excel で保存し直してください。',
  'import.noTable': 'このファイルに数値の表が見つかりません。',
  'import.comment': 'ファイルの注記: {comment}',
  'import.forces': '脱退力は率ではありません。基礎率ではこの見出しを脱退力として読みます。',
  'import.yields': 'これは利付国債の利回りで、スポットレートではありません。',
  'import.centralRates': '中央死亡率は死亡確率ではないため、生命表としては読みません。',
  'import.largeTable': '表が{limit}セルを超えています。',
  'import.strayField': '{member}人目の項目数が見出しより多くなっています。',
  'import.noFigure': '年齢 {age} の値がありません。',
  'import.notARate': '年齢 {age} の値 {found} は数値ではありません。',
  'import.divided': 'ファイルの単位に従い、率を{divisor}で割りました。',
  'import.disagree': 'ファイルの生存数は死亡率と合っていません。死亡率のほうを取り込みました。',
  'import.carriedOn':
    '最後の行は{age}歳以上の値です。その平均余命 {expectation} 年に合う一定の死亡率で、表を延長しました。',
  'import.closed':
    '最後の行は{age}歳以上の値ですが、平均余命がありません。その年齢に達した人は1年以内に死亡するものとします。',
  'import.notANumber': '数値のはずの箇所に「{found}」があります。',
  'import.repeated': '年齢、経過年数または暦年が重複しています。',
  'import.largeMatrix': '表の行または列が1,000を超えています。',
  'import.axes': '表が空か、軸が3つ以上あります。',
  'import.notXtbml': 'この XML は XTbML 形式の表ではありません。',
  'import.bySelection': '各行の年齢は加入年齢として読みました。',
  'import.byAttained': 'ファイルの行は到達年齢別です。SELECT_TABLE に合わせて加入年齢別に並べ替えました。',
  'import.whichAge':
    '各行の年齢が加入年齢 (q[x]+t) か到達年齢 (q[x-t]+t) か、ファイルからは分かりません。表の出典で確認してください。',
};
