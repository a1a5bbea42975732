import type { Callable } from '../cells/invoke';
import type { Parcel } from './parcels';

declare const __webpack_hash__: string;

/** Tells one build of the script from another. A worker loads it anew, perhaps after the server's copy has changed. */
export function build(): string {
  return __webpack_hash__;
}

export interface NamedFunction extends Callable {
  readonly name: string;
}

/** From the page: part of a call. The worker runs the function when the last part has come. */
export interface Request {
  readonly name: string;
  readonly parcel: Parcel;
}

/** From the worker. It holds the Web Lock named `lock` for as long as it lives. */
export type Reply =
  | { readonly kind: 'ready'; readonly build: string; readonly lock?: string }
  | { readonly kind: 'more' }
  | { readonly kind: 'progress'; readonly share: number }
  | { readonly kind: 'result'; readonly parcel: Parcel };
