import { toSerial } from '../../core/dates/calendar';
import { type InputError, locating } from '../../core/errors';
import type { Improvement } from '../../core/life/improvement';
import { entryOf } from '../../core/maps';
import { refusal as coreRefusal } from '../../core/messages';
import { withoutUndefined } from '../../core/objects';
import { type AssumedFigure, Assumption } from '../../core/plan/inputs/assumption';
import { CAUSES } from '../../core/plan/inputs/cause';
import { type BySex, type Sex, SEXES } from '../../core/plan/inputs/sex';
import type { HeaderTest, Section } from '../block';
import { type Cell, isBlank, isMissing, passOnError } from '../cell';
import { parseDate } from '../dates';
import { headingKey } from '../heading';
import { AGE } from '../life/by-age';
import { readImprovement } from '../life/rates';
import { hasNoFigure } from '../matrix';
import { refusal } from '../messages';
import { parseNumber } from '../number-text';
import { word } from '../result';
import { consecutive } from '../sequence';
import { Table } from '../table';
import { BASIS_HEADERS } from './basis-keys';
import { distinct, hasName } from './groups';

/** The tables of a basis block, and the figures that they give each group. */

export const IN_SERVICE = ['lx', ...CAUSES, 'exactRetirement', 'payScale'] as const;
const BY_SEX = {
  qx: ['qx', 'maleQx', 'femaleQx'],
  improvement: ['improvement', 'maleImprovement', 'femaleImprovement'],
  deferredQx: ['deferredQx'],
  disabledQx: ['disabledQx'],
  spouseQx: ['spouseQx'],
} as const;

type Header = (typeof BASIS_HEADERS.keys)[number];
type BasisTable = Table<typeof BASIS_HEADERS.fields>;
export type ColumnName = (typeof IN_SERVICE)[number] | keyof typeof BY_SEX;
type Name = ColumnName | 'payGrowth' | 'entrantValue';

const KEY_HEADERS: readonly (Header | undefined)[] = ['age', 'service', 'year', 'column'];

/** A row that starts with a key is a header only if it also has something that a table goes by. */
export const isBasisHeader: HeaderTest = (cells, startsWithKey) =>
  cells.some((cell) => {
    const header = headingKey(cell, BASIS_HEADERS);
    return startsWithKey ? KEY_HEADERS.includes(header) && headingKey(cells[0], BASIS_HEADERS) : header;
  });

/** 予定死亡率 may be of those in service, or of those who have left. */
function explainSlip(heading: string, error: InputError): InputError {
  return /死亡率|mortality/i.test(heading) ? refusal('basis.whichDeaths', { heading }) : error;
}

/** One cell of a table, for some groups or for all. `place` tells it from the column's other cells. */
interface Entry<T> {
  readonly groups: readonly string[];
  readonly place: string;
  /** Undefined for a cell marked `-`. */
  readonly figure?: T;
}

interface Series {
  readonly firstAge: number;
  readonly values: number[];
  /** The same, with undefined for an empty cell. */
  readonly typed: (number | undefined)[];
}

type TypedFigure = AssumedFigure & { readonly isEmpty: boolean };

function groupsOf(entries: readonly Entry<unknown>[]): string[] {
  return distinct(entries.flatMap(({ groups }) => groups));
}

function plainValue(cell: Cell): string | number {
  passOnError(cell);
  if (typeof cell !== 'string' || isBlank(cell)) return Number(cell ?? 0);
  const date = /\D/.test(cell) ? parseDate(cell) : undefined;
  return date ? toSerial(date) : (parseNumber(cell) ?? cell.trim());
}

export class BasisTables {
  /** Improvement by age and calendar year: a table whose corner cell names it. */
  readonly matrices: { -readonly [Who in keyof BySex<unknown>]: Improvement } = {};
  readonly groups: string[];
  private readonly entries = new Map<Name, Entry<unknown>[]>();

  constructor(sections: readonly Section[]) {
    for (const { grid, offset } of sections) {
      const corner = BY_SEX.improvement.findIndex((key) =>
        grid
          .slice(0, 2)
          .some(([first, second]) => headingKey(first, BASIS_HEADERS) === key && !headingKey(second, BASIS_HEADERS)),
      );
      const who = SEXES[corner] ?? 'all';
      if (corner < 0)
        this.add(
          Table.read(grid, BASIS_HEADERS, [], {
            offset,
            strict: true,
            mayBeNought: ['service', ...CAUSES],
            explainSlip,
          }),
        );
      else if (this.matrices[who]) throw refusal('block.secondTable', { row: offset + 1 });
      else this.matrices[who] = readImprovement(grid);
    }
    this.groups = groupsOf([...this.entries.values()].flat());
  }

  assumption(name: (typeof IN_SERVICE)[number], group: string | undefined): Assumption | undefined {
    const figures = this.figures<AssumedFigure>(name, group);
    if (figures.length === 0) return undefined;
    const assumption = new Assumption(word(BASIS_HEADERS, name), figures);
    if (name !== 'exactRetirement') this.series(name, group);
    return assumption;
  }

  /** The figures by age alone, for each sex, once it is known that no age is missing. */
  series(name: ColumnName, group: string | undefined): BySex<Series> {
    const all = this.figures<TypedFigure>(name, group);
    const ofSex = (sex: Sex | undefined): Series | undefined => {
      const own = all.filter((figure) => figure.sex === sex && figure.service === undefined);
      const figures = locating(word(BASIS_HEADERS, name), () => consecutive(own, ({ age = 0 }) => age, AGE));
      if (figures.length === 0) return undefined;
      return {
        firstAge: figures[0].age ?? 0,
        values: figures.map(({ value }) => value),
        typed: figures.map(({ value, isEmpty }) => (isEmpty ? undefined : value)),
      };
    };
    return withoutUndefined({ all: ofSex(undefined), male: ofSex('male'), female: ofSex('female') });
  }

  payGrowth(group: string | undefined): { firstYear: number; rates: number[] } | undefined {
    const figures = this.figures<{ year: number; rate: number }>('payGrowth', group);
    const years = locating(word(BASIS_HEADERS, 'payGrowth'), () =>
      consecutive(figures, ({ year }) => year, word(BASIS_HEADERS, 'year')),
    );
    return years[0] && { firstYear: years[0].year, rates: years.map(({ rate }) => rate) };
  }

  entrantColumns(group: string | undefined): Record<string, string | number> {
    const figures = this.figures<[string, string | number]>('entrantValue', group, false);
    const headers = figures.map(([header]) => header);
    const twice = headers.find((header, at) => hasName(headers.slice(0, at), header));
    if (twice !== undefined) throw refusal('plan.nameTwice', { name: twice });
    return Object.fromEntries(figures);
  }

  /** A group's own figures, and everyone's wherever it has none. A column that leaves the group out is an error. */
  private figures<T>(name: Name, group: string | undefined, isNeeded = true): T[] {
    const entries = (this.entries.get(name) ?? []) as Entry<T>[];
    const own = entries.filter(({ groups }) => hasName(groups, group));
    const places = new Set(own.map(({ place }) => place));
    const mine = [...own, ...entries.filter(({ groups, place }) => groups.length === 0 && !places.has(place))];
    if (mine.length === 0 && entries.length > 0 && isNeeded)
      throw coreRefusal('scheme.noFigures', {
        column: word(BASIS_HEADERS, name),
        names: groupsOf(entries).join(', '),
      });
    return mine.flatMap(({ figure }) => (figure === undefined ? [] : [figure]));
  }

  private add(table: BasisTable): void {
    const enter = (name: Name, row: number, place: string, figure: unknown): void => {
      const groups = table.has('group') ? table.value(row, 'group') : [];
      entryOf(this.entries, name, () => []).push({ groups, place, figure });
    };
    const only = (...headers: Header[]): boolean =>
      BASIS_HEADERS.keys.every((key) => key === 'group' || table.has(key) === headers.includes(key));
    if (table.size > 0 && only('year', 'payGrowth')) {
      for (const row of table.indices) {
        const year = table.value(row, 'year');
        enter('payGrowth', row, String(year), { year, rate: table.value(row, 'payGrowth') });
      }
    } else if (table.size > 0 && only('column', 'entrantValue')) {
      for (const row of table.indices) {
        const header = table
          .value(row, 'column')
          .normalize('NFKC')
          .replace(/^\[(.*)\]$/, '$1');
        enter('entrantValue', row, header, [header, plainValue(table.value(row, 'entrantValue'))]);
      }
    } else this.addByAge(table, enter);
  }

  private addByAge(
    table: BasisTable,
    enter: (name: Name, row: number, place: string, figure?: TypedFigure) => void,
  ): void {
    const sources = [
      ...IN_SERVICE.map((name) => ({ name, key: name, sex: undefined })),
      ...(Object.keys(BY_SEX) as (keyof typeof BY_SEX)[]).flatMap((name) =>
        BY_SEX[name].map((key, at) => ({ name, key, sex: SEXES[at] })),
      ),
    ].filter(({ key }) => table.has(key));
    const byAgeOnly = sources.some(({ name }) => name === 'lx' || name in BY_SEX);
    const isOther = (['year', 'payGrowth', 'column', 'entrantValue'] as const).some((key) => table.has(key));
    const hasKey = byAgeOnly ? table.has('age') && !table.has('service') : table.has('age') || table.has('service');
    if (sources.length === 0 || table.size === 0 || isOther || !hasKey) throw refusal('basis.notATable');
    for (let row = 0; row < table.size; row++) {
      const age = table.has('age') ? table.value(row, 'age') : undefined;
      const service = table.has('service') ? table.value(row, 'service') : undefined;
      for (const { name, key, sex: ofColumn } of sources) {
        const ofRow = table.has('sex') ? table.value(row, 'sex') : undefined;
        const sex = ofColumn ?? ofRow;
        const figure = isMissing(table.cell(row, key))
          ? undefined
          : { age, service, sex, value: table.value(row, key), isEmpty: hasNoFigure(table.cell(row, key)) };
        enter(name, row, `${age},${service},${sex}`, figure);
      }
    }
  }
}
