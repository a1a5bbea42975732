import '@fluentui/web-components/tab/define.js';
import '@fluentui/web-components/tablist/define.js';
import { say } from '../words';
import { type Child, fill, h } from './dom';

export type ViewId = 'start' | 'cell' | 'plan' | 'census' | 'send' | 'more';

/** What other views may ask of a view when they send the user to it. */
export interface Request {
  readonly design?: string;
  readonly key?: string;
}

export interface View {
  readonly content: Child;
  /** Called each time the view comes to the front. */
  readonly onShow?: (request: Request) => void;
}

/** Brings a view to the front. */
export type GoTo = (id: ViewId, request?: Request) => void;

/** A view is made when it is first shown: Excel loads this page to run the functions, even with the pane shut. */
export function tabs(makers: Readonly<Record<ViewId, (goTo: GoTo) => View>>): {
  list: HTMLElement;
  panels: HTMLElement[];
} {
  const ids = Object.keys(makers) as ViewId[];
  const tab = (id: ViewId): HTMLElement =>
    h('fluent-tab', { role: 'tab', id, 'aria-controls': `${id}-panel` }, say(`tab.${id}`));
  const list = h('fluent-tablist', { role: 'tablist', size: 'small', activeid: ids[0] }, ids.map(tab));
  const panels = ids.map((id) =>
    h('div', { role: 'tabpanel', id: `${id}-panel`, class: 'stack', 'aria-labelledby': id }),
  );
  const views = new Map<ViewId, View>();
  const scrolled = new Map<ViewId | undefined, number>();
  let shown: ViewId | undefined;

  function show(id: ViewId, request: Request = {}): void {
    scrolled.set(shown, scrollY);
    shown = id;
    panels.forEach((panel, at) => (panel.hidden = ids[at] !== id));
    if (!views.has(id)) {
      const view = makers[id](goTo);
      views.set(id, view);
      fill(panels[ids.indexOf(id)], {}, view.content);
    }
    scrollTo(0, scrolled.get(id) ?? 0);
    views.get(id)?.onShow?.(request);
  }

  function goTo(id: ViewId, request?: Request): void {
    shown = id;
    list.setAttribute('activeid', id);
    document.getElementById(id)?.focus();
    scrollTo(0, 0);
    show(id, request);
  }

  list.addEventListener('change', () => {
    const { activeid } = list as HTMLElement & { activeid: ViewId };
    if (activeid !== shown) show(activeid);
  });
  show(ids[0]);
  return { list, panels };
}
