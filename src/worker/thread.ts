import { text } from '../cells/messages';
import type { Text } from '../core/errors';
import { type Parcel, parcelsOf, type PlainError, unpack } from './parcels';
import { build, type Reply, type Request } from './protocol';

/** How long a worker may take to load, in milliseconds. */
const PATIENCE = 30_000;

export interface Call {
  readonly name: string;
  readonly ranges: readonly unknown[];
}

/** What a thread tells its owner. After `onNoStart`, `onDeath` or `stop` it tells nothing more. */
export interface Listener {
  readonly onReady: () => void;
  readonly onProgress: (share: number) => void;
  readonly onResult: (result: unknown[][]) => void;
  readonly onNoStart: (reason: Text) => void;
  readonly onDeath: () => void;
}

export interface Host {
  /** The address of this script. */
  readonly script: string;
  readonly revive: (error: PlainError) => object;
}

/** One web worker as the page sees it. It runs one call at a time. */
export class Thread {
  private state: 'starting' | 'running' | 'stopped' = 'starting';
  private readonly worker: Worker;
  private readonly deadline: ReturnType<typeof setTimeout>;
  private outgoing?: { readonly name: string; readonly parcels: Iterator<Parcel> };
  private readonly incoming: unknown[][][] = [];

  /** Throws where the browser forbids workers outright. */
  constructor(
    private readonly host: Host,
    private readonly listener: Listener,
  ) {
    this.worker = new Worker(host.script);
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    this.worker.onerror = this.worker.onmessageerror = (event: Event) => {
      event.preventDefault();
      this.fail();
    };
    this.deadline = setTimeout(() => this.fail(), PATIENCE);
  }

  get ready(): boolean {
    return this.state === 'running';
  }

  run({ name, ranges }: Call): void {
    this.outgoing = { name, parcels: parcelsOf(ranges) };
    this.sendNext();
  }

  /** Ends the worker, even in the middle of a calculation. */
  stop(): void {
    this.state = 'stopped';
    this.outgoing = undefined;
    clearTimeout(this.deadline);
    this.worker.terminate();
  }

  /** Each parcel waits for the worker to ask for it, which leaves the page free in between. */
  private sendNext(): void {
    if (!this.outgoing) return;
    try {
      const request: Request = { name: this.outgoing.name, parcel: this.outgoing.parcels.next().value };
      if (request.parcel.last) this.outgoing = undefined;
      this.worker.postMessage(request);
    } catch {
      this.fail();
    }
  }

  private receive(reply: Reply): void {
    if (this.state === 'stopped') return;
    if (reply.kind === 'more') this.sendNext();
    else if (reply.kind === 'progress') this.listener.onProgress(reply.share);
    else if (reply.kind === 'result') {
      unpack(reply.parcel, this.incoming, this.host.revive);
      if (reply.parcel.last) this.listener.onResult(this.incoming.splice(0)[0]);
    } else if (reply.build === build()) this.start(reply.lock);
    else this.fail(text('call.workerOutdated'));
  }

  private start(lock: string | undefined): void {
    this.state = 'running';
    clearTimeout(this.deadline);
    // No event tells of a worker that the browser has ended, but its lock comes free.
    if (lock !== undefined) navigator.locks.request(lock, () => this.fail()).catch(() => undefined);
    this.listener.onReady();
  }

  private fail(reason: Text = text('call.workerNotLoaded')): void {
    const { state } = this;
    this.stop();
    if (state === 'starting') this.listener.onNoStart(reason);
    if (state === 'running') this.listener.onDeath();
  }
}
