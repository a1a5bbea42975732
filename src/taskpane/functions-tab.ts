import { InputError } from '../core/errors';
import { catalogue, NAMESPACE, subjects } from '../functions/catalogue';
import { type Entry, signature } from '../functions/entry';
import { action, fill, grid, h, inLanguage, language, say, statusLine } from './dom';
import { find } from './search';

function insert(formula: string): Promise<string> {
  return Excel.run(async (context) => {
    const cell = context.workbook.getActiveCell();
    cell.load(['address', 'formulas']);
    await context.sync();
    if (cell.formulas[0][0] !== '')
      throw new InputError(
        `${cell.address} is not empty. Select an empty cell.`,
        `${cell.address} は空ではありません。空のセルを選択してください。`,
      );
    cell.formulas = [[formula]];
    await context.sync();
    return say(
      `Inserted in ${cell.address}. Change the arguments to your own.`,
      `${cell.address} に挿入しました。引数を書き換えて使ってください。`,
    );
  });
}

function particulars(entry: Entry): HTMLElement[] {
  const { name, formula, args, example } = entry;
  const status = statusLine();
  const text = say('Insert in the selected cell', '選択中のセルに挿入');
  return [
    h('code', {}, `${NAMESPACE}.${signature(entry, language())}`),
    h('p', {}, formula),
    h(
      'dl',
      {},
      args.map((argument) => [h('dt', {}, inLanguage(argument.name)), h('dd', {}, inLanguage(argument.help))]),
    ),
    h('b', {}, say('Example', '例')),
    h('code', {}, example.formula),
    typeof example.result === 'object'
      ? grid(say('Start of the result', '結果の先頭部分'), example.result, false)
      : h('p', {}, `→ ${example.result}`),
    action(text, status, () => insert(example.formula), `${text}: ${name}`),
    status,
  ];
}

function item(entry: Entry): HTMLElement {
  const details = h('details', {}, h('summary', {}, h('b', {}, entry.name), h('span', {}, inLanguage(entry.help))));
  details.addEventListener('toggle', () => details.append(...particulars(entry)), { once: true });
  return details;
}

export function functionsTab(): HTMLElement[] {
  const query = h('input', {
    type: 'search',
    placeholder: say('annuity, reserve, Nx, 責任準備金', '責任準備金、年金現価、Nx、annuity'),
  });
  const [count, results] = [h('p', { class: 'quiet', 'aria-live': 'polite' }), h('div')];
  const show = (): void => {
    const found = find(catalogue, query.value);
    fill(
      count,
      {},
      found.length === 0
        ? say('No function matches. Try a shorter word.', '該当する関数がありません。短い語でお試しください。')
        : say(`Functions: ${found.length}`, `${found.length}件の関数`),
    );
    fill(
      results,
      {},
      query.value.trim() === ''
        ? subjects.map(({ title, entries }) => [h('h2', {}, inLanguage(title)), entries.map(item)])
        : found.map(item),
    );
  };
  query.addEventListener('input', show);
  show();
  return [h('label', {}, say('Find a function', '関数を探す'), query), count, results];
}
