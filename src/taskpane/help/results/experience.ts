import { type Both, columns, described, type Results } from './explained';

const EXPOSURE: Both = [
  'The members who were in service at the start of a year, added over the years',
  '各年度の期初の加入者数の合計',
];

export const EXPERIENCE: Results = {
  CRUDE_RATES: columns('basis table headers', {
    age: ['The whole age; or service, when the rates go by that', '満年齢。勤続年数別の場合は勤続年数'],
    sex: ['Where the rates go by sex: the sex', '男女別の場合: 性別'],
    withdrawal: [
      'Withdrawals over the exposure, or a dash where nobody was exposed. Each other cause that occurs has a like column',
      '中途脱退者数 / 経過者数。経過者がいなければ「-」。ほかの事由も、実績があれば同様の列が付きます',
    ],
    exposure: EXPOSURE,
    exits: [
      'Those of them who left within the year, by any cause but reaching the retirement age',
      'そのうち1年以内に脱退した人数 (定年到達を除く)',
    ],
  }),
  ACTUAL_EXPECTED: columns('actual against expected headers', {
    age: [
      'The whole age; or service, when the study goes by that. The last row is the total',
      '満年齢。勤続年数別の場合は勤続年数。最後の行は合計',
    ],
    exposure: EXPOSURE,
    actual: ['The exits that happened', '実際の脱退者数'],
    expected: ['The exits that the basis expects', '基礎率による脱退者数'],
    ratio: ['Actual over expected', '実績 / 予定'],
  }),
  PAY_SCALE: columns('basis table headers', {
    age: ['The whole age', '満年齢'],
    payScale: ['Smoothed mean pay, over that at the base age', '補整した平均給与の、基準年齢の値に対する比'],
    meanPay: [
      'The mean pay before smoothing. It is empty at an age with no members',
      '補整前の平均給与。加入者のいない年齢では空欄',
    ],
    exposure: ['The number of members of that age', 'その年齢の加入者数'],
  }),
  GRADUATE: described([
    'A column of figures gives a column of smoothed figures in the same order, with no heading. A table gives a table of smoothed rates by age or service.',
    '数値の列を渡すと、補整後の数値を同じ順の1列で返します。見出しはありません。表を渡すと、年齢別または勤続年数別の補整後の率の表を返します。',
  ]),
};
