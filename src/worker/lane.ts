import { noAnswer, refusal, text } from '../cells/messages';
import type { InputError, Text } from '../core/errors';
import { announce } from './page';
import { type Call, type Host, Thread } from './thread';

/** A worker that has had nothing to do for this many milliseconds is ended, to give its memory back. */
const IDLE = 60_000;

/** A call that is waiting or running. Exactly one of its three outcomes comes about. */
export interface Job extends Call {
  readonly onResult: (result: unknown[][]) => void;
  readonly onFailure: (error: InputError) => void;
  readonly onNoWorker: (reason: Text) => void;
}

/** A queue of jobs with a worker of its own, which is started when it is needed. */
export class Lane {
  private readonly waiting = new Set<Job>();
  private running?: Job;
  private thread?: Thread;
  private idle?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: Host) {}

  add(job: Job): void {
    this.waiting.add(job);
    this.advance();
  }

  cancel(job: Job): void {
    const cancelled = noAnswer('call.cancelled');
    if (job === this.running) this.abandon(cancelled);
    else if (this.waiting.delete(job)) job.onFailure(cancelled);
  }

  private advance(): void {
    if (this.running) return;
    clearTimeout(this.idle);
    const [next] = this.waiting;
    if (!next) this.idle = setTimeout(() => this.dropThread(), IDLE);
    else if (!this.thread) this.startThread();
    else if (this.thread.ready) {
      this.waiting.delete(next);
      this.running = next;
      announce({ lane: this, name: next.name });
      this.thread.run(next);
    }
  }

  private startThread(): void {
    try {
      this.thread = new Thread(this.host, {
        onReady: () => this.advance(),
        onProgress: (share) => announce({ lane: this, name: this.running?.name, share }),
        onResult: (result) => this.finish((job) => job.onResult(result)),
        onNoStart: (reason) => this.turnAway(reason),
        onDeath: () => this.abandon(refusal('call.workerDied')),
      });
    } catch (error) {
      const detail = error instanceof Error ? error.name : String(error);
      this.turnAway(text('call.workerForbidden', { detail }));
    }
  }

  private dropThread(): void {
    this.thread?.stop();
    this.thread = undefined;
  }

  private finish(tell: (job: Job) => void): void {
    if (this.running) tell(this.running);
    this.running = undefined;
    announce({ lane: this });
    this.advance();
  }

  private abandon(error: InputError): void {
    this.dropThread();
    this.finish((job) => job.onFailure(error));
  }

  /** The next job to come tries again, since the server may be back by then. */
  private turnAway(reason: Text): void {
    this.dropThread();
    for (const job of this.waiting) job.onNoWorker(reason);
    this.waiting.clear();
  }
}
