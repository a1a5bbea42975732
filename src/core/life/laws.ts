import { refusal } from '../messages';

/** μ(x) = a + b·c^x. Gompertz has a = 0, and a constant force has b = 0. */
export interface Makeham {
  readonly makehamA: number;
  readonly makehamB: number;
  readonly makehamC: number;
}

/** l(x) ∝ (ω − x)^power. De Moivre's own law has a power of 1. */
export interface DeMoivre {
  readonly limitingAge: number;
  readonly power: number;
}

/** A law of mortality. */
export type Law = Makeham | DeMoivre;

export function lawForce(law: Law, age: number): number {
  return 'power' in law ? law.power / (law.limitingAge - age) : law.makehamA + law.makehamB * law.makehamC ** age;
}

/** The probability of dying within `years` of `age`: 1 − exp(−∫μ). */
export function lawDeath(law: Law, age: number, years: number): number {
  if ('power' in law) {
    const left = law.limitingAge - age;
    return years >= left ? 1 : -Math.expm1(law.power * Math.log1p(-years / left));
  }
  const { makehamA: a, makehamB: b, makehamC: c } = law;
  const growing =
    b === 0 || years === 0 ? 0 : b * c ** age * (c === 1 ? years : Math.expm1(years * Math.log(c)) / Math.log(c));
  const hazard = a * years + growing;
  if (hazard < 0) throw refusal('life.negativeForce');
  return -Math.expm1(-hazard);
}
