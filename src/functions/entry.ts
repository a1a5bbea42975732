import type { Argument } from '../cells/argument';
import type { Callable } from '../cells/invoke';
import type { Result } from '../cells/result';
import type { Language, Text } from '../core/errors';

/** A formula that stands alone, with its ranges written as array constants, and what it gives. */
export interface Example {
  /** The case in words, where the formula does not speak for itself. */
  readonly about?: Text;
  /** In English. The reference and the pane put its words into Japanese, by the vocabularies. */
  readonly formula: string;
  /** The figure, to the digits written; for a result that spills, its first rows. Never taken from the code itself. */
  readonly result: number | string | boolean | readonly (readonly (number | string | boolean)[])[];
  /** The Japanese for any word of the formula or the result that the vocabularies do not settle. */
  readonly names?: Readonly<Record<string, string>>;
}

/** A worksheet function. Its metadata in both languages, its reference page and its pane entry all come from here. */
export interface Entry extends Callable {
  /** The name after `PENSION.`. */
  readonly name: string;
  /** One short line. */
  readonly help: Text;
  /** The mathematics, in plain-text notation that reads the same in both languages. */
  readonly formula: string;
  /** More words to find it by: notation, and terms of art in either language. */
  readonly search: readonly string[];
  readonly example: Example;
}

/** A group of functions: a page of the reference, and a heading in the pane. */
export interface Subject {
  readonly id: string;
  readonly title: Text;
  readonly entries: readonly Entry[];
}

/** What a list of arguments is read as. */
export type ValuesOf<A extends readonly Argument<unknown>[]> = {
  -readonly [Slot in keyof A]: A[Slot] extends Argument<infer T> ? T : never;
};

/** Checks `run` against the arguments. An argument named `language` sets the language of the result's labels. */
export function entry<const A extends readonly Argument<unknown>[]>(
  definition: Omit<Entry, 'args' | 'run'> & { readonly args: A; readonly run: (...values: ValuesOf<A>) => Result },
): Entry {
  return definition as unknown as Entry;
}

/** `NAME(rate, [term])`, with the arguments named in one language. */
export function signature({ name, args }: Entry, language: Language): string {
  return `${name}(${args.map((argument) => (argument.optional ? `[${argument.name[language]}]` : argument.name[language])).join(', ')})`;
}
