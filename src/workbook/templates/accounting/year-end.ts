import type { Template } from '../../template';
import { planInputSheets } from '../plan-inputs';
import { Wording } from '../wording';
import { accountsSheet, openingSheet } from './inputs';
import { disclosuresSheet, ias19Sheet, notesSheet } from './notes';
import { obligationSheet } from './obligation';
import { closingSheet, forecastSheet, journalSheet, layersSheet, summarySheet, worksheetSheet } from './statements';

export const accounting: Template = {
  id: 'accounting',
  title: { en: 'Accounting', ja: '退職給付会計' },
  summary: {
    en: "The year end, from a census to the worksheet, the journal entries, the notes and next year's expense, under Japanese GAAP and IAS 19.",
    ja: '加入者データからワークシート、仕訳、注記、翌期の費用までの決算一式。日本基準と IAS 第19号に対応します。',
  },
  sheets: (language) => {
    const w = new Wording(language);
    return [
      accountsSheet(w),
      openingSheet(w),
      disclosuresSheet(w),
      summarySheet(w),
      worksheetSheet(w),
      layersSheet(w),
      journalSheet(w),
      notesSheet(w, 'consolidated'),
      notesSheet(w, 'separate'),
      ias19Sheet(w),
      forecastSheet(w),
      closingSheet(w),
      obligationSheet(w),
      ...planInputSheets(w),
    ];
  },
};
