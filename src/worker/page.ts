/** What the functions' script and the pane's, which share a page, know of each other. */

export const WORK_EVENT = 'pension-work';

/** What one worker is doing. It has no `name` when it has finished, and no `share` until a function reports one. */
export interface Work {
  readonly lane: object;
  readonly name?: string;
  readonly share?: number;
}

type Functions = ReadonlyMap<string, (...raw: unknown[]) => unknown>;

const page: Partial<Pick<Window, 'document' | 'dispatchEvent'>> & { pensionFunctions?: Functions } = globalThis;

export function announce(detail: Work): void {
  page.dispatchEvent?.(new CustomEvent(WORK_EVENT, { detail }));
}

/** Lets the pane call the very functions that Excel does, with their workers. */
export function share(functions: Functions): void {
  if (page.document) page.pensionFunctions = functions;
}

export function sharedFunctions(): Functions | undefined {
  return page.pensionFunctions;
}

/** Known only once Office has started, and only inside it. */
export function excelLanguage(): string | undefined {
  return typeof Office === 'undefined' ? undefined : Office.context?.displayLanguage;
}
