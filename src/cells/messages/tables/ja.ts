import type { en } from './en';

export const ja: Record<keyof typeof en, string> = {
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
};
