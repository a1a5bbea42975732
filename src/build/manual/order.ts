import type { Text } from '../../core/errors';
import { subjects } from '../../functions/catalogue';

export interface Part {
  readonly title: Text;
  /** Pages by name, in order. `*` stands for any text, and a name that no page has is passed over. */
  readonly pages: readonly string[];
}

/** The manual's menu. A page goes where it is named in full, or else under the first pattern that fits it. */
export const PARTS: readonly Part[] = [
  { title: { en: 'Getting started', ja: 'はじめに' }, pages: ['index', 'install', 'first-valuation', 'pane'] },
  { title: { en: 'By task', ja: '業務別の手引き' }, pages: ['closing-a-year', 'guide*', 'task*', 'cookbook*'] },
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

function fits(pattern: string, name: string): boolean {
  return pattern.endsWith('*') && name.startsWith(pattern.slice(0, -1));
}

/** The names of the pages in each part. The API's pages are reached from their own index. */
export function menuOf(names: readonly string[]): Part[] {
  const patterns = PARTS.flatMap(({ pages }) => pages);
  const placeOf = (name: string): string | undefined => {
    if (patterns.includes(name)) return name;
    return name.startsWith('api/') ? undefined : patterns.find((pattern) => fits(pattern, name));
  };
  return PARTS.map(({ title, pages }) => ({
    title,
    pages: pages.flatMap((pattern) => names.filter((name) => placeOf(name) === pattern).sort()),
  })).filter(({ pages }) => pages.length > 0);
}
