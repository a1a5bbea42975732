import katex from 'katex';
import { NAMESPACE } from '../../functions/catalogue';
import { type Entry, signature } from '../../functions/entry';
import { callsIn, constantOf } from '../cell/formula';
import { callFunction } from '../excel/functions';
import { insert } from '../excel/insert';
import { placeName } from '../excel/ranges';
import { cellText, code, grid, note, scroller } from '../ui/controls';
import { type Child, h } from '../ui/dom';
import { action, statusLine } from '../ui/status';
import { inLanguage, language, say } from '../words';
import { japaneseExample } from './japanese-example';
import { JAPANESE_FORMULAS } from './japanese-formulas';
import { statements } from './tex';

function typeset(formula: string): HTMLElement {
  const lines = statements(formula).map(({ text, tex }) => {
    const line = h('p', {}, text);
    try {
      if (tex) katex.render(tex, line, { strict: false });
    } catch {
      line.textContent = text;
    }
    return line;
  });
  return h('div', { class: 'maths' }, scroller(say('help.formula'), lines));
}

/** The cells that an example fills. The catalogue has only its first rows, so it is worked out where it can be. */
async function sizeOf({ formula, result }: Entry['example']): Promise<{ rows: number; columns: number }> {
  const [call] = callsIn(formula);
  const ranges = call?.text === formula.slice(1) ? call.args.map(constantOf) : [undefined];
  const shown = typeof result === 'object' ? result : [[result]];
  const rows = ranges.includes(undefined) ? shown : await callFunction(call.name, ...ranges);
  return { rows: rows.length, columns: rows[0].length };
}

function exampleOf(entry: Entry): Child {
  const example = language() === 'ja' ? japaneseExample(entry) : entry.example;
  const status = statusLine();
  const put = async (): Promise<string> =>
    say('insert.done', { place: placeName(await insert(example.formula, await sizeOf(example))) });
  return [
    h('b', {}, say('help.example')),
    example.about && note(inLanguage(example.about)),
    code(example.formula),
    typeof example.result === 'object'
      ? grid(say('help.result'), example.result, false)
      : h('p', {}, `→ ${cellText(example.result)}`),
    action(say('insert'), status, put, { 'aria-label': `${say('insert')}: ${entry.name}` }),
    status,
  ];
}

/** A function's help. With `given`, each argument shows what a cell passes for it, in place of an example. */
export function functionHelp(entry: Entry, given?: readonly string[]): Child {
  const argument = ({ name, help }: Entry['args'][number], at: number): Child => [
    h('dt', {}, inLanguage(name), given?.[at] && h('code', {}, given[at].replace(/^(.{60}).+/s, '$1…'))),
    h('dd', {}, inLanguage(help)),
  ];
  return [
    h('code', {}, `${NAMESPACE}.${signature(entry, language())}`),
    typeset(language() === 'ja' ? (JAPANESE_FORMULAS[entry.name] ?? entry.formula) : entry.formula),
    h('dl', {}, entry.args.map(argument)),
    !given && exampleOf(entry),
  ];
}
