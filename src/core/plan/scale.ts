import { InputError, shown } from '../errors';
import { floorIndex } from '../numeric';

/** A plan's figures by age or by service. Each holds from its row to the next, and the last goes on. */
export class Scale {
  private readonly corners: { keys: number[]; values: number[] };

  /** @param keys Ascending. Service before the first has a figure of 0. */
  constructor(
    readonly name: string,
    readonly by: 'age' | 'service',
    private readonly keys: readonly number[],
    private readonly values: readonly number[],
  ) {
    const changes = keys.flatMap((key, at) => (key > 0 && values[at] !== (values[at - 1] ?? 0) ? [at] : []));
    this.corners = {
      keys: [0, ...changes.map((at) => keys[at])],
      values: [keys[0] === 0 ? values[0] : 0, ...changes.map((at) => values[at])],
    };
  }

  at(age: number, service: number): number {
    const row = floorIndex(this.keys, this.by === 'age' ? age : service);
    if (row >= 0) return this.values[row];
    if (this.by === 'service') return 0;
    throw new InputError(
      `plan: "${this.name}" starts at age ${this.keys[0]}, but age ${shown(age)} is needed.`,
      `制度: 「${this.name}」は${this.keys[0]}歳からですが、${shown(age)}歳の値が必要です。`,
    );
  }

  /** The figure with each rise spread evenly over the service that leads to it. */
  earned(age: number, service: number): number {
    if (this.by === 'age') return this.at(age, service);
    const { keys, values } = this.corners;
    const row = floorIndex(keys, service);
    return row === keys.length - 1
      ? values[row]
      : values[row] + ((values[row + 1] - values[row]) * (service - keys[row])) / (keys[row + 1] - keys[row]);
  }
}

export type Figure = number | Scale;

export function figureAt(figure: Figure, age: number, service: number): number {
  return typeof figure === 'number' ? figure : figure.at(age, service);
}
