import type { Cell } from './cell';
import { refusal } from './messages';
import type { Vocabulary } from './vocabulary';

const RATE_UNITS: readonly (readonly [RegExp, number])[] = [
  [/(?:per|[x×*]) ?1[, ]?000[, ]?000\b/i, 1_000_000],
  [/(?:per|[x×*]) ?100[, ]?000\b|(?:人口)?(?:10|十)万人?(?:対|あたり|当た?り)|対(?:10|十)万/i, 100_000],
  [/(?:per|[x×*]) ?10[, ]?000\b/i, 10_000],
  [
    /(?:per|[x×*]) ?1[, ]?000\b|^1,?000 ?(?=q)|per ?(?:mille|thousand)|(?<![\d ]) ?‰|(?:人口)?千人?(?:対|あたり|当た?り)|対千|千分率/i,
    1_000,
  ],
  [/(?<![\d ]) ?%|(?<![\d ]) ?per ?cent|百分率/i, 100],
];
/** These are units only over rates. Over a plan's figures, "per 100" may as well be per 100 of pay. */
const RARER_UNITS: typeof RATE_UNITS = [
  [/per million|(100|百)万人(対|あたり|当た?り)/i, 1_000_000],
  [/per ?100\b|(100|百)人(対|あたり|当た?り)/i, 100],
];
const MONEY_UNIT = /百万円|[千万億]?円|thousands?|millions?/i;
const BRACKETS = /[([【][^)\]】]*[)\]】]/g;
const NOT_YEARLY =
  /[([【]\s*((in |per )?(months?|days?)|monthly|[かヶカ]?月|月数|月額|日数?|[^)\]】]*\/ ?(月|month))\s*[)\]】]/i;
const LONGEST = 200;

function plain(cell: Cell): string {
  return typeof cell === 'string' ? cell.slice(0, LONGEST).normalize('NFKC').trim() : '';
}

/** What the figures under a heading are to be divided by: 1,000 under "per 1,000", 100 under "(%)", otherwise 1. */
export function rateDivisor(heading: Cell): number {
  return divisorIn(RATE_UNITS, heading) ?? 1;
}

/** The same for a column that is known to hold rates or probabilities. */
export function ratioDivisor(heading: Cell): number {
  return divisorIn(RATE_UNITS, heading) ?? divisorIn(RARER_UNITS, heading) ?? 1;
}

function divisorIn(units: typeof RATE_UNITS, heading: Cell): number | undefined {
  const text = plain(heading);
  return text === '' ? undefined : units.find(([unit]) => unit.test(text))?.[1];
}

/** The unit of money that a heading names, if any. Amounts are never rescaled: results are in the same unit. */
export function moneyUnit(heading: Cell): string | undefined {
  return MONEY_UNIT.exec(plain(heading))?.[0];
}

/** A heading without its unit or its note in brackets. */
export function bareHeading(heading: Cell): string {
  return RATE_UNITS.reduce((text, [unit]) => text.replace(unit, ''), plain(heading).replace(BRACKETS, '')).trim();
}

/** What a heading has in brackets. */
export function notesOf(heading: Cell): string[] {
  return (plain(heading).match(BRACKETS) ?? []).map((note) => note.slice(1, -1).trim());
}

/** The key that a heading names: `qx`, `qx (per 1,000)`, or both languages at once, as in `死亡率 qx`. */
export function keyOfHeading<K extends string>(heading: Cell, words: Vocabulary<K>): K | undefined {
  if (typeof heading !== 'string' || heading.length > LONGEST) return undefined;
  return words.find(heading) ?? words.find(bareHeading(heading)) ?? inBothLanguages(bareHeading(heading), words);
}

/** Whether a heading's note says that its figures are in months or days, or for a month. */
export function isNotYearly(heading: Cell): boolean {
  return NOT_YEARLY.test(plain(heading));
}

/** The same key, for figures that are in years or for a year. A heading such as `service (months)` is refused. */
export function headingKey<K extends string>(heading: Cell, words: Vocabulary<K>): K | undefined {
  const key = keyOfHeading(heading, words);
  if (key === undefined || /month/i.test(key) || !isNotYearly(heading) || words.find(heading)) return key;
  throw refusal('heading.notYearly', { heading: String(heading) });
}

function inBothLanguages<K extends string>(heading: string, words: Vocabulary<K>): K | undefined {
  const [first, ...rest] = heading.split(/[\s/]+/);
  const second = words.find(rest.join(' '));
  return second === words.find(first) ? second : undefined;
}

/** Text that is nothing but a unit: `‰`, `(years)`, `千円`. */
export function isUnit(cell: Cell): boolean {
  const text = plain(cell).replace(/^[([](.*)[)\]]$/, '$1');
  return text !== '' && /^(|歳|才|年|人|years?|yen|persons?)$/i.test(bareHeading(text).replace(MONEY_UNIT, ''));
}
