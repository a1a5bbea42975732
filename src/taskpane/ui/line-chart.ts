import { language } from '../words';
import { h, svg } from './dom';

export interface Series {
  readonly name: string;
  /** One for each x. The line breaks where one is undefined. */
  readonly values: readonly (number | undefined)[];
}

interface LineChart {
  readonly title: string;
  readonly across: string;
  readonly xs: readonly number[];
  readonly series: readonly Series[];
}

const WIDTH = 296;
const HEIGHT = 124;
const PLOT = { left: 46, right: 288, top: 8, bottom: 104 };

/** From 0 to at least `most`, in at most `count` round steps. */
function ticks(most: number, count: number): number[] {
  const unit = 10 ** Math.floor(Math.log10((most || 1) / count));
  const step = unit * ([1, 2, 5].find((size) => size * unit * count >= most) ?? 10);
  return Array.from({ length: Math.max(1, Math.ceil(most / step)) + 1 }, (_, at) => at * step);
}

/** Lines from zero, told apart by their dashes as well as their colours. */
export function lineChart({ title, across, xs, series }: LineChart): HTMLElement {
  const levels = ticks(Math.max(...series.flatMap(({ values }) => values.map((value) => value ?? 0))), 4);
  const last = xs[xs.length - 1] || 1;
  const x = (value: number): number => PLOT.left + ((PLOT.right - PLOT.left) * value) / last;
  const y = (value: number): number => PLOT.bottom - ((PLOT.bottom - PLOT.top) * value) / levels[levels.length - 1];
  const path = ({ values }: Series): string =>
    values
      .map((value, at) =>
        value === undefined
          ? ''
          : `${values[at - 1] === undefined ? 'M' : 'L'}${x(xs[at]).toFixed(1)} ${y(value).toFixed(1)}h0`,
      )
      .join('');
  const short = new Intl.NumberFormat(language(), { notation: 'compact', maximumSignificantDigits: 3 });
  const drawing = svg(
    'svg',
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': `${title} (${across})` },
    levels.map((level) => [
      svg('path', { class: 'rule', d: `M${PLOT.left} ${y(level)}H${PLOT.right}` }),
      svg('text', { x: PLOT.left - 4, y: y(level) + 3, 'text-anchor': 'end' }, short.format(level)),
    ]),
    ticks(last, 5)
      .filter((tick) => tick <= last)
      .map((tick) => svg('text', { x: x(tick), y: HEIGHT - 6, 'text-anchor': 'middle' }, String(tick))),
    series.map((line, at) => svg('path', { class: `series s${at}`, d: path(line) })),
  );
  const key = ({ name }: Series, at: number): HTMLElement =>
    h(
      'li',
      {},
      svg('svg', { viewBox: '0 0 22 6', 'aria-hidden': 'true' }, svg('path', { class: `series s${at}`, d: 'M1 3H21' })),
      name,
    );
  return h(
    'figure',
    {},
    h('figcaption', {}, h('b', {}, title), h('span', { class: 'quiet' }, across)),
    drawing,
    h('ul', { class: 'legend' }, series.map(key)),
  );
}
