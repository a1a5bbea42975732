import type { InputError } from '../../core/errors';
import { refusal } from '../messages';
import { sexIn } from './headings';
import type { PublishedTable } from './published-table';

function wordsOf(text: string): string[] {
  // The last letter of qx2020M or qx_f is a sex.
  const spelt = text
    .normalize('NFKC')
    .replace(/(?<=(?:\d|qx)_?)[MF]\b/gi, (sex) => `${sex} ${/m/i.test(sex) ? '男' : '女'}`);
  const words = spelt.match(/\d+(?:[-–]\d+)?|[男女][性子]?|[A-Z]?[a-z]+|[A-Z]+|[^\s\w男女\p{P}]+/gu);
  return (words ?? []).map((word) => sexIn(word) || word.toLowerCase().replace('–', '-'));
}

/**
 * The positions of the names that have every word of `wanted`. Words are whole, so `male` does not find `Females`,
 * and a sex is found in either language.
 */
export function namesWith(names: readonly string[], wanted: string): number[] {
  const words = wordsOf(wanted);
  return names.flatMap((name, at) => {
    const own = wordsOf(name);
    return words.length > 0 && words.every((word) => own.includes(word)) ? at : [];
  });
}

function listed(tables: readonly PublishedTable[]): string {
  const names = tables.map(
    ({ printed: { label, titles } }, at) => `${at + 1}. ${(label || (titles[titles.length - 1] ?? '')).slice(0, 40)}`,
  );
  return (names.length > 4 ? [...names.slice(0, 2), '…', names[names.length - 1]] : names).join('; ');
}

export function severalTables(tables: readonly PublishedTable[]): InputError {
  return refusal('tables.several', { count: tables.length, names: listed(tables) });
}

/** The table with the words of `wanted` in its label or, failing that, in its titles too; or the one at that place. */
export function chooseTable(tables: readonly PublishedTable[], wanted: string): PublishedTable {
  if (/^\d{1,3}$/.test(wanted) && tables[Number(wanted) - 1]) return tables[Number(wanted) - 1];
  const labels = tables.map(({ printed }) => printed.label);
  const own = tables.map(({ printed }) => [printed.titles[printed.titles.length - 1], printed.label].join(' '));
  const whole = tables.map(({ printed }) => [...printed.titles, printed.label].join(' '));
  const matches = [labels, own, whole].map((names) => namesWith(names, wanted)).find(({ length }) => length > 0) ?? [];
  if (matches.length === 1) return tables[matches[0]];
  throw refusal('tables.noChoice', { count: matches.length, wanted, names: listed(tables) });
}
