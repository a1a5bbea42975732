/** The same words in both of the product's languages. */
export interface Text {
  readonly en: string;
  readonly ja: string;
}

/** English or Japanese. */
export type Language = keyof Text;

/** A text from a catalogue, with the code that names it there. */
export interface Message extends Text {
  readonly code?: string;
}

/** A message as arguments: whole, or as its two languages. */
export type Wording = [message: Message] | [en: string, ja: string];

export function messageOf(wording: Wording): Message {
  return wording.length === 1 ? wording[0] : { en: wording[0], ja: wording[1] };
}

/** Input that cannot be valued. The text says what was found and what is accepted. */
export class InputError extends Error {
  text: Text;

  /** @param code Names the message, whatever its language and details. */
  constructor(
    en: string,
    ja: string,
    readonly code?: string,
  ) {
    super(en);
    this.text = { en, ja };
  }

  /** Puts the place of the fault (an argument, a row, a key) in front of the explanation. */
  at(...place: Wording): this {
    const { en, ja } = messageOf(place);
    this.text = { en: `${en}: ${this.text.en}`, ja: `${ja}: ${this.text.ja}` };
    this.message = this.text.en;
    return this;
  }

  /** The same error, free to be given a place of its own. */
  copy(): InputError {
    return new InputError(this.text.en, this.text.ja, this.code);
  }
}

/** Sound input whose question has no answer, such as a target that is never reached. */
export class NoAnswer extends InputError {}

/** Adds a place to an `InputError`, and leaves any other error alone. Use as `throw located(error, ...)`. */
export function located(error: unknown, ...place: Wording): unknown {
  return error instanceof InputError ? error.at(...place) : error;
}

/** The result of `job`, with a place added to any `InputError` that it throws. */
export function locating<T>(place: Message, job: () => T): T {
  try {
    return job();
  } catch (error) {
    throw located(error, place);
  }
}

/** A number for a message, without float noise. */
export function shown(value: number): string {
  return String(Number(value.toPrecision(12)));
}
