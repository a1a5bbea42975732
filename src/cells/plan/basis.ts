import { InputError, located } from '../../core/errors';
import type { Improvement } from '../../core/life/improvement';
import { LifeTable } from '../../core/life/table';
import { entryOf } from '../../core/maps';
import { type AssumedFigure, Assumption, type Sex } from '../../core/plan/assumption';
import { type Basis, BASIS_DEFAULTS, type BySex, type Entrants } from '../../core/plan/basis';
import { Block, type Section, withoutUndefined } from '../block';
import { type Grid, isMissing } from '../cell';
import type { Values } from '../fields';
import { headingKey } from '../heading';
import { AGE } from '../life/by-age';
import { readImprovement } from '../life/rates';
import type { RangeReader } from '../reader';
import { consecutiveOrder } from '../sequence';
import { Table } from '../table';
import { BASIS_HEADERS, BASIS_KEYS } from './basis-keys';

const COLUMNS = ['lx', 'withdrawal', 'death', 'disability', 'retirement', 'exactRetirement', 'payScale'] as const;
const BY_SEX = {
  qx: ['qx', 'maleQx', 'femaleQx'],
  improvement: ['improvement', 'maleImprovement', 'femaleImprovement'],
} as const;
const SEXES = [undefined, 'male', 'female'] as const;
/** Keys whose values go into the basis unchanged. */
const AS_GIVEN = [
  'exitTiming',
  'payGrowth',
  'baseYear',
  'mortalityInService',
  'annuityMethod',
  'marriedShare',
  'spouseAgeDifference',
  'valuationDate',
  'ageConvention',
  'serviceConvention',
] satisfies (keyof Keys & keyof Basis)[];
type Name = (typeof COLUMNS)[number] | keyof typeof BY_SEX;
type Keys = Values<typeof BASIS_KEYS.fields>;

function conflict(en: string, ja: string): InputError {
  return new InputError(`${en} is given in two ways. Keep one.`, `${ja}が2通りに指定されています。1つにしてください。`);
}

/** The figures of a basis's tables, column by column. */
class Figures {
  private readonly byName = new Map<Name, AssumedFigure[]>();
  /** Improvement by age and calendar year: a table whose corner cell names it. */
  readonly matrices: { -readonly [Who in keyof BySex<unknown>]: Improvement } = {};

  constructor(sections: readonly Section[]) {
    for (const section of sections) {
      const corner = BY_SEX.improvement.findIndex((key) =>
        section.grid
          .slice(0, 2)
          .some(([first, second]) => headingKey(first, BASIS_HEADERS) === key && !headingKey(second, BASIS_HEADERS)),
      );
      if (corner >= 0) this.matrices[SEXES[corner] ?? 'all'] = readImprovement(section.grid);
      else this.add(Table.read(section.grid, BASIS_HEADERS, [], { offset: section.offset, strict: true }));
    }
  }

  assumption(name: Name): Assumption | undefined {
    const figures = this.byName.get(name);
    if (!figures) return undefined;
    const label = { en: BASIS_HEADERS.label(name, 'en'), ja: BASIS_HEADERS.label(name, 'ja') };
    const assumption = new Assumption(label, figures);
    if (name !== 'exactRetirement') this.series(name);
    return assumption;
  }

  /** The figures by age alone, for each sex, once it is known that no age is missing. */
  series(name: Name): BySex<{ firstAge: number; values: number[] }> {
    const ofSex = (sex: Sex | undefined): { firstAge: number; values: number[] } | undefined => {
      const figures = (this.byName.get(name) ?? []).filter(
        (figure) => figure.sex === sex && figure.service === undefined,
      );
      try {
        const order = consecutiveOrder(
          figures.map(({ age = 0 }) => age),
          AGE,
        );
        return order.length === 0
          ? undefined
          : { firstAge: figures[order[0]].age ?? 0, values: order.map((at) => figures[at].value) };
      } catch (error) {
        throw located(error, BASIS_HEADERS.label(name, 'en'), BASIS_HEADERS.label(name, 'ja'));
      }
    };
    return withoutUndefined({ all: ofSex(undefined), male: ofSex('male'), female: ofSex('female') });
  }

  private add(table: Table<typeof BASIS_HEADERS.fields>): void {
    const sources = [
      ...COLUMNS.map((name) => ({ name, key: name, sex: undefined })),
      ...(['qx', 'improvement'] as const).flatMap((name) =>
        BY_SEX[name].map((key, at) => ({ name, key, sex: SEXES[at] })),
      ),
    ].filter(({ key }) => table.has(key));
    const byAgeOnly = sources.some(({ name }) => name === 'lx' || name in BY_SEX);
    if (
      sources.length === 0 ||
      table.size === 0 ||
      !(table.has('age') || table.has('service')) ||
      (byAgeOnly && table.has('service'))
    ) {
      throw new InputError(
        'each table needs rows, a column of age or service, and a column such as withdrawal, lx or pay scale. lx, qx and improvement go by age alone.',
        '表にはデータの行、年齢か勤続年数の列、脱退率・残存数・給与指数などの列が必要です。残存数、死亡率、改善率は年齢別だけです。',
      );
    }
    for (let row = 0; row < table.size; row++) {
      const [age, service, sex] = (['age', 'service', 'sex'] as const).map((key) =>
        table.has(key) ? table.value(row, key) : undefined,
      ) as [number?, number?, Sex?];
      for (const source of sources) {
        if (!isMissing(table.cell(row, source.key)))
          entryOf(this.byName, source.name, () => []).push({
            age,
            service,
            sex: source.sex ?? sex,
            value: table.value(row, source.key),
          });
      }
    }
  }
}

function mapSexes<A, B>(values: BySex<A>, change: (value: A, who: keyof BySex<A>) => B): BySex<B> {
  return Object.fromEntries(
    Object.entries(values).map(([who, value]) => [who, change(value as A, who as keyof BySex<A>)]),
  );
}

function merged<T>(first: BySex<T>, second: BySex<T>, en: string, ja: string): BySex<T> {
  if (Object.keys(first).some((who) => who in second)) throw conflict(en, ja);
  return { ...first, ...second };
}

function withoutZeroTail(values: readonly number[]): number[] {
  return values.slice(
    0,
    values.length -
      Math.max(
        0,
        [...values].reverse().findIndex((value) => value !== 0),
      ),
  );
}

function readMortality(keys: Keys, figures: Figures): Basis['mortality'] {
  const named = withoutUndefined({ all: keys.mortality, male: keys.maleMortality, female: keys.femaleMortality });
  const survivors = (): Basis['mortality'] =>
    mapSexes(figures.series('lx'), ({ firstAge, values }) => LifeTable.fromSurvivors(firstAge, values));
  const fromKeys = named.all === 'lx' ? { ...named, all: undefined, ...survivors() } : named;
  const tables = mapSexes(withoutUndefined(fromKeys), (table, who) =>
    table === 'lx' ? (survivors()[who] ?? survivors().all) : table,
  );
  const columns = mapSexes(
    figures.series('qx'),
    ({ firstAge, values }) => new LifeTable(firstAge, withoutZeroTail(values)),
  );
  return merged(withoutUndefined(tables), columns, 'Mortality after exit', '脱退後の死亡率');
}

function readImprovements(keys: Keys, figures: Figures): Basis['improvement'] {
  const byAge = mapSexes(figures.series('improvement'), ({ firstAge, values }): Improvement => ({
    firstAge,
    rates: values.map((value) => [value]),
  }));
  const flat = keys.improvementRate ? { all: { firstAge: 0, rates: [[keys.improvementRate]] } } : {};
  const improvement = merged(merged(byAge, figures.matrices, 'Improvement', '改善率'), flat, 'Improvement', '改善率');
  if (Object.keys(improvement).length === 0 || (keys.baseYear && keys.valuationDate)) return improvement;
  throw new InputError(
    'mortality improvement needs the keys "base year" and "valuation date".',
    '死亡率の改善には「死亡率の基準年」と「計算基準日」が必要です。',
  );
}

function readEntrants({ entryAge, entrants, entrantPay, entryTiming, entrantYears }: Keys): Entrants | undefined {
  if (entryAge)
    return {
      age: entryAge,
      count: entrants,
      pay: entrantPay,
      timing: entryTiming ?? 'next year',
      years: entrantYears ?? Infinity,
    };
  if (entryAge === undefined && !entrants && !entrantPay && !entryTiming && !entrantYears) return undefined;
  throw new InputError(
    'future entrants need an "entry age" above 0.',
    '将来加入者には0より大きい「加入年齢」が必要です。',
  );
}

function readBasis(grid: Grid): Basis {
  const block = new Block(grid, BASIS_KEYS, BASIS_HEADERS);
  const [keys, figures] = [block.values(), new Figures(block.tables)];
  if (block.tables.length === 0 && Object.keys(keys).length === 0) {
    throw new InputError(
      'found no keys and no table. For no exits at all, give just "exit timing" and end.',
      '項目も表もありません。脱退を見込まない場合は「脱退時期」だけを指定します。',
    );
  }
  const columns = withoutUndefined(
    Object.fromEntries(COLUMNS.map((name) => [name, figures.assumption(name)])),
  ) as Basis['columns'];
  if (keys.mortalityInService && columns.death) throw conflict('Death in service', '加入中の死亡率');
  if (columns.lx && keys.exitRates && keys.exitRates !== 'dependent')
    throw conflict('With lx and "exit rates", the service table', '脱退残存表');
  const forces = block.tables.some((section) =>
    section.grid
      .slice(0, 2)
      .flat()
      .some((cell) => typeof cell === 'string' && cell.includes('脱退力')),
  );
  if (forces && (keys.exitRates ?? 'forces') !== 'forces') throw conflict('The kind of exit rates', '脱退率の種類');
  return {
    ...BASIS_DEFAULTS,
    ...withoutUndefined(Object.fromEntries(AS_GIVEN.map((key) => [key, keys[key]]))),
    rateKind: keys.exitRates ?? (forces ? 'forces' : 'dependent'),
    columns,
    mortality: readMortality(keys, figures),
    mortalityMultiplier: withoutUndefined({
      all: keys.mortalityMultiplier,
      male: keys.maleMortalityMultiplier,
      female: keys.femaleMortalityMultiplier,
    }),
    improvement: readImprovements(keys, figures),
    entrants: readEntrants(keys),
  };
}

export const basis: RangeReader<Basis> = { range: readBasis };
