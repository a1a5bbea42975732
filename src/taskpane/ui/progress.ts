import '@fluentui/web-components/progress-bar/define.js';
import { type Work, WORK_EVENT } from '../../worker/page';
import type { Progress } from '../excel/ranges';
import { say } from '../words';
import { fill, h } from './dom';

/** Work that ends sooner than this, in milliseconds, is not shown. */
const BRIEF = 400;

/** A bar that sweeps until it is given a share. */
export function progressBar(label: string): { element: HTMLElement; show: Progress } {
  const bar = h('fluent-progress-bar', { role: 'progressbar', 'aria-label': label, max: 100, thickness: 'large' });
  const show = (share: number): void => {
    for (const name of ['value', 'aria-valuenow']) bar.setAttribute(name, String(Math.round(100 * share)));
  };
  return { element: h('div', { class: 'progress' }, h('span', { class: 'quiet' }, label), bar), show };
}

/** A bar for each function that is running in a web worker, whether a cell or the pane called it. */
export function workUnderWay(): HTMLElement {
  const place = h('div', { class: 'work' });
  const running = new Map<object, ReturnType<typeof progressBar>>();
  const draw = (): unknown =>
    fill(
      place,
      {},
      [...running.values()].map(({ element }) => element),
    );
  let timer: ReturnType<typeof setTimeout> | undefined;
  addEventListener(WORK_EVENT, (event) => {
    const { lane, name, share } = (event as CustomEvent<Work>).detail;
    if (share !== undefined) return running.get(lane)?.show(share);
    if (name === undefined) {
      running.get(lane)?.element.remove();
      running.delete(lane);
      if (running.size > 0) return;
      clearTimeout(timer);
      timer = undefined;
    } else {
      running.set(lane, progressBar(say('calculating', { name })));
      timer ??= setTimeout(() => {
        timer = undefined;
        draw();
      }, BRIEF);
    }
  });
  return place;
}
