import type { en } from './en';

export const ja: Record<keyof typeof en, string> = {
  'file.tooLarge': 'ファイルが{size} MBあります。上限は{limit} MBです。',
  'file.notAWorkbook':
    '.xlsx ブックとして読めません。.xls 形式やパスワード付きの場合は、通常の .xlsx で保存し直してください。',
  'file.unzipsTooLarge': 'ブックの展開後の大きさが上限の{limit} MBを超えています。',
  'file.damagedXml': 'XMLが{line}行目で壊れているか、途中で切れています。',
};
