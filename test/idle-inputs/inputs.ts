import { type Block, block, type Call, isBlock } from '../compatibility/calls/call';

/** Something that a user can type: an argument `rate`, a key `policy.term`, or a column `layers[years]`. */
export type Input = string;

function parsed(input: Input): { argument: string; key?: string; column?: string } {
  const [, argument, key, column] = /^(\w+)(?:\.(.+)|\[(.+)\])?$/.exec(input)!;
  return { argument, key, column };
}

export const argumentOf = (input: Input) => parsed(input).argument;
/** The key, header or argument itself. */
export const wordOf = (input: Input) => parsed(input).key ?? parsed(input).column ?? input;
export const isColumn = (input: Input) => parsed(input).column !== undefined;

/** Each input of a call, with its value. */
export function inputsIn({ args }: Call): [Input, any][] {
  return Object.entries(args).flatMap(([argument, value]): [Input, any][] => [
    [argument, value],
    ...(isBlock(value)
      ? [
          ...Object.entries(value.keys).map(([key, cells]): [Input, any] => [`${argument}.${key}`, cells]),
          ...value.tables
            .flatMap(Object.entries)
            .map(([column, cells]): [Input, any] => [`${argument}[${column}]`, cells]),
        ]
      : []),
  ]);
}

/**
 * The call with one input set, or taken out if `value` is undefined. A column replaces the first of its name, or else
 * joins the first table, and its cells are repeated to fill it. Undefined when there is no block or table to hold it,
 * but a plan gains a table.
 */
export function withInput(call: Call, input: Input, value: any): Call | undefined {
  const { argument, key, column } = parsed(input);
  const set = (to: unknown) => ({ ...call, args: { ...call.args, [argument]: to } });
  if (!key && !column) return set(value);
  const held: Block = call.args[argument];
  if (!isBlock(held)) return undefined;
  if (key) return set(block({ ...held.keys, [key]: value }, ...held.tables));
  if (held.tables.length === 0)
    return value && held.keys['retirement age'] ? set(block(held.keys, { [column!]: value })) : undefined;
  const target = held.tables.find((columns) => column! in columns) ?? held.tables[0];
  const cells = value && Object.values(target)[0]!.map((_, row) => value[row % value.length]);
  return set(
    block(
      held.keys,
      ...held.tables.map((columns) => (columns === target ? { ...columns, [column!]: cells } : columns)),
    ),
  );
}
