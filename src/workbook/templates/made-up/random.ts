interface Draws {
  /** Uniform between 0 and 1. */
  readonly random: () => number;
  /** A whole number, with both ends included. */
  readonly between: (least: number, most: number) => number;
}

/** The Lehmer generator MINSTD, so that made-up members are the same every time. */
export function seeded(seed: number): Draws {
  let state = seed;
  const random = (): number => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  return { random, between: (least, most) => least + Math.floor(random() * (most - least + 1)) };
}
