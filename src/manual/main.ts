import { excerpt, type Passage, searchOf } from './passages';
import { WORDS } from './words';

const MOST_HITS = 30;

const language = document.documentElement.lang === 'ja' ? 'ja' : 'en';
const words = WORDS[language];
const root = document.body.dataset.root ?? '';
const box = document.querySelector('[role=search]') as HTMLElement;
const input = box.querySelector('input') as HTMLInputElement;
const hits = box.querySelector('#hits') as HTMLElement;
const [status, list] = hits.children;

let loading: Promise<ReturnType<typeof searchOf>> | undefined;

/** The passages are fetched and indexed when the reader first turns to the search box. */
function loadSearch(): NonNullable<typeof loading> {
  return (loading ??= new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = `${root}${language}/passages.js`;
    script.onload = () => resolve(searchOf((window as unknown as { manualPassages: Passage[] }).manualPassages));
    script.onerror = reject;
    document.head.append(script);
  }));
}

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function hit(passage: Passage, query: string): HTMLElement {
  const { address, page, heading } = passage;
  const place = element('small', page === heading ? '' : page);
  const link = element('a', element('b', heading), ' ', place, element('span', excerpt(passage, query)));
  link.setAttribute('href', root + address);
  return element('li', link);
}

async function showHits(): Promise<void> {
  const search = await loadSearch().catch(() => undefined);
  const query = input.value;
  const found = search?.(query) ?? [];
  status.textContent = !search ? words.failed : found.length > 0 ? words.found + found.length : words.nothing;
  list.replaceChildren(...found.slice(0, MOST_HITS).map((passage) => hit(passage, query)));
  hits.hidden = query.trim() === '';
}

function onKey(event: KeyboardEvent): void {
  // While Japanese is being composed, these keys choose and confirm its characters.
  if (event.isComposing || event.keyCode === 229) return;
  const stops = [input, ...list.querySelectorAll('a')];
  const at = stops.indexOf(event.target as HTMLInputElement);
  if (event.key === 'Escape') hits.hidden = true;
  else if (event.key === 'Enter' && at === 0 && !hits.hidden) stops[1]?.click();
  else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
    event.preventDefault();
    stops[at + (event.key === 'ArrowDown' ? 1 : -1)]?.focus();
  }
}

input.addEventListener('focus', showHits);
input.addEventListener('input', showHits);
box.addEventListener('keydown', onKey);
document.addEventListener('click', ({ target }) => {
  if (target !== input) hits.hidden = true;
});

const menu = document.getElementById('manual-menu') as HTMLElement;
menu.scrollTop = (menu.querySelector<HTMLElement>('[aria-current]')?.offsetTop ?? 0) - menu.clientHeight / 2;
