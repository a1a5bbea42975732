import type { en } from './en';

export const ja: Record<keyof typeof en, string> = {
  'delivery.brokenInput': '引数に {code} があります。その参照または名前を修正してください。',
  'delivery.seeFirst': '先頭のエラーを参照。',
  'delivery.tooLargeForWeb':
    'この結果 ({rows}行) は、Web 版 Excel が受け取れる {megabytes} MB を超えます。範囲を複数の数式に分けるか、デスクトップ版 Excel で開いてください。',
};
