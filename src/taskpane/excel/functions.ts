import { InputError, type Text } from '../../core/errors';
import { sharedFunctions } from '../../worker/page';
import { refusal } from '../words';

/** An error value from a function. */
export interface Failure {
  readonly code: string;
  readonly message?: string;
}

export function isFailure(value: unknown): value is Failure {
  return typeof value === 'object' && value !== null;
}

/** Calls a function as Excel would, in a worker if it is heavy, with no cell. A failed call is a range of one error. */
export async function callFunction(name: string, ...ranges: unknown[]): Promise<unknown[][]> {
  const run = sharedFunctions()?.get(name);
  if (!run) throw refusal('notLoaded');
  try {
    return (await run(...ranges, {})) as unknown[][];
  } catch (error) {
    return [[error]];
  }
}

/** A message has both languages, parted by a stroke. A stroke that it quotes is in both halves, so the middle one parts them. */
export function failureText({ code, message }: Failure): Text {
  const parts = (message || code).split(' / ');
  if (parts.length % 2 === 1) return { en: parts.join(' / '), ja: parts.join(' / ') };
  const first = parts.slice(0, parts.length / 2).join(' / ');
  const second = parts.slice(parts.length / 2).join(' / ');
  const japanese = (half: string): number => half.match(/[\u3000-\u9fff]/g)?.length ?? 0;
  return japanese(first) > japanese(second) ? { en: second, ja: first } : { en: first, ja: second };
}

export function failureError(failure: Failure): InputError {
  const { en, ja } = failureText(failure);
  return new InputError(en, ja);
}
