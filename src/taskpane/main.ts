import { checkTab } from './check-tab';
import { h, say } from './dom';
import { functionsTab } from './functions-tab';
import { importTab } from './import-tab';
import { templatesTab } from './templates-tab';

/** Office's theme where it tells it, and otherwise the system's. */
function isDark(): boolean {
  const background = /^#?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(
    Office.context?.officeTheme?.bodyBackgroundColor ?? '',
  );
  if (!background) return matchMedia('(prefers-color-scheme: dark)').matches;
  return background.slice(1).reduce((total, part) => total + parseInt(part, 16), 0) < 3 * 128;
}

function followTheme(): void {
  document.documentElement.dataset.theme = isDark() ? 'dark' : 'light';
}

function tabs(pages: readonly (readonly [title: string, content: readonly HTMLElement[]])[]): {
  list: HTMLElement;
  panels: HTMLElement[];
} {
  const buttons = pages.map(([title], at) =>
    h('button', { type: 'button', role: 'tab', id: `tab${at}`, 'aria-controls': `panel${at}` }, title),
  );
  const panels = pages.map(([, content], at) =>
    h('div', { role: 'tabpanel', id: `panel${at}`, 'aria-labelledby': `tab${at}` }, content),
  );
  const select = (chosen: number): void =>
    buttons.forEach((button, at) => {
      button.setAttribute('aria-selected', String(at === chosen));
      button.tabIndex = at === chosen ? 0 : -1;
      panels[at].hidden = at !== chosen;
    });
  buttons.forEach((button, at) => {
    button.addEventListener('click', () => select(at));
    button.addEventListener('keydown', ({ key }) => {
      const next = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[key];
      if (next === undefined) return;
      const target = buttons[(next + buttons.length) % buttons.length];
      target.focus();
      target.click();
    });
  });
  select(0);
  return { list: h('div', { role: 'tablist' }, buttons), panels };
}

void Office.onReady(() => {
  document.documentElement.lang = /^ja\b/i.test(Office.context?.displayLanguage ?? navigator.language) ? 'ja' : 'en';
  document.title = say('Pension Functions', '年金数理関数');
  followTheme();
  window.addEventListener('focus', followTheme);
  const { list, panels } = tabs([
    [say('Functions', '関数'), functionsTab()],
    [say('Templates', 'テンプレート'), templatesTab()],
    [say('Import', '取込み'), importTab()],
    [say('Check', '動作確認'), checkTab()],
  ]);
  document.body.append(h('header', {}, h('h1', {}, document.title), list), h('main', {}, panels));
});
