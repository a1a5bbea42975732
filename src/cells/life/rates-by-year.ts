import { type Cell, type Grid, isGiven, transpose } from '../cell';
import { rateDivisor } from '../heading';
import { figureIn, isFigure } from '../matrix';
import { given } from './published-header';
import type { Printed } from './published-table';

const OF_DEATH = /probabilit.*(death|dying)|death probabilit|q\(?x|死亡率|死亡確率/i;
const OF_OTHERS = /central|improvement|scale|surviv|m\(?x|中央|改善|生存/i;

export function isCalendarYear(cell: Cell): boolean {
  const year = typeof cell === 'object' ? 0 : (figureIn(cell) ?? 0);
  return Number.isInteger(year) && year > 1500 && year < 2500;
}

/** A table for each year of a grid of ages by calendar years, either way round, whose title says that it holds qx. */
export function tablesByYear(grid: Grid): Printed[] {
  const top = grid.slice(0, 30).findIndex((row) => row.slice(1).filter(isFigure).length > 1);
  if (top < 0 || isFigure(grid[top][0])) return [];
  const titles = grid.slice(0, top).flatMap((row) => given(row).join(' ') || []);
  const said = [...titles, String(grid[top][0] ?? '')];
  if (!said.some((title) => OF_DEATH.test(title)) || said.some((title) => OF_OTHERS.test(title))) return [];
  const body = grid.slice(top).map((row) => (row.slice(1).some(isFigure) ? row : row.map(() => null)));
  const across = !given(body[0].slice(1)).every(isCalendarYear);
  const [years, ...rows] = across ? transpose(body) : body;
  const labels = given(years.slice(1));
  if (labels.length === 0 || !labels.every(isCalendarYear)) return [];
  const lines = rows.flatMap((row, at) => (row.some(isGiven) ? at : []));
  const unitTitle = said.find((title) => rateDivisor(title) !== 1);
  return years.flatMap((year, column) => {
    if (column === 0 || !isGiven(year) || lines.length === 0) return [];
    const rates = lines.map((at) => ({ line: at + 1 + (across ? 0 : top), age: rows[at][0], qx: rows[at][column] }));
    return { titles, label: String(year), rows: rates, plain: false, divisor: 1, unitTitle, across };
  });
}
