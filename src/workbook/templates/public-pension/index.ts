import type { Template } from '../../template';
import { Wording } from '../wording';
import { assumptionsSheet, awardsSheet, membersSheet, pensionsSheet } from './inputs';
import { fixedRateSheet, projectionSheet, rateSheet } from './results';

export const publicPension: Template = {
  id: 'public-pension',
  title: { en: 'Public pension', ja: '共済年金' },
  summary: {
    en: 'From members and new awards to the finite-balance contribution rate, for 2010 to 2105, on made-up figures.',
    ja: '組合員と新規裁定から有限均衡方式の保険料率まで。2010～2105年度を架空の数値で計算します。',
  },
  sheets: (language) =>
    [rateSheet, membersSheet, awardsSheet, pensionsSheet, assumptionsSheet, projectionSheet, fixedRateSheet].map(
      (make) => make(new Wording(language)),
    ),
};
