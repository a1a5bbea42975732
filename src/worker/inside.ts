import { invoker } from '../cells/invoke';
import { withProgress } from '../core/progress';
import { parcelsOf, type PlainError, unpack } from './parcels';
import { build, type NamedFunction, type Reply, type Request } from './protocol';

/** Office too may run the script in a worker, but then it supplies `CustomFunctions`. */
export function isWorker(): boolean {
  return typeof CustomFunctions === 'undefined' && 'importScripts' in globalThis;
}

function reply(message: Reply): void {
  postMessage(message);
}

/** Tells the page of each further hundredth of the work. */
function progressReporter(): (share: number) => void {
  let told = 0;
  return (share) => {
    if (Math.abs(share - told) >= 0.01) reply({ kind: 'progress', share: (told = share) });
  };
}

/** The name of a lock that is held until this worker ends; undefined where the browser grants none. */
function lifelongLock(): Promise<string | undefined> {
  return new Promise<string>((resolve, reject) => {
    const name = `pension-functions ${crypto.randomUUID()}`;
    const hold = (): Promise<never> => new Promise(() => resolve(name));
    navigator.locks.request(name, hold).catch(reject);
  }).catch(() => undefined);
}

/** The worker's side: gathers each call's ranges, runs it, and sends back the result. */
export function answerPage(functions: readonly NamedFunction[]): void {
  const makeError = (code: string, message: string): PlainError => ({ code, message });
  const byName = Object.fromEntries(functions.map((callable) => [callable.name, invoker(callable, makeError)]));
  const ranges: unknown[][][] = [];
  addEventListener('message', ({ data: { name, parcel } }: MessageEvent<Request>) => {
    unpack(parcel, ranges);
    if (!parcel.last) return reply({ kind: 'more' });
    const result = withProgress(progressReporter(), () => byName[name](...ranges.splice(0)));
    for (const part of parcelsOf([result])) reply({ kind: 'result', parcel: part });
  });
  // A parcel that could not be copied would leave a gap in a range. The page hears of what is thrown here.
  addEventListener('messageerror', () => {
    throw new Error('A parcel was lost.');
  });
  void lifelongLock().then((lock) => reply({ kind: 'ready', build: build(), lock }));
}
