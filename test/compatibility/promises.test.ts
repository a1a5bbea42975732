import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { vocabularies } from '../../src/cells/vocabulary';
import { COMMANDS } from '../../src/cli/commands';
import { identity } from '../../src/cli/manifest';
import * as library from '../../src/core';
import { catalogue } from '../../src/functions/catalogue';
import { exampleCalls } from '../support/example-calls';

/** Lists that may only grow: `ordered` ones at the end, `unordered` ones anywhere. */
type Promises = Record<'ordered' | 'unordered', Record<string, string[]>>;

const FILE = join(__dirname, 'promises.json');

/** The header of a table, or the keys of a block. */
function labels(result: unknown[][]): string[] {
  const isText = (cell: unknown): cell is string => typeof cell === 'string';
  if (result[0].length < 2) return [];
  return result[0].every(isText) ? result[0] : result.map(([key]) => key).filter(isText);
}

async function current(): Promise<Promises> {
  const calls = await exampleCalls();
  const { BENEFIT_DEFAULTS, PLAN_DEFAULTS, BASIS_DEFAULTS, DB_RULES, USUAL_RULES } = library;
  const promises: Promises = {
    ordered: { 'manifest id': [identity().id] },
    unordered: { 'library exports': Object.keys(library).sort() },
  };
  for (const { name, args } of catalogue) {
    promises.ordered[name] = [
      `${args.filter(({ optional }) => !optional).length} required`,
      ...args.map((argument) => argument.name.en + (argument.fallback === undefined ? '' : `=${argument.fallback}`)),
    ];
    const layout = labels(calls.get(name)!.result);
    if (layout.length > 0) promises.ordered[`result of ${name}`] = layout;
  }
  for (const words of vocabularies()) {
    promises.ordered[words.name] = words.keys.map((key) => `${words.label(key, 'en')}=${words.label(key, 'ja')}`);
    const others = words.keys.flatMap((key) =>
      words
        .spellings(key)
        .slice(2)
        .map((other) => `${words.label(key, 'en')}=${other}`),
    );
    if (others.length > 0) promises.unordered[`other spellings of ${words.name}`] = others;
  }
  for (const [name, defaults] of Object.entries({
    BENEFIT_DEFAULTS,
    PLAN_DEFAULTS,
    BASIS_DEFAULTS,
    DB_RULES,
    USUAL_RULES,
  })) {
    promises.unordered[name] = Object.entries(defaults).map(
      ([key, value]) => `${key}=${typeof value === 'object' ? JSON.stringify(value) : value}`,
    );
  }
  for (const [name, { operands, flags }] of COMMANDS) {
    promises.unordered[`command ${name}`] = [
      `${operands} operands`,
      ...Object.entries(flags).map(([flag, type]) => `--${flag} ${type}`),
    ];
  }
  return promises;
}

function broken(before: Promises, now: Promises): string[] {
  const lost = (kind: keyof Promises, kept: (list: string[], item: string, at: number) => boolean) =>
    Object.entries(before[kind]).flatMap(([name, items]) =>
      items.filter((item, at) => !kept(now[kind][name] ?? [], item, at)).map((item) => `${name}: ${item}`),
    );
  return [
    ...lost('ordered', (list, item, at) => list[at] === item),
    ...lost('unordered', (list, item) => list.includes(item)),
  ];
}

test('only an addition passes', () => {
  const of = (ordered: string[], unordered: string[]) => ({ ordered: { f: ordered }, unordered: { g: unordered } });
  expect(broken(of(['a', 'b'], ['x']), of(['a', 'b', 'c'], ['w', 'x']))).toEqual([]);
  expect(broken(of(['a', 'b'], ['x']), of(['a', 'c', 'b'], ['w']))).toEqual(['f: b', 'g: x']);
});

test('every name, argument, default, key and header that was promised still holds, and new ones are recorded', async () => {
  const [recorded, now] = [() => JSON.parse(readFileSync(FILE, 'utf8')), await current()];
  expect(broken(recorded(), now)).toEqual([]);
  if (process.env.RECORD_PROMISES) writeFileSync(FILE, JSON.stringify(now, null, 2));
  expect(broken(now, recorded())).toEqual([]);
});

test('no two sets of words share a name, and no spelling means two things in one set', () => {
  const names = vocabularies().map(({ name }) => name);
  expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
  for (const words of vocabularies())
    for (const key of words.keys)
      expect(words.spellings(key).map((spelling) => words.find(spelling))).toEqual(words.spellings(key).map(() => key));
});
