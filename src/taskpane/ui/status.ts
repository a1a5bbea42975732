import '@fluentui/web-components/message-bar/define.js';
import { InputError } from '../../core/errors';
import type { Progress } from '../excel/ranges';
import { inLanguage, say } from '../words';
import { button } from './controls';
import { type Attributes, type Child, fill, h } from './dom';
import { progressBar } from './progress';

export type Intent = 'info' | 'success' | 'warning' | 'error';

export function notice(intent: Intent, ...content: Child[]): HTMLElement {
  return h('fluent-message-bar', { intent, role: 'group' }, h('div', { class: 'stack' }, content));
}

/** A place whose changes screen readers announce. */
export function statusLine(): HTMLElement {
  return h('div', { role: 'status', class: 'stack' });
}

export function explanation(error: unknown): string {
  if (error instanceof InputError) return inLanguage(error.text);
  const { code, message = String(error) } = error as { code?: string; message?: string };
  return code === 'InvalidOperationInCellEditMode' ? say('editing') : say('refused', { message });
}

/** Its text is shown as a success. It may say how far it has got. */
export type Job = (onProgress: Progress) => Promise<Child>;

/** Runs `job`, and shows its progress and then its outcome in `status`. */
export async function report(status: HTMLElement, job: Job): Promise<void> {
  const bar = progressBar(say('working'));
  fill(status, {}, bar.element);
  try {
    const outcome = await job(bar.show);
    fill(status, {}, typeof outcome === 'string' ? notice('success', outcome) : outcome);
  } catch (error) {
    fill(status, {}, notice('error', explanation(error)));
  }
}

/** A button that does one job at a time, and keeps the focus while it does. */
export function action(text: string, status: HTMLElement, job: Job, attributes: Attributes = {}): HTMLElement {
  const run = (): void => {
    if (made.hasAttribute('aria-busy')) return;
    made.setAttribute('aria-busy', 'true');
    void report(status, job).then(() => {
      made.removeAttribute('aria-busy');
      status.scrollIntoView({ block: 'nearest' });
    });
  };
  const made = button(text, run, attributes);
  return made;
}
