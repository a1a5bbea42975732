import { catalogue, NAMESPACE } from '../../../functions/catalogue';
import type { Entered } from '../../template';

/** A figure, its formula, the answer to about ten digits, and a name for later formulas to use it by. */
export type Figure = readonly [what: string, formula: string, expected: number, name?: string];

export interface WorkedExample {
  /** The paper and question, such as. */
  readonly id: string;
  readonly title: string;
  /** Ranges by name. Every example can use them. */
  readonly inputs?: Readonly<Record<string, readonly (readonly Entered[])[]>>;
  /** Figures that lead to an answer printed in the paper. */
  readonly published?: readonly Figure[];
  /** Figures that the paper does not print, instances of its formulas among them. */
  readonly derived?: readonly Figure[];
}

const OWN = new RegExp(String.raw`(?<![\w.])(?=(?:${catalogue.map(({ name }) => name).join('|')})\()`, 'g');

/** The examples write the add-in's functions without their namespace. */
export function qualified(formula: string): string {
  return formula.replace(OWN, `${NAMESPACE}.`);
}

/** A headed table from its columns, with ages from `firstAge`. */
export function byAge(firstAge: number, columns: Readonly<Record<string, readonly Entered[]>>): Entered[][] {
  const all = Object.values(columns);
  return [
    ['age', ...Object.keys(columns)],
    ...all[0].map((_, at) => [firstAge + at, ...all.map((column) => column[at])]),
  ];
}

/** Keys, an empty row, and a table. */
export function keysThen(
  keys: readonly (readonly Entered[])[],
  table: readonly (readonly Entered[])[],
): (readonly Entered[])[] {
  return [...keys, [], ...table];
}

/** Basis T's survivors from 55, and basis W's pay scale. */
export const LIVES = [1000, 950, 900, 860, 830, 800, 700, 550, 350, 150, 0];
export const SCALE = [1, 1.05, 1.12, 1.2, 1.25, 1.3];
export const TABLE_W = byAge(55, { lx: LIVES.slice(0, 6), 'pay scale': SCALE });
