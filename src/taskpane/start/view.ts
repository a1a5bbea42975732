import type { Vocabulary } from '../../cells/vocabulary';
import { subjects } from '../../functions/catalogue';
import type { Entry } from '../../functions/entry';
import type { Template } from '../../workbook/template';
import { TEMPLATES } from '../../workbook/templates/all';
import { addSheets } from '../excel/add-sheets';
import { functionHelp } from '../help/function-help';
import { keywordsOf, questionOf } from '../help/key-help';
import { button, buttons, disclosure, note, PRIMARY } from '../ui/controls';
import { type Child, fill, h } from '../ui/dom';
import { action, notice, statusLine } from '../ui/status';
import type { GoTo, View } from '../ui/tabs';
import { inLanguage, labelOf, language, list, say, textIfAny } from '../words';
import { finder } from './search';
import { taskOf, type Topic, topics } from './topics';

const MOST_RESULTS = 40;

function heading(title: string, about: string | undefined, kind?: string): Child {
  return [h('b', {}, title), kind && h('span', { class: 'key' }, kind), about && h('span', { class: 'quiet' }, about)];
}

function functionItem(entry: Entry): HTMLElement {
  return disclosure(heading(entry.name, inLanguage(entry.help)), () => functionHelp(entry));
}

function addTemplate(template: Template): Child {
  const status = statusLine();
  const add = async (): Promise<Child> => {
    const { sheets, lostCharts } = await addSheets(template.sheets(language()));
    return [
      notice('success', say('added', { sheets: list(sheets.map(({ name }) => name)) })),
      lostCharts.length > 0 && notice('warning', say('lostCharts', { charts: list(lostCharts) })),
    ];
  };
  const label = `${say('start.add')}: ${inLanguage(template.title)}`;
  return [action(say('start.add'), status, add, { 'aria-label': label }), status];
}

function templateCard(template: Template): HTMLElement {
  const title = h('h3', {}, inLanguage(taskOf(template)));
  return h('section', { class: 'card stack' }, title, note(inLanguage(template.summary)), addTemplate(template));
}

function keyItem(words: Vocabulary<string>, key: string, goTo: GoTo): HTMLElement {
  const question = questionOf(words, key);
  const block = textIfAny(`block.${words.name}`);
  const keywords = keywordsOf(words, key);
  return disclosure(heading(labelOf(words, key), question && inLanguage(question), block && inLanguage(block)), () => [
    h('p', {}, say('key.spellings', { words: list([...new Set(words.spellings(key))]) })),
    keywords && h('p', {}, say('key.takes', { words: list(keywords.keys.map((word) => labelOf(keywords, word))) })),
    words.name === 'plan keys' && button(say('key.use'), () => goTo('plan', { key })),
  ]);
}

function item(topic: Topic, goTo: GoTo): HTMLElement {
  if (topic.kind === 'function') return functionItem(topic.entry);
  if (topic.kind === 'key') return keyItem(topic.words, topic.key, goTo);
  if (topic.kind === 'template') {
    const { template } = topic;
    const title = heading(inLanguage(taskOf(template)), inLanguage(template.summary), say('kind.template'));
    return disclosure(title, () => addTemplate(template));
  }
  const { design } = topic;
  return disclosure(heading(say(`design.${design}`), say(`about.${design}`), say('kind.design')), () =>
    button(say('start.design'), () => goTo('plan', { design })),
  );
}

function homePage(goTo: GoTo): HTMLElement {
  return h(
    'div',
    { class: 'stack' },
    h(
      'section',
      { class: 'card stack' },
      h('h2', {}, say('start.own')),
      note(say('start.ownAbout')),
      buttons(
        button(say('start.plan'), () => goTo('plan'), PRIMARY),
        button(say('start.census'), () => goTo('census')),
      ),
    ),
    h('h2', {}, say('start.examples')),
    note(say('start.examplesAbout')),
    TEMPLATES.map(templateCard),
    h('h2', {}, say('start.functions')),
    h(
      'div',
      {},
      subjects.map(({ title, entries }) =>
        disclosure(inLanguage(title), () => h('div', {}, entries.map(functionItem))),
      ),
    ),
  );
}

export function startView(goTo: GoTo): View {
  const query = h('input', { type: 'search', 'aria-label': say('search'), placeholder: say('search') });
  const count = h('p', { class: 'quiet', 'aria-live': 'polite' });
  const results = h('div', { class: 'results' });
  const home = homePage(goTo);
  let find: ((query: string) => Topic[]) | undefined;
  query.addEventListener('input', () => {
    const found = (find ??= finder(topics()))(query.value);
    home.hidden = query.value.trim() !== '';
    const counted = say(found.length > MOST_RESULTS ? 'search.many' : 'search.count', { count: found.length });
    fill(count, {}, home.hidden && (found.length === 0 ? say('search.none') : counted));
    fill(
      results,
      {},
      found.slice(0, MOST_RESULTS).map((topic) => item(topic, goTo)),
    );
  });
  return { content: [query, count, results, home] };
}
