import * as keywords from '../../cells/keywords';
import { refusal } from '../../cells/messages';
import { BASIS_HEADERS } from '../../cells/plan/basis-keys';
import type { Crude } from '../../cells/experience/experience';
import type { BasisBlock } from '../../cells/plan/basis';
import { column, type Spill, table, word } from '../../cells/result';
import { Vocabulary } from '../../cells/vocabulary';
import { exposures, type Sighting, tally, totalExits } from '../../core/experience/exits';
import { graduate, type Graduation } from '../../core/experience/graduation';
import { sumOf } from '../../core/numeric';
import { entryOf } from '../../core/maps';
import type { Basis } from '../../core/plan/inputs/basis';
import { CAUSES } from '../../core/plan/inputs/cause';

/** The results of a study of experience, laid out so that a basis can read them. */

/** The rows of the yearly censuses, with their groups if those are asked for. */
type Snapshots = (groups: boolean) => Sighting[];
type Grouping = 'age' | 'service';

export function crudeRateTable(
  snapshots: Snapshots,
  retirementAge: number | undefined,
  by: Grouping,
  bySex: boolean,
): Spill {
  const exposed = exposures(snapshots(false), retirementAge);
  if (bySex && exposed.some(({ sex }) => !sex)) throw refusal('experience.needsSex');
  const causes = CAUSES.filter((cause) => cause === 'withdrawal' || exposed.some(({ left }) => left === cause));
  const rows = (
    bySex ? keywords.sex.words.keys.filter((sex) => exposed.some((one) => one.sex === sex)) : [undefined]
  ).flatMap((sex) =>
    tally(
      exposed.filter((one) => !sex || one.sex === sex),
      by,
    ).map((row) => ({
      [by]: row.at,
      sex: sex && word(keywords.sex.words, sex),
      ...Object.fromEntries(
        causes.map((cause) => [cause, row.exposure > 0 ? (row.exits[cause] ?? 0) / row.exposure : '-']),
      ),
      exposure: row.exposure,
      exits: totalExits(row),
    })),
  );
  return table(BASIS_HEADERS, rows, [by, ...(bySex ? (['sex'] as const) : []), ...causes, 'exposure', 'exits']);
}

const STUDY_HEADERS = new Vocabulary('actual against expected headers', {
  age: ['年齢'],
  service: ['勤続年数'],
  exposure: ['経過者数'],
  actual: ['実績'],
  expected: ['予定'],
  ratio: ['実績比'],
  total: ['合計'],
});

/** Actual against expected exits, with a row of totals. */
export function studyTable(
  snapshots: Snapshots,
  basis: BasisBlock,
  retirementAge: number | undefined,
  by: Grouping,
): Spill {
  const hasGroups = basis.names.length > 0;
  const bases = new Map<string | undefined, Basis>();
  const basisOf = (group: string | undefined): Basis => {
    if (hasGroups && !group) throw refusal('experience.needsGroup', { names: basis.names.join(', ') });
    return entryOf(bases, group, () => basis.basisOf(group));
  };
  const rows = tally(exposures(snapshots(hasGroups), retirementAge), by, basisOf).map((row) => ({
    [by]: row.at,
    exposure: row.exposure,
    actual: totalExits(row),
    expected: row.expected,
  }));
  const [exposure, actual, expected] = (['exposure', 'actual', 'expected'] as const).map((key) =>
    sumOf(rows, (row) => row[key]),
  );
  const all = [...rows, { [by]: word(STUDY_HEADERS, 'total'), exposure, actual, expected }];
  return table(
    STUDY_HEADERS,
    all.map((row) => ({ ...row, ratio: row.expected > 0 ? row.actual / row.expected : undefined })),
    [by, 'exposure', 'actual', 'expected', 'ratio'],
  );
}

/** A column as it is smoothed, or a table whose rates are then held between 0 and 1. */
export function graduated(crude: Crude, method: Graduation, parameter?: number, order?: number): Spill {
  if ('figures' in crude) return column(graduate(crude.figures, method, parameter, order));
  const rows = crude.series.flatMap(({ sex, keys, weights, columns }) => {
    const smooth = columns.map(
      ([header, values]) => [header, graduate(values, method, parameter, order, weights)] as const,
    );
    const figures = (at: number): Record<string, number> =>
      Object.fromEntries(
        smooth.map(([header, values]) => [
          header,
          Math.max(0, Math.min(values[at], header === 'payScale' ? Infinity : 1)),
        ]),
      );
    return keys.map((key, at) => ({ [crude.by]: key, sex: sex && word(keywords.sex.words, sex), ...figures(at) }));
  });
  const [{ sex, columns }] = crude.series;
  return table(BASIS_HEADERS, rows, [
    crude.by,
    ...(sex ? (['sex'] as const) : []),
    ...columns.map(([header]) => header),
  ]);
}
