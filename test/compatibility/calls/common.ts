import { block, table } from './call';
import { type Draw, span, tidy } from './draw';

export const FRACTIONAL = ['udd', 'constant force', 'balducci'];
export const AGE_CONVENTIONS = ['last birthday', 'legal', 'nearest', 'insurance', 'fiscal year end', 'exact', 'months'];
export const SERVICE_CONVENTIONS = ['months', 'months up', 'calendar months', 'years', 'years up', 'nearest', 'exact'];

export const flatRate = (draw: Draw) => draw.real(0.005, 0.06);
export const language = (draw: Draw) => draw.maybe('ja', 0.1);
export const frequency = (draw: Draw) => draw.option<number | string>(1, 2, 4, 6, 12, 'monthly');
export const timing = (draw: Draw) => draw.option('advance', 'arrears');

/** Excel's serial number of a date. */
export const serial = (year: number, month: number, day: number) =>
  Date.UTC(year, month - 1, day) / 86_400_000 + 25_569;

export function curve(draw: Draw) {
  const term = [0.5, 3, draw.whole(5, 12), draw.whole(15, 30)];
  return block(
    { interpolation: draw.option('linear', 'log-linear', 'step'), extrapolation: draw.option('flat', 'forward') },
    { term, rate: term.map((_, at) => tidy(0.008 * at + draw.real(0.002, 0.008))) },
  );
}

export const rateOrCurve = (draw: Draw) => (draw.chance(0.25) ? curve(draw) : flatRate(draw));

/** Rates of death from 15 to 105, where the table closes. */
export function deathRates(draw: Draw) {
  const level = draw.real(0.0002, 0.0004);
  const age = span(15, 105);
  return { age, qx: age.map((x) => (x === 105 ? 1 : tidy(level * 1.085 ** (x - 15)))) };
}

export function survivors(rates: readonly number[]) {
  let alive = 100_000;
  return rates.map((_, at) => tidy((alive *= 1 - (rates[at - 1] ?? 0))));
}

/** A table under the keys of its law. Ten digits keep the rates the same on every machine, and within the law. */
function lawTable(draw: Draw) {
  const a = draw.real(0.0002, 0.001);
  const b = draw.real(2e-5, 4e-5);
  const c = draw.real(1.09, 1.1);
  const limit = draw.whole(105, 115);
  const power = draw.real(0.5, 2);
  const rates = (last: number, survival: (x: number) => number) => ({
    age: span(15, last),
    qx: span(15, last).map((x) => (x === last ? 1 : Number((1 - survival(x)).toPrecision(10)))),
  });
  return draw.pick(
    block(
      { 'makeham a': a, 'makeham b': b, 'makeham c': c },
      rates(110, (x) => Math.exp(-a - (b * c ** x * (c - 1)) / Math.log(c))),
    ),
    block(
      { 'limiting age': limit, power },
      rates(limit - 1, (x) => (1 - 1 / (limit - x)) ** power),
    ),
  );
}

export function lifeTable(draw: Draw) {
  if (draw.chance(0.6)) return draw.pick('JP23M', 'JP23F', 'SULT', 'ILT');
  const { age, qx } = deathRates(draw);
  const lx = survivors(qx);
  return draw.pick(
    table({ age, qx }),
    table({ age, px: qx.map((q) => 1 - q) }),
    table({ age: [...age, 106], lx: [...lx, 0] }),
    lawTable(draw),
  );
}
