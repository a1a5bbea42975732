import type { Text } from '../../core/errors';
import { subjects } from '../../functions/catalogue';

export interface Part {
  readonly title: Text;
  /** Pages by name, in order. `*` stands for those that no part names, and a name that no page has is passed over. */
  readonly pages: readonly string[];
}

/** The manual's menu. */
export const PARTS: readonly Part[] = [
  { title: { en: 'Getting started', ja: 'はじめに' }, pages: ['index', 'install', 'first-valuation', 'pane'] },
  {
    title: { en: 'By task', ja: '業務別の手引き' },
    pages: [
      'preparing-a-census',
      'setting-assumptions',
      'closing-a-year',
      'recalculating-contributions',
      'accounting-year-end',
      'measuring-risk',
      'pricing',
      'projecting-a-public-pension',
      'cookbook',
    ],
  },
  {
    title: { en: 'Writing the inputs', ja: '入力の書き方' },
    pages: ['plan', 'formulas', 'basis', 'census', 'checking-data', 'life-tables', 'blocks'],
  },
  {
    title: { en: 'Subjects', ja: '分野別の解説' },
    pages: [
      'conventions',
      'valuation',
      'practice',
      'statutory',
      'accounting',
      'projection',
      'risk',
      'public-pension',
      '*',
    ],
  },
  {
    title: { en: 'Functions', ja: '関数' },
    pages: ['reference/README', ...subjects.map(({ id }) => `reference/${id}`), 'reference/words'],
  },
  { title: { en: 'Without Excel', ja: 'Excel を使わずに' }, pages: ['commands', 'library', 'api/README'] },
  {
    title: { en: 'The project', ja: 'プロジェクト' },
    pages: ['limits', 'testing', 'CHANGELOG', 'architecture', 'CONTRIBUTING'],
  },
];

/** The names of the pages in each part. The API's pages are reached from their own index. */
export function menuOf(names: readonly string[]): Part[] {
  const named = PARTS.flatMap(({ pages }) => pages);
  const others = names.filter((name) => !named.includes(name) && !name.startsWith('api/')).sort();
  return PARTS.map(({ title, pages }) => ({
    title,
    pages: pages.flatMap((page) => (page === '*' ? others : names.includes(page) ? page : [])),
  })).filter(({ pages }) => pages.length > 0);
}
