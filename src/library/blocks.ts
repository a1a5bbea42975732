/**
 * Reads a plan, a basis and a census as the worksheet functions do, from rows of cells or from CSV files.
 * @module pension-functions/blocks
 */

import type { Grid } from '../cells/cell';
import { basis as basisReader } from '../cells/plan/basis';
import { toCensus } from '../cells/plan/census';
import { plan as planReader } from '../cells/plan/plan';
import { schemeOf, wantedBy } from '../cells/plan/scheme';
import { located } from '../core/errors';
import type { Census } from '../core/plan/inputs/census';
import type { Scheme } from '../core/plan/inputs/scheme';
import { csvRange } from '../import/csv-range';
import { decode } from '../import/decode';
import type { Encoding } from '../import/imported';
import { type Rows, toGrid } from './rows';

export type { Encoding, Rows };

/** The three ranges that `PENSION.VALUATION` takes. */
export interface Blocks {
  readonly plan: Rows;
  readonly basis: Rows;
  readonly census: Rows;
}

/** What `valueCensus` takes. */
export interface ValuationInputs {
  readonly scheme: Scheme;
  readonly census: Census;
}

const PLACES = {
  plan: { en: 'plan', ja: '制度' },
  basis: { en: 'basis', ja: '基礎率' },
  census: { en: 'census', ja: '加入者データ' },
};

/**
 * Reads the blocks with the sheet's keys, defaults and checks, in either language. They are read together because
 * the plan and the basis decide which columns of the census matter.
 * @throws An `InputError` that names the block, and the key or row.
 * @example
 * const { scheme, census } = readBlocks({
 *   plan: [['retirement age', 60], ['amount', 'pay * service']],
 *   basis: [['pay growth', 0]],
 *   census: [['age', 'service', 'pay'], [50, 20, 100]],
 * });
 * valueCensus(0, scheme, census).values().pvPastService; // 2000
 */
export function readBlocks(blocks: Blocks): ValuationInputs {
  const read = <T>(name: keyof Blocks, reader: (grid: Grid) => T): T => {
    try {
      return reader(toGrid(blocks[name]));
    } catch (error) {
      throw located(error, PLACES[name]);
    }
  };
  const plan = read('plan', planReader.range);
  const basis = read('basis', basisReader.range);
  const members = read('census', (grid) => grid);
  return { scheme: schemeOf(plan, basis), census: toCensus(members, wantedBy(plan, basis)) };
}

/**
 * The cells of a CSV file, as Excel would enter them, except that dates and codes such as `001` stay text.
 * The delimiter is detected, and so is the encoding of bytes unless it is given.
 * @example
 * readCsv('id,age,pay\n007,50,"1,200"')[1][2]; // 1200
 */
export function readCsv(file: string | Uint8Array, encoding?: Encoding): Rows {
  return csvRange(typeof file === 'string' ? file.replace(/^\ufeff/, '') : decode(file, encoding).text);
}
