import type { ImportedTable } from '../../import/imported';
import { svg } from '../ui/dom';
import { say } from '../words';

const WIDTH = 296;
const HEIGHT = 140;
const LEFT = 52;
const TOP = 18;
const BOTTOM = 18;
const MOST_POINTS = 300;

/** A table's first column of figures, row by row; rates of death on a log scale. Undefined when there is no line to draw. */
export function previewChart({ kind, rows: [header, ...rows] }: ImportedTable): SVGElement | undefined {
  const column = header.findIndex((_, at) => at > 0 && rows.some((row) => typeof row[at] === 'number'));
  const logarithmic = (kind === 'mortality' && header[1] === 'qx') || kind === 'select';
  const every = Math.ceil(rows.length / MOST_POINTS);
  const points = rows.flatMap((row, at) => {
    const value = row[column];
    return typeof value === 'number' && (value > 0 || !logarithmic) && (at % every === 0 || at === rows.length - 1)
      ? { at, value }
      : [];
  });
  if (points.length < 2) return undefined;
  const scale = logarithmic ? Math.log : (value: number): number => value;
  const [least, most] = [Math.min, Math.max].map((pick) => pick(...points.map(({ value }) => value)));
  const x = (at: number): number => LEFT + ((WIDTH - LEFT - 2) * at) / (rows.length - 1);
  const y = (value: number): number =>
    HEIGHT - BOTTOM - ((HEIGHT - BOTTOM - TOP) * (scale(value) - scale(least))) / (scale(most) - scale(least) || 1);
  const text = (atX: number, atY: number, anchor: string, content: unknown): SVGElement =>
    svg('text', { x: atX, y: atY, 'text-anchor': anchor }, String(content ?? ''));
  const heading = String(header[column] ?? '');
  const named = kind === 'select' ? say('import.duration', { title: heading }) : heading;
  const title = logarithmic ? say('import.logScale', { title: named }) : named;
  return svg(
    'svg',
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': say('import.chart', { title }) },
    svg('path', { class: 'rule', d: `M${LEFT} ${TOP}V${HEIGHT - BOTTOM}H${WIDTH}` }),
    svg('polyline', {
      class: 'series s0',
      points: points.map(({ at, value }) => `${x(at).toFixed(1)},${y(value).toFixed(1)}`).join(' '),
    }),
    text(LEFT, 10, 'start', title),
    text(LEFT - 4, TOP + 4, 'end', Number(most.toPrecision(2))),
    text(LEFT - 4, HEIGHT - BOTTOM, 'end', Number(least.toPrecision(2))),
    text(LEFT, HEIGHT - 4, 'start', rows[0][0]),
    text(WIDTH, HEIGHT - 4, 'end', rows[rows.length - 1][0]),
  );
}
