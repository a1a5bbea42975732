import { LEVELS } from '../../cells/plan/checks/report';
import { callFunction, failureError, isFailure } from '../excel/functions';
import { partOf, type Place, select } from '../excel/ranges';
import { button, SMALL } from '../ui/controls';
import { type Child, h } from '../ui/dom';
import { type Intent, notice, report, statusLine } from '../ui/status';
import { labelOf, language, say } from '../words';
import { layoutOf } from './columns';
import { type Input, rangeFrom } from './source';

export interface Inputs {
  readonly plan: Input;
  readonly basis: Input;
  readonly census: Input;
  readonly previous?: Input;
}

export interface Finding {
  readonly level: (typeof LEVELS.keys)[number];
  /** Its id and column, as far as it has them. */
  readonly subject: string;
  readonly message: string;
  readonly place?: Place;
}

const PAGE = 25;
const INTENTS: Readonly<Record<Finding['level'], Intent>> = { error: 'error', warning: 'warning', note: 'info' };

/** CHECK_DATA's findings, each with the cells that it is about. */
export async function checkData({ plan, basis, census, previous }: Inputs): Promise<Finding[]> {
  const ranges = [plan, basis, census, previous].map(rangeFrom);
  const [header, ...rows] = await callFunction('CHECK_DATA', ...ranges, [[language()]]);
  if (isFailure(header[0])) throw failureError(header[0]);
  const { across } = layoutOf(census.cells);
  const blocks = new Map([
    [say('census.plan').toLowerCase(), plan.place],
    [say('census.basis').toLowerCase(), basis.place],
  ]);
  return rows.map(([level, row, id, column, message]) => {
    const block = blocks.get(String(column));
    const [, english, japanese] = /\brow (\d+)|(\d+)行目/.exec(String(message)) ?? [];
    const inBlock = block && (english ?? japanese) ? partOf(block, Number(english ?? japanese)) : undefined;
    const member = (at: number): Place => (across ? partOf(census.place, undefined, at) : partOf(census.place, at));
    return {
      level: LEVELS.read(level as string),
      subject: [id, column].filter((part) => part !== '').join(' · '),
      message: String(message),
      place: typeof row === 'number' ? member(row) : inBlock,
    };
  });
}

export function counts(findings: readonly Finding[]): HTMLElement {
  const [errors, warnings, notes] = LEVELS.keys.map(
    (level) => findings.filter((finding) => finding.level === level).length,
  );
  return notice(
    errors > 0 ? 'error' : warnings > 0 ? 'warning' : 'success',
    say('census.counts', { errors, warnings, notes }),
  );
}

function item({ level, subject, message, place }: Finding): HTMLElement {
  const status = statusLine();
  const go = (to: Place): HTMLElement =>
    button(
      say('census.row', { row: to.row + 1 }),
      () => void report(status, () => select(to).then(() => undefined)),
      SMALL,
    );
  const heading = h('span', {}, h('b', {}, labelOf(LEVELS, level)), ` ${subject}`);
  return h(
    'li',
    { class: `finding ${INTENTS[level]}` },
    h('div', { class: 'beside' }, heading, place && go(place)),
    h('p', {}, message),
    status,
  );
}

/** A page at a time, since a bad export can have a finding for every member. */
export function findingList(findings: readonly Finding[]): Child {
  const list = h('ul', { class: 'stack findings' });
  const showMore = (): void => {
    const shown = list.childElementCount;
    list.append(...findings.slice(shown, shown + PAGE).map(item));
    more.textContent = say('census.showMore', { count: findings.length - list.childElementCount });
    more.hidden = list.childElementCount === findings.length;
  };
  const more = button('', showMore);
  showMore();
  return [list, more];
}
