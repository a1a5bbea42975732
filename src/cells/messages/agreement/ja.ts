import type { en } from './en';

export const ja: Record<keyof typeof en, string> = {
  'agreement.termOverAmounts':
    '期間は{term}年ですが、金額は{count}年分です。各年の金額 (支払のない年は0) を指定するか、期間を短くしてください。',
  'agreement.columns': '{age}歳で{used}と{other}が合いません。正しい方の列だけを選択してください。',
  'agreement.needsUnitCost':
    '基礎年金拠出金の計算には、被保険者数のほかに「拠出金単価」の列が必要です。拠出金がなければ0を入力してください。',
  'agreement.needsInsured':
    '基礎年金拠出金の計算には、「拠出金単価」のほかに「第2号被保険者数」または「第3号被保険者数」の列が必要です。',
  'agreement.keyAndColumn': '「{key}」が表の上と表の中にあり、値が異なります。どちらか一方で指定してください。',
  'agreement.notGraduated': '「{header}」の列は補整できません。この列を除き、表を1つずつ指定してください。',
};
