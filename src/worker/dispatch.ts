import { noAnswer, refusal } from '../cells/messages';
import { errorValue, type Invocation, invoker, type MakeError, partsOf } from '../cells/invoke';
import { type Job, Lane } from './lane';
import type { NamedFunction } from './protocol';
import { type Size, sizeOf } from './size';
import type { Host } from './thread';

export type Registered = (...raw: unknown[]) => unknown[][] | Promise<unknown[][]>;

/** Only known while the script is first run. */
function ownAddress(): string {
  const script = typeof document === 'undefined' ? null : (document.currentScript as HTMLScriptElement | null);
  return script?.src || 'functions.js';
}

/**
 * Makes the functions that Excel calls. A light call is answered at once, as is every call where there are no web
 * workers. The others go to a worker, one for each size, so that no call waits behind a far larger one.
 */
export function dispatcher(makeError: MakeError): (callable: NamedFunction) => Registered {
  if (typeof Worker === 'undefined') return (callable) => invoker(callable, makeError);
  const host: Host = { script: ownAddress(), revive: ({ code, message }) => makeError(code as '#VALUE!', message) };
  const lanes = { small: new Lane(host), medium: new Lane(host), large: new Lane(host) };

  return (callable) => {
    const onPage = invoker(callable, makeError);

    function inWorker(
      size: Exclude<Size, 'light'>,
      ranges: Job['ranges'],
      invocation: Invocation,
    ): Promise<unknown[][]> {
      return new Promise((resolve) => {
        const onResult = (result: unknown[][]): void => {
          // Office keeps every cancelable invocation for good, and through this handler it would keep the ranges.
          invocation.onCanceled = undefined;
          resolve(result);
        };
        const onFailure = (error: unknown): void => onResult([[errorValue(error, makeError)]]);
        const onNoWorker: Job['onNoWorker'] = (reason) => {
          if (size === 'large') return onFailure(refusal('call.needsWorker', { reason }));
          // A task for each, so that the page can answer Excel between them.
          const turn = setTimeout(() => onResult(onPage(...ranges)));
          invocation.onCanceled = () => {
            clearTimeout(turn);
            onFailure(noAnswer('call.cancelled'));
          };
        };
        const job: Job = { name: callable.name, ranges, onResult, onFailure, onNoWorker };
        invocation.onCanceled = () => lanes[size].cancel(job);
        lanes[size].add(job);
      });
    }

    return (...raw) => {
      const { ranges, invocation = {} } = partsOf(raw);
      const size = sizeOf(callable.args, ranges);
      return size === 'light' ? onPage(...raw) : inWorker(size, ranges, invocation);
    };
  };
}
