import type { Cell } from '../cell';
import { Fields } from '../fields';
import { bareHeading, headingKey } from '../heading';
import { nonNegative, proportion } from '../numbers';
import { printedAge } from './ages';

export const LIFE_HEADERS = new Fields('life table headers', {
  age: [printedAge, '年齢', 'x', 'ages'],
  qx: [
    proportion,
    '死亡率',
    'q',
    'q(x)',
    'nqx',
    'mortality',
    'mortality rate',
    'death rate',
    '予定死亡率',
    '基準死亡率',
  ],
  px: [proportion, '生存率', 'p(x)', 'npx'],
  lx: [nonNegative, '生存数', 'l', 'l(x)', 'survivors', '残存数'],
  dx: [nonNegative, '死亡数', 'ndx'],
  ex: [nonNegative, '平均余命', 'e(x)', 'life expectancy'],
});

/** The columns of a published table that are read. */
export type Quantity = 'age' | 'qx' | 'px' | 'lx' | 'dx' | 'ex' | 'Tx';

/**
 * `other` is a quantity that could pass for one of ours, and `series` a column such as the year, which parts the rows
 * into tables. `Lx` is years lived beside an `lx`, but alone it may be lx in capitals.
 */
export type Meaning = Quantity | 'Lx' | 'other' | 'series';

export interface Heading {
  readonly meaning: Meaning;
  /** What tells it from another column of the same quantity: the `male` of `male qx`. */
  readonly qualifier: string;
  /** It is one of `LIFE_HEADERS`. */
  readonly plain: boolean;
}

const SEX = /(?<![a-z])(?:(?:fe)?males?|(?:wo)?men)(?![a-z])|[男女][性子]?/i;

/** Symbols, without their spaces and brackets. */
const SYMBOLS: readonly (readonly [RegExp, Meaning])[] = [
  [/^Lx$/, 'Lx'],
  [/^Tx$/i, 'Tx'],
  [/^[n1]Lx$/i, 'other'],
  [/^[n1]?(m|a|d|μ|mu)x$|^(μ|mu)$|^([2-9]|10)[qpm]x$/i, 'other'],
  [/^1qx$/, 'qx'],
  [/^[°o]?(e\u030a?|ė)[°o0]?x[°o0]?$/i, 'ex'],
];
const OTHERS: readonly RegExp[] = [
  /central (death|mortality|rate)|中央死亡率|^(?!.*q\(?x).*(?<![a-z])n?m_?\(?x(?![a-z])/i,
  /^((the )?force|hazard)\b|^死 ?力/i,
  /^(mortality )?improvement( rates?| factors?)?$|改善率/i,
  /person.years|stationary population|number dying|standard error|定常人口|標準誤差/i,
];
const PHRASES: readonly (readonly [RegExp, Meaning])[] = [
  [/^(exact|attained) age|^age (x|interval|last|nearest|in years)|^年齢階級$/i, 'age'],
  [/^(probability of (dying|death)|death probabilit|proportion dying|死亡確率)/i, 'qx'],
  [/^number (of lives|of survivors|surviving|living|alive)/i, 'lx'],
  [/^(expectation of life|life expectancy|average remaining life)/i, 'ex'],
  [
    /^((calendar |birth )?year|year of birth|period|cohort|sex|gender|country|[暦生]?年|年次|年度|西暦|性別?)$/i,
    'series',
  ],
];
/** A word with anything about it, as in `qx2020M` or `老齢失権率`. */
const WORDS: readonly (readonly [RegExp, Meaning])[] = [
  [/n?qx|q\(x\)|死亡率|失権率/i, 'qx'],
  [/(?<![a-z])lx(?![a-z])|生存数/, 'lx'],
  [/(?<![a-z])ex(?![a-z])|平均余命/, 'ex'],
];

/** Whether a heading is that of a table's deaths. `Dx` is a commutation column. */
export function isDeaths(heading: Cell): boolean {
  return headingKey(heading, LIFE_HEADERS) === 'dx' && !/^\s*[DＤ]/.test(String(heading));
}

/** `male` or `female`, where the text names one. */
export function sexIn(text: string): string {
  const word = SEX.exec(text)?.[0];
  return word === undefined ? '' : /^[fw女]/i.test(word) ? 'female' : 'male';
}

/** A heading that is only a sex, as that of the sex's rates of death. */
export function sexAsRates(cell: Cell): Cell {
  return typeof cell === 'string' && sexIn(cell) && !bareHeading(cell).replace(SEX, '') ? `qx ${cell}` : cell;
}

function firstMatch(patterns: typeof SYMBOLS, text: string): Meaning | undefined {
  return patterns.find(([pattern]) => pattern.test(text))?.[1];
}

/** What a heading of a life table stands for; undefined for any other text. */
export function lifeHeading(cell: Cell): Heading | undefined {
  if (typeof cell !== 'string' || cell.length > 200) return undefined;
  const text = cell.normalize('NFKC').replace(/\s+/g, ' ').trim();
  const unsexed = text.replace(SEX, '').replace(/^[\s_,]+/, '');
  const symbol = bareHeading(unsexed.replace(/\(x\)/g, 'x')).replace(/[\s_]/g, '');
  // In 定常人口 Tx or 死亡率 nmx, the symbol is the more exact.
  const last = symbol.replace(/^[\u3040-\u9fff]+/, '');
  const qualifier = sexIn(text);
  const special = firstMatch(SYMBOLS, last) ?? (OTHERS.some((words) => words.test(unsexed)) ? 'other' : undefined);
  if (special) return { meaning: special, qualifier, plain: special === 'Lx' };
  const key = headingKey(text, LIFE_HEADERS);
  if (key) return { meaning: key === 'dx' ? 'other' : key, qualifier, plain: true };
  const phrase = firstMatch(PHRASES, unsexed);
  if (phrase) return { meaning: phrase, qualifier, plain: false };
  const [word, meaning] = WORDS.find(([pattern]) => pattern.test(text)) ?? [];
  if (!word || !meaning) return undefined;
  const rest = bareHeading(text.replace(new RegExp(word, `${word.flags}g`), ''));
  return { meaning, qualifier: rest.replace(SEX, qualifier).replace(/[\s_]/g, '') || qualifier, plain: false };
}
