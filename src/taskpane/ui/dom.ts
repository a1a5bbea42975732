export type Child = Node | string | false | undefined | readonly Child[];
export type Attributes = Readonly<Record<string, string | number | undefined>>;

export function fill<E extends Element>(element: E, attributes: Attributes, ...children: Child[]): E {
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) element.setAttribute(name, String(value));
  const shown = (children as unknown[]).flat(Infinity).filter((child) => child !== false && child !== undefined);
  element.replaceChildren(...(shown as (Node | string)[]));
  return element;
}

/** An element. Strings become text nodes, so nothing from a file or a workbook is ever read as markup. */
export function h<K extends keyof HTMLElementTagNameMap>(
  name: K,
  attributes?: Attributes,
  ...children: Child[]
): HTMLElementTagNameMap[K];
export function h(name: `fluent-${string}`, attributes?: Attributes, ...children: Child[]): HTMLElement;
export function h(name: string, attributes: Attributes = {}, ...children: Child[]): HTMLElement {
  return fill(document.createElement(name), attributes, ...children);
}

export function svg(name: string, attributes: Attributes, ...children: Child[]): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', name), attributes, ...children);
}

let ids = 0;

export function newId(): string {
  return `e${++ids}`;
}

/** Runs `job` once calls have paused. */
export function afterPause(milliseconds: number, job: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(job, milliseconds);
  };
}
