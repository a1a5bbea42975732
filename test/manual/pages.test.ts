import { join } from 'node:path';
import { Links } from '../../src/build/manual/links';
import { render } from '../../src/build/manual/markdown';
import { menuOf } from '../../src/build/manual/order';
import { addressOf, pagesOf, sourceOf } from '../../src/build/manual/pages';
import { searchOf } from '../../src/manual/passages';

const ROOT = join(__dirname, '..', '..');
const PATHS = ['README.md', 'README.ja.md', 'docs/plan.md', 'docs/ja/plan.md', 'docs/basis.md', 'docs/census.md'];
const pages = pagesOf(PATHS.map((path) => sourceOf(path, '')));
const links = new Links(ROOT, pages);
const html = (text: string) => render({ language: 'en', source: sourceOf('docs/x.md', text) }, links).html;

test.each([
  ['en/index.html', 'docs/plan.md#groups', 'plan.html#groups'],
  ['en/index.html', 'README.ja.md', '../ja/index.html'],
  ['ja/index.html', 'README.md', '../en/index.html'],
  ['ja/plan.html', '../basis.md#keys', 'basis.html#keys'],
  ['ja/basis.html', 'plan.md', 'plan.html'],
  ['ja/basis.html', 'plan.md#groups', '../en/plan.html#groups'],
  ['ja/plan.html', '../images/pane.png', '../files/docs/images/pane.png'],
  ['en/plan.html', '../src/core/index.ts', undefined],
])('in %s, a link to %s leads to %s', (address, link, expected) => {
  expect(
    links.resolve(
      pages.find((page) => addressOf(page) === address)!,
      link,
    ),
  ).toBe(expected);
});

test('a page that the order does not name is in the menu all the same', () => {
  expect(menuOf(['new-subject', 'install', 'index', 'api/x']).flatMap((part) => part.pages)).toEqual([
    'index',
    'install',
    'new-subject',
  ]);
});

test('TeX is typeset, and prices and cell addresses are not', () => {
  expect(html('$v^t$')).toContain('class="katex"');
  expect(html('```math\nv^t\n```')).toContain('katex-display');
  expect(html('From $5 to $10, in `$A$1:$B$2`')).not.toContain('katex');
});

test('a worksheet formula may wrap after a bracket, and other code is left whole', () => {
  expect(html('`=IF(a<b, 1)`')).toContain('<code class="call">=IF(<wbr>a&lt;b, 1)</code>');
  expect(html('`IF(a<b, 1)`')).toContain('<code>IF(a&lt;b, 1)</code>');
});

test.each([
  ['掛金', ['rate']],
  ['率', ['rate']],
  ['ｷｬｯｼｭ', ['cash']],
  ['標準 加入年齢', ['rate']],
  ['標準 バランス', []],
  ['=PENSION.ANNUITY_DUE(', ['due', 'cash']],
  ['annui', ['due', 'cash']],
])('a search for %s finds %j', (query, expected) => {
  const search = searchOf([
    { address: 'rate', page: '', heading: '財政方式', text: '加入年齢方式の標準掛金率' },
    { address: 'cash', page: '', heading: '制度', text: 'キャッシュバランスではANNUITY_DUEを使います' },
    { address: 'due', page: '', heading: 'ANNUITY_DUE', text: '期初払' },
  ]);
  expect(search(query).map(({ address }) => address)).toEqual(expected);
});
