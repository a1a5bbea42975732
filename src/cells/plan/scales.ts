import { InputError, located, shown } from '../../core/errors';
import { Scale } from '../../core/plan/scale';
import type { Section } from '../block';
import { type Cell, isBlank, isMissing, quoted } from '../cell';
import { bareHeading, headingKey, rateDivisor } from '../heading';
import { nonNegative, years } from '../numbers';
import type { RangeReader } from '../reader';
import { scaled } from '../table';
import { dataRows, findLayout } from '../table-layout';
import { text } from '../text';
import { fold, nearest, Vocabulary } from '../vocabulary';

export const SCALE_HEADERS = new Vocabulary('plan table headers', {
  age: ['年齢'],
  service: ['勤続年数', '加入期間', '勤続'],
});

/** The named columns of a plan's tables. A column is read only when a key names it. */
export class Scales {
  private readonly columns = new Map<string, { name: string; read: () => Scale }>();

  constructor(sections: readonly Section[]) {
    for (const section of sections) this.add(section);
  }

  named(cell: Cell): Scale {
    const name = text(cell);
    const column = this.columns.get(fold(bareHeading(name)));
    if (column) return column.read();
    const guess = nearest(
      name,
      [...this.columns.values()].map((candidate) => candidate.name),
    )?.word;
    throw new InputError(
      `found ${quoted(cell)}. Give a number, or the name of a column in a table by age or service further down.${guess ? ` Did you mean "${guess}"?` : ''}`,
      `${quoted(cell)} は使えません。数値か、下にある年齢別・勤続年数別の表の列名を指定してください。${guess ? `「${guess}」ではありませんか。` : ''}`,
    );
  }

  private add({ grid: whole, offset }: Section): void {
    const { grid, headerRow } = findLayout(whole, SCALE_HEADERS) ?? { grid: whole, headerRow: 0 };
    const header = grid[headerRow];
    const keyColumns = header.flatMap((heading, column) => (headingKey(heading, SCALE_HEADERS) ? [column] : []));
    const rows = dataRows(grid, headerRow);
    if (keyColumns.length !== 1 || rows.length === 0) {
      throw new InputError(
        `row ${offset + headerRow + 1}: ${quoted(header[0])} is not a key, nor the header of a table with rows and one column of age or service.`,
        `${offset + headerRow + 1}行目: ${quoted(header[0])} は項目名ではなく、年齢か勤続年数の列を1つ持つ表の見出しでもありません。`,
      );
    }
    const by = headingKey(header[keyColumns[0]], SCALE_HEADERS) ?? 'age';
    header.forEach((heading, column) => {
      if (column === keyColumns[0] || isBlank(heading)) return;
      const name = bareHeading(text(heading));
      if (this.columns.has(fold(name)))
        throw new InputError(`two columns are named "${name}". Rename one.`, `「${name}」という列が2つあります。`);
      const point = (row: number): [number, number] => {
        try {
          const divisor = rateDivisor(heading);
          return [
            years(grid[row][keyColumns[0]]),
            nonNegative(scaled(grid[row][column], divisor === 1 ? undefined : divisor)),
          ];
        } catch (error) {
          throw located(error, `row ${offset + row + 1}`, `${offset + row + 1}行目`);
        }
      };
      const read = (): Scale => {
        const points = rows
          .filter((row) => !isMissing(grid[row][column]))
          .map(point)
          .sort(([a], [b]) => a - b);
        const twice = points.find(([key], at) => key === points[at - 1]?.[0]);
        if (twice)
          throw new InputError(
            `${by} ${shown(twice[0])} is in its table twice.`,
            `${SCALE_HEADERS.label(by, 'ja')} ${shown(twice[0])} が表に重複しています。`,
          );
        return new Scale(
          name,
          by,
          points.map(([key]) => key),
          points.map(([, value]) => value),
        );
      };
      this.columns.set(fold(name), { name, read });
    });
  }
}

/** A table of age and `factor`, on its own. */
export const ageFactors: RangeReader<Scale> = {
  range: (grid) => {
    const heading = grid
      .slice(0, 5)
      .flat()
      .find((cell) => typeof cell === 'string' && ['factor', '乗率'].includes(fold(bareHeading(cell))));
    return new Scales([{ grid, offset: 0 }]).named(heading ?? 'factor');
  },
};
