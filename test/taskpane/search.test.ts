import { finder } from '../../src/taskpane/start/search';
import { type Topic, topics } from '../../src/taskpane/start/topics';

const find = finder(topics());

function nameOf(topic: Topic): string {
  if (topic.kind === 'function') return topic.entry.name;
  return topic.kind === 'key' ? topic.key : topic.kind === 'design' ? topic.design : `job ${topic.template.id}`;
}

test.each([
  ['Nx', 'COMMUTATION'],
  ['ＡＮＮＵＩＴＹ due', 'ANNUITY_DUE'],
  ['=PENSION.pick(', 'PICK'],
  ['goal seek', 'SOLVE_FOR'],
  ['How long will I live?', 'LIFE_EXPECTANCY'],
  ['contribution rate', 'FUNDING'],
  ['退職給付債務', 'OBLIGATION'],
  ['final salary', 'final pay'],
  ['キャッシュバランス', 'cash balance'],
  ['vesting', 'minimumService'],
  ['給付利率', 'conversionRate'],
  ['widow', 'spouseShare'],
  ['value a plan', 'job valuation'],
])('%s finds %s first', (query, name) => {
  expect(nameOf(find(query)[0])).toBe(name);
});

test('every word must match, and nothing matches no words', () => {
  expect([find('annuity xylophone'), find(' '), find('-')]).toEqual([[], [], []]);
});
