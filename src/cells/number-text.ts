import { Exact } from '../core/rounding';

const DIGITS = String.raw`(?:[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,2}(?: \d{3})+|\d+)(?:\.\d*)?|\.\d+`;
const FIGURE = `(?:${DIGITS})(?:e[+-]?\\d{1,3})?`;
const PLAIN = /^-?\d+(\.\d+)?$/;
const RATIO = new RegExp(`^(${FIGURE}) ?(?:(%)|(‰)|/ ?(10+|1,000|10,000|100,000))$`, 'i');
const GROUP = new RegExp(`^(${FIGURE}) ?(兆|億|千万|百万|万|千)? ?`, 'i');
const POWERS: Readonly<Record<string, number>> = { 兆: 12, 億: 8, 千万: 7, 百万: 6, 万: 4, 千: 3 };
const LONGEST = 60;

function exact(figure: string): Exact {
  return new Exact(figure.replace(/[, ]/g, ''));
}

/** `1億2,000万`: figures with falling units, the last of which may have none. */
function sumOfGroups(text: string): Exact | undefined {
  let total = new Exact(0);
  let lastPower = Infinity;
  for (let rest = text; rest !== '';) {
    const group = GROUP.exec(rest);
    if (!group) return undefined;
    const power = group[2] ? POWERS[group[2]] : 0;
    if (power >= lastPower) return undefined;
    total = total.plus(exact(group[1]).times(`1e${power}`));
    lastPower = power;
    rest = rest.slice(group[0].length);
  }
  return text === '' ? undefined : total;
}

function magnitude(text: string): Exact | undefined {
  const ratio = RATIO.exec(text);
  if (ratio) return exact(ratio[1]).div(ratio[2] ? 100 : ratio[3] ? 1000 : exact(ratio[4]));
  return sumOfGroups(text.replace(/^[¥\\$] ?/, '').replace(/ ?円$/, ''));
}

/**
 * A number as people type it: `６５`, `1,234`, `2.5%`, `3.54‰`, `5.481/1000`, `¥300,000`, `30万円`, `▲1`, `(1)`.
 * Undefined for anything else, and for `2,5`, whose comma could be either mark.
 */
export function parseNumber(typed: string): number | undefined {
  if (typed.length > LONGEST) return undefined;
  if (PLAIN.test(typed)) return Number(typed);
  const text = typed.normalize('NFKC').replace(/\s+/g, ' ').trim();
  const negative = /^(?:[¥\\$]? ?[-−–▲△] ?(.*)|\((.*)\))$/.exec(text);
  const size = magnitude(negative ? (negative[1] ?? negative[2]).trim() : text.replace(/^\+ ?/, ''))?.toNumber();
  if (size === undefined || !Number.isFinite(size)) return undefined;
  return negative ? 0 - size : size;
}

/** Years as people type them: `65歳`, `65才`, `65年`, `10 years`, and the open last ages `105年～` and `105+`. */
export function parseYears(typed: string): number | undefined {
  if (typed.length > LONGEST) return undefined;
  const text = typed.normalize('NFKC').trim();
  return /[%‰¥$円]/.test(text)
    ? undefined
    : parseNumber(text.replace(/^満/, '').replace(/(?<=\d) ?(歳|才|年間?|years?|yrs?)? ?([~〜+]|以上)?$/i, ''));
}

const AND_OVER = /^(\d+) ?(?:歳|才|年|years?)? ?(?:[~〜+–−-]|以上|(?:and|or|&) (?:over|older|above|up))$/i;
const AND_UNDER = /^(?:[≤≦]|<=) ?(\d+)歳?$|^(\d+) ?(?:歳?以下|(?:and|or|&) (?:under|younger|below))$/i;
const INTERVAL = /^(\d+) ?(?:[-‐–—−~〜]|to) ?(\d+) ?(?:歳|years?)?$/i;

/** Without the dots that lead the eye from a label to its figures. */
function withoutLeader(typed: string): string {
  return typed
    .slice(0, 2 * LONGEST)
    .normalize('NFKC')
    .replace(/(\s*\.){2,}/, '')
    .trim();
}

/** The last age of a table when it stands for all later ones too: `105年～`, `110+`, `100 and over`. */
export function isOpenAge(typed: string): boolean {
  return AND_OVER.test(withoutLeader(typed));
}

/** The ends of `0–1` or `5-9`. */
export function parseInterval(typed: string): { from: number; to: number } | undefined {
  const ends = INTERVAL.exec(withoutLeader(typed));
  return ends ? { from: Number(ends[1]), to: Number(ends[2]) } : undefined;
}

/** An age as tables of rates print it: as `parseYears` reads it, or `0–1`, `under 1`, `≤ 20` or `100 and over`. */
export function parsePrintedAge(typed: string): number | undefined {
  if (PLAIN.test(typed)) return parseNumber(typed);
  const text = withoutLeader(typed);
  if (/^(<|under) ?1( year)?$/i.test(text)) return 0;
  const interval = parseInterval(text);
  if (interval) return interval.to === interval.from + 1 ? interval.from : undefined;
  const end = AND_OVER.exec(text) ?? AND_UNDER.exec(text);
  return end ? Number(end[1] ?? end[2]) : parseYears(text);
}
