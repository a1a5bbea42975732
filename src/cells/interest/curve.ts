import { Curve, type Extrapolation, type Interpolation } from '../../core/interest/curve';
import type { Rate } from '../../core/interest/rate';
import { Block } from '../block';
import { type Grid, isMissing } from '../cell';
import { Fields } from '../fields';
import { refusal } from '../messages';
import { rate, years } from '../numbers';
import type { RangeReader } from '../reader';
import { block, type Spill, stack, table, word } from '../result';
import { Table } from '../table';
import { findLayout } from '../table-layout';
import { keyword } from '../vocabulary';

export const interpolation = keyword<Interpolation>('interpolation', {
  linear: ['線形'],
  'log-linear': ['対数線形', 'flat forward'],
  step: ['階段', 'steps', 'segment'],
});

export const extrapolation = keyword<Extrapolation>('extrapolation', {
  flat: ['スポット一定', '一定'],
  forward: ['フォワード一定'],
  none: ['なし'],
});

export const CURVE_KEYS = new Fields('curve keys', {
  interpolation: [interpolation, '補間'],
  extrapolation: [extrapolation, '補外'],
});

export const CURVE_HEADERS = new Fields('curve headers', {
  term: [years, '期間', '年限', '残存期間', 'maturity'],
  rate: [rate, '利率', 'spot rate', 'スポットレート', '割引率', '金利'],
});

/** A table under `term` and `rate`, alone or below the keys `interpolation` and `extrapolation`. */
export function readCurve(grid: Grid): Curve {
  const keyed = findLayout(grid, CURVE_KEYS) && new Block(grid, CURVE_KEYS, CURVE_HEADERS);
  const section = keyed?.onlyTable ?? { grid, offset: 0 };
  const points = Table.read(section.grid, CURVE_HEADERS, ['term', 'rate'], section);
  const given = points.indices.filter((row) => !isMissing(points.cell(row, 'rate')));
  const settings = keyed?.values();
  return new Curve(
    given.map((row) => ({ term: points.value(row, 'term'), rate: points.value(row, 'rate') })),
    settings?.interpolation,
    settings?.extrapolation,
  );
}

export function curveResult(curve: Curve): Spill {
  const keys = {
    interpolation: word(interpolation.words, curve.interpolation),
    extrapolation: word(extrapolation.words, curve.extrapolation),
  };
  return stack(block(CURVE_KEYS, keys), table(CURVE_HEADERS, curve.points));
}

function isNotCurve(grid: Grid): boolean {
  return grid.length === 1 || grid[0].length === 1 || !findLayout(grid, CURVE_HEADERS);
}

/** A spot curve under its headers, or single rates, which broadcast. */
export const rateOrCurve: RangeReader<Rate> = {
  range: readCurve,
  single: { when: isNotCurve, read: rate },
};

/** Single rates, for a calculation that has no meaning on a curve. A curve is refused whole, not broadcast. */
export const rateNotCurve: RangeReader<number> = {
  range: () => {
    throw refusal('interest.curveForRate');
  },
  single: { when: isNotCurve, read: rate },
};

export const SINGLE_RATE_METHODS = {
  equivalent: ['等価', '等価アプローチ'],
  duration: ['デュレーション', 'デュレーションアプローチ'],
  'mean term': ['加重平均期間', '加重平均期間アプローチ'],
} as const;
