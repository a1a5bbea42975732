import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Case, casesOf } from './calls/all';
import { errorIn, type Functions, run } from './calls/call';
import { hashOf } from './calls/draw';
import { type Correction, CORRECTIONS } from './corrections';
import { type Difference, differences, type Digest } from './digest';

export const RELEASED = join(__dirname, 'released');

/** For each function, a hash of the calls drawn, and the release's answer to each: null where it refused. */
export type Recording = Record<string, { inputs: string; answers: (Digest | null)[] }>;

let loaded: Recording | undefined;
export const recording = (): Recording => (loaded ??= JSON.parse(readFileSync(join(RELEASED, 'calls.json'), 'utf8')));

export const inputsHash = (cases: readonly Case[]) => hashOf(cases.map(({ args }) => args));

export interface Outcome {
  readonly call: Case;
  /** The differences that no correction allows. */
  readonly unexplained: Difference[];
  /** The corrections that allow the others. */
  readonly corrected: string[];
}

function changes(functions: Functions, call: Case, released: Digest): Difference[] {
  const result = run(functions, call);
  const error = errorIn(result);
  if (error) return [{ label: 'refused', released: released.slice(0, 4), today: error.message?.split(' / ')[0] }];
  const english = call.args.language && run(functions, { ...call, args: { ...call.args, language: undefined } });
  return differences(released, result, english);
}

/** Each call of a function that the release answered, set against today's answer; or only the `first` few. */
export function compare(
  functions: Functions,
  name: string,
  { corrections = CORRECTIONS, first }: { corrections?: readonly Correction[]; first?: number } = {},
): Outcome[] {
  const cases = casesOf(name, first);
  const { inputs, answers } = recording()[name];
  if (!first && inputsHash(cases) !== inputs)
    throw new Error(`The calls of ${name} are not those recorded. Run record.ts again.`);
  return cases.flatMap((call, at) => {
    const released = answers[at];
    if (!released) return [];
    const found = changes(functions, call, released);
    const applying = found.length > 0 ? corrections.filter(({ applies }) => applies(call)) : [];
    const allows = ({ moves }: Correction, { label }: Difference) => moves?.includes(label) ?? true;
    return {
      call,
      unexplained: found.filter((difference) => !applying.some((correction) => allows(correction, difference))),
      corrected: applying
        .filter((correction) => found.some((difference) => allows(correction, difference)))
        .map((correction) => correction.name),
    };
  });
}

export const bySize = (a: Outcome, b: Outcome) =>
  JSON.stringify(a.call.args).length - JSON.stringify(b.call.args).length;

/** Inputs as JSON, with long columns cut short. */
export const brief = (args: unknown) =>
  JSON.stringify(args, (_, value) =>
    Array.isArray(value) && value.length > 12 ? [...value.slice(0, 2), '…', value.at(-1)] : value,
  );

export function described({ call, unexplained }: Outcome): string {
  return [
    `${call.id} (${call.features.join('; ') || 'plain'})`,
    ...unexplained.map(({ label, released, today }) => `  ${label}: released ${released}, today ${today}`),
    `  ${brief(call.args)}`,
  ].join('\n');
}
