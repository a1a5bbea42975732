import { type CalendarDate, toSerial } from '../../core/dates/calendar';
import { InputError, type Text } from '../../core/errors';
import type { Improvement } from '../../core/life/improvement';
import { LifeTable } from '../../core/life/table';
import { mortalityTable } from '../life/by-age';
import { refusal as coreRefusal } from '../../core/messages';
import { withoutUndefined } from '../../core/objects';
import { type Basis, defineBasis, type Entrants } from '../../core/plan/inputs/basis';
import { CAUSES } from '../../core/plan/inputs/cause';
import type { BySex, Sex } from '../../core/plan/inputs/sex';
import { Block } from '../block';
import { type Cell, type Grid, isBlank, isGiven, refused } from '../cell';
import type { Values } from '../fields';
import { bareHeading, keyOfHeading } from '../heading';
import { refusal, text } from '../messages';
import type { RangeReader } from '../reader';
import { BASIS_HEADERS, BASIS_KEYS } from './basis-keys';
import { BasisTables, type ColumnName, IN_SERVICE, isBasisHeader } from './basis-tables';
import { CENSUS_HEADERS } from './census-headers';
import { distinct, groupNames, hasName } from './groups';

/** A basis block: the basis of each group that it names, and of everyone else if it has figures for them. */
export interface BasisBlock {
  readonly names: readonly string[];
  readonly basisOf: (group: string | undefined) => Basis;
  readonly valuationDate?: CalendarDate;
  readonly hasEntrants: boolean;
  readonly hasInvoluntary: boolean;
  /** The keys as they were typed, for checks of what they may have been meant to say. */
  readonly source: KeyBlock;
  /** Refuses a blank `married share`. It matters only to a plan that pays spouses. */
  readonly checkMarriedShare: () => void;
}

type Keys = Values<typeof BASIS_KEYS.fields>;
type Key = keyof Keys;
type SexedKey = 'mortality' | 'mortalityMultiplier' | `${'deferred' | 'disabled' | 'spouse'}Mortality`;
type KeyBlock = Block<typeof BASIS_KEYS.fields>;

/** Keys whose values go into the basis unchanged. */
const AS_GIVEN = [
  'exitTiming',
  'yearsRunFrom',
  'accruedPay',
  'averagePayOver',
  'baseYear',
  'mortalityInService',
  'annuityMethod',
  'marriedShare',
  'spouseAgeDifference',
  'valuationDate',
  'ageConvention',
  'serviceConvention',
] satisfies (Key & keyof Basis)[];

/** Keys for which a blank in a group's column could mean 0 as well as "the same". */
const MAY_BE_ZERO: readonly Key[] = [
  'payGrowth',
  'improvementRate',
  'marriedShare',
  'spouseAgeDifference',
  'entrants',
  'mortalityInService',
];

function mapSexes<A, B>(values: BySex<A>, change: (value: A, who: keyof BySex<A>) => B): BySex<B> {
  return Object.fromEntries(
    Object.entries(values).map(([who, value]) => [who, change(value as A, who as keyof BySex<A>)]),
  );
}

function merged<T>(first: BySex<T>, second: BySex<T>, what: Text): BySex<T> {
  if (Object.keys(first).some((who) => who in second)) throw coreRefusal('basis.twoWays', { what });
  return { ...first, ...second };
}

/** The keys and tables of one group. */
class BasisReader {
  constructor(
    private readonly keys: Keys,
    private readonly tables: BasisTables,
    private readonly group: string | undefined,
  ) {}

  basis(hasForces: boolean, pool: number): Basis {
    const { keys, tables, group } = this;
    if (hasForces && (keys.exitRates ?? 'forces') !== 'forces')
      throw coreRefusal('basis.twoWays', { what: text('word.exitRates') });
    const growth = tables.payGrowth(group);
    const ofGroup = group === undefined ? [] : CENSUS_HEADERS.spellings('group').map((header) => [header, group]);
    return defineBasis({
      ...Object.fromEntries(AS_GIVEN.map((key) => [key, keys[key]])),
      rateKind: keys.exitRates ?? (hasForces ? 'forces' : 'dependent'),
      columns: withoutUndefined(Object.fromEntries(IN_SERVICE.map((name) => [name, tables.assumption(name, group)]))),
      payGrowth: keys.payGrowth ?? growth?.rates.at(-1),
      payGrowthByYear: growth && { ...growth, before: keys.payGrowth },
      mortality: this.mortality(),
      deferredMortality: this.lives('deferredQx', this.bySex('deferredMortality')),
      disabledMortality: this.lives('disabledQx', this.bySex('disabledMortality')),
      spouseMortality: this.lives('spouseQx', this.bySex('spouseMortality')),
      mortalityMultiplier: this.bySex('mortalityMultiplier'),
      improvement: this.improvement(),
      entrants: this.entrants(pool),
      entrantColumns: { ...Object.fromEntries(ofGroup), ...tables.entrantColumns(group) },
    });
  }

  /** A key's value for everyone, and those of its male and female keys. */
  private bySex<K extends SexedKey>(key: K): BySex<NonNullable<Keys[K]>> {
    const of = (sex: Sex): unknown =>
      this.keys[`${sex}${key[0].toUpperCase()}${key.slice(1)}` as `${Sex}${Capitalize<SexedKey>}`];
    return withoutUndefined({ all: this.keys[key], male: of('male'), female: of('female') }) as BySex<
      NonNullable<Keys[K]>
    >;
  }

  private lives(column: ColumnName, named: BySex<LifeTable | undefined>): BySex<LifeTable> | undefined {
    const columns = mapSexes(this.tables.series(column, this.group), ({ firstAge, typed }) =>
      mortalityTable(firstAge, typed),
    );
    const lives = merged(withoutUndefined(named), withoutUndefined(columns), text('word.mortality'));
    return Object.keys(lives).length > 0 ? lives : undefined;
  }

  private mortality(): BySex<LifeTable> | undefined {
    const named = this.bySex('mortality');
    const survivors = (): BySex<LifeTable> =>
      mapSexes(this.tables.series('lx', this.group), ({ firstAge, values }) =>
        LifeTable.fromSurvivors(firstAge, values),
      );
    const fromKeys = named.all === 'lx' ? { ...named, all: undefined, ...survivors() } : named;
    const lives = mapSexes(withoutUndefined(fromKeys), (table, who) =>
      table === 'lx' ? (survivors()[who] ?? survivors().all) : table,
    );
    return this.lives('qx', lives);
  }

  private improvement(): BySex<Improvement> {
    const { improvementRate } = this.keys;
    const byAge = mapSexes(this.tables.series('improvement', this.group), ({ firstAge, values }): Improvement => ({
      firstAge,
      rates: values.map((value) => [value]),
    }));
    const flat = improvementRate ? { all: { firstAge: 0, rates: [[improvementRate]] } } : {};
    return merged(merged(byAge, this.tables.matrices, text('word.improvement')), flat, text('word.improvement'));
  }

  private entrants(pool: number): Entrants | undefined {
    const { entryAge: age, entrants: count, entrantPay: pay, entryTiming: timing, entrantYears: years } = this.keys;
    if (age) return { age, count, pay, timing: timing ?? 'next year', years: years ?? Infinity, pool };
    if (age === undefined && !count && !pay && !timing && !years) return undefined;
    throw refusal('basis.needsEntryAge');
  }
}

/** A group's keys: from its own column, or else from everyone's, or else from the first. Groups that share a column share its entrants. */
function keysOf(block: KeyBlock, group: string | undefined): { keys: Keys; pool: number } {
  if (!block.has('group')) return { keys: block.values(), pool: 0 };
  const groups = block.columns.map((at) => groupNames(block.cell('group', at)));
  const common = groups.findIndex((some) => some.length === 0);
  const naming = groups.flatMap((some, at) => (hasName(some, group) ? at : []));
  if (naming.length > 1 || groups.filter((some) => some.length === 0).length > 1)
    throw block.blame(refusal('basis.groupTwice'), 'group');
  const own = naming[0] ?? common;
  if (own < 0) throw coreRefusal('scheme.noGroup', { names: groups.flat().join(', ') });
  const columnOf = (key: Key): number => {
    const source = [own, common, 0].find((at) => at >= 0 && !isBlank(block.cell(key, at)));
    if (
      source !== undefined &&
      source !== own &&
      MAY_BE_ZERO.includes(key) &&
      isGiven(block.cell(key, source)) &&
      block.value(key, source)
    )
      throw block.blame(refused(null, text('basis.blankOfGroup')), key);
    return source ?? own;
  };
  const given = BASIS_KEYS.keys.filter((key) => key !== 'group' && block.has(key));
  return {
    keys: withoutUndefined(Object.fromEntries(given.map((key) => [key, block.value(key, columnOf(key))]))),
    pool: own,
  };
}

function isExitRate(heading: Cell): boolean {
  const key =
    typeof heading === 'string' && /率|rate/i.test(bareHeading(heading)) && keyOfHeading(heading, BASIS_HEADERS);
  return CAUSES.some((cause) => cause === key);
}

function readBasis(grid: Grid): BasisBlock {
  const block = new Block(grid, BASIS_KEYS, isBasisHeader);
  const tables = new BasisTables(block.tables);
  if (block.tables.length === 0 && !BASIS_KEYS.keys.some((key) => block.has(key) && block.value(key) !== undefined))
    throw refusal('basis.empty');
  const headings = block.tables.flatMap(({ grid: rows }) => rows.slice(0, 2).flat());
  const hasForces = headings.some((cell) => typeof cell === 'string' && cell.includes('脱退力'));
  if (hasForces && !block.has('exitRates') && headings.some(isExitRate))
    throw coreRefusal('basis.twoWays', { what: text('word.exitRates') });
  const { columns } = block;
  const groups = distinct([...columns.flatMap((at) => groupNames(block.cell('group', at))), ...tables.groups]);
  const read = (group: string | undefined): Basis => {
    const { keys, pool } = keysOf(block, group);
    return new BasisReader(keys, tables, group).basis(hasForces, pool);
  };
  // Every mistake shows at once; but a group that lacks figures is an error only if it has members.
  const known = [...groups, undefined].flatMap((group) => {
    try {
      return read(group);
    } catch (error) {
      if (error instanceof InputError && error.code?.startsWith('scheme.no')) return [];
      throw error;
    }
  });
  const dates = new Set(known.map(({ valuationDate: date }) => date && toSerial(date)));
  if (dates.size > 1) throw block.blame(refusal('basis.oneDate'), 'valuationDate');
  return {
    names: groups,
    source: block,
    basisOf: (group) => (groups.length === 0 && group === undefined ? known[0] : read(group)),
    valuationDate: known[0]?.valuationDate,
    hasEntrants: known.some(({ entrants }) => entrants),
    hasInvoluntary: known.some((one) => one.columns.involuntary),
    checkMarriedShare: () => {
      if (block.has('marriedShare') && columns.some((at) => isBlank(block.cell('marriedShare', at))))
        throw block.blame(refused(null, text('basis.blankMarried')), 'marriedShare');
    },
  };
}

export const basis: RangeReader<BasisBlock> = { range: readBasis };
