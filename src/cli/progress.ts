import type { Invocation } from '../cells/invoke';
import type { AddIn } from '../engine/add-in';

/** The line is redrawn no more often than this, in milliseconds. */
const REDRAW = 100;
const CLEAR = '\r\x1b[K';

interface Terminal {
  readonly isTTY?: boolean;
  readonly write: (text: string) => unknown;
}

/** One line of a terminal that says what is going on. It writes nothing to a file or a pipe. */
export class ProgressLine {
  constructor(private readonly terminal: Terminal) {}

  /** Shows `text` while `job` runs. The cursor waits at the start of the line, so that a message is not pushed along. */
  during<T>(text: string, job: () => T): T {
    this.show(text);
    try {
      return job();
    } finally {
      this.show('');
    }
  }

  /** The add-in, with each call showing how far it has got. */
  watching(addIn: AddIn): AddIn {
    if (!this.terminal.isTTY) return addIn;
    const functions = addIn.functions.map((definition) => ({
      ...definition,
      run: (...ranges: unknown[]) =>
        this.during(definition.name, () => definition.run(...ranges, this.invocation(definition.name))),
    }));
    return { ...addIn, functions };
  }

  private invocation(name: string): Invocation {
    let pass = 1;
    let done = 0;
    let drawnAt = -Infinity;
    return {
      onProgress: (share) => {
        if (share < done) pass++;
        done = share;
        if (Date.now() - drawnAt < REDRAW) return;
        drawnAt = Date.now();
        this.show(`${name}: ${pass > 1 ? `pass ${pass}, ` : ''}${Math.floor(100 * share)}%`);
      },
    };
  }

  private show(text: string): void {
    if (this.terminal.isTTY) this.terminal.write(`${CLEAR}${text}\r`);
  }
}
