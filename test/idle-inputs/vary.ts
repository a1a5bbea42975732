import type { Fields } from '../../src/cells/fields';
import { vocabularies } from '../../src/cells/vocabulary';
import { catalogue } from '../../src/functions/catalogue';
import { type Call, callOf, isBlock } from '../compatibility/calls/call';
import { Draw, span } from '../compatibility/calls/draw';
import { argumentOf, type Input, inputsIn, isColumn, withInput } from './inputs';
import { PLAN_INPUTS } from './plan-inputs';
import { BLOCKS, DRAWERS, MORE_VALUES } from './settings';
import { answer, type Trial, verdictOn } from './trial';

const SETTINGS = Number(process.env.IDLE_SETTINGS ?? 12);
/** More calls are drawn than are tried, to find values for the inputs that are seldom given. */
const DRAWN = 80;
const MANY_OPTIONS = ['FORM_FACTOR', 'RESERVES', 'GOING_CONCERN_TEST'];

const wordsOf = (reader: any): string[] | undefined =>
  reader.words?.keys.map((key: string) => reader.words.label(key, 'en'));

/** Each input that a function takes, by the catalogue and the vocabularies, with its keywords if it has any. */
export function inputsOf(name: string): Map<Input, string[] | undefined> {
  const { args } = catalogue.find((entry) => entry.name === name)!;
  const inputs = new Map<Input, string[] | undefined>();
  for (const {
    name: { en: argument },
    reader,
  } of args) {
    inputs.set(argument, wordsOf(reader));
    for (const words of vocabularies().filter((candidate) => BLOCKS[candidate.name]?.test(`${name}.${argument}`))) {
      for (const key of words.keys) {
        const label = words.label(key, 'en');
        inputs.set(
          words.name.endsWith('keys') ? `${argument}.${label}` : `${argument}[${label}]`,
          wordsOf((words as Fields<any>).fields?.[key][0] ?? {}),
        );
      }
    }
  }
  return inputs;
}

const SYNONYMS = new Map<unknown, unknown>([
  [true, 'yes'],
  [false, 'no'],
  ['monthly', 12],
]);
const meaning = (value: unknown, input: Input) =>
  JSON.stringify(
    input === 'duty' && typeof value === 'boolean' ? (value ? 'duty' : 'non-duty') : (SYNONYMS.get(value) ?? value),
  );

/** A column with every cell changed: whole numbers by one, dates by a year, other numbers unevenly, and words to the next. */
function nudged(input: Input, cells: any[], words: string[] | undefined): any[] {
  const whole = cells.every((cell) => typeof cell !== 'number' || Number.isInteger(cell));
  return cells.map((cell, row) => {
    if (typeof cell === 'number')
      return whole ? cell + (input.endsWith('date]') ? 366 : 1) : cell * (0.99 - (0.05 * row) / cells.length);
    return words ? words[(words.indexOf(cell) + 1) % words.length] : cell && `${cell} 2`;
  });
}

/** Each input of a function, changed in each of many settings. One that a setting lacks is given two values in turn. */
export function trialsOf(name: string): Trial[] {
  const draw = new Draw(`idle ${name}`);
  const calls = span(1, Math.max(DRAWN, 4 * SETTINGS)).map((number) =>
    callOf(name, DRAWERS[name](new Draw(`idle ${name} ${number}`))),
  );
  const seen = calls.flatMap(inputsIn);
  const settings: { call: Call; result: any[][]; given: Map<Input, any> }[] = [];
  for (const call of calls) {
    const result = settings.length < SETTINGS * (MANY_OPTIONS.includes(name) ? 3 : 1) && answer(call);
    if (result) settings.push({ call, result, given: new Map(inputsIn(call)) });
  }
  return [...inputsOf(name)].flatMap(([input, words]) => {
    const more =
      MORE_VALUES.find(([pattern]) => pattern.test(`${name}.${input}`))?.[1] ??
      (isColumn(input) || !input.startsWith('basis.') ? [] : (PLAN_INPUTS[input]?.slice(0, 2) ?? []));
    const found = seen.flatMap(([other, value]) => (other === input ? [value] : []));
    const pool = [...(words && !isColumn(input) ? words : found), ...more];
    // Curves and life tables have one reader each, which the many functions that take them test between them.
    const tried = /^(rate|table\d?)[.[]/.test(input)
      ? settings.filter(({ call }) => isBlock(call.args[argumentOf(input)])).slice(0, 1)
      : settings;
    return tried.flatMap(({ call, result, given }): Trial[] => {
      const first = given.get(input) ?? draw.pick(...pool);
      if (first === undefined) return [];
      const second = isColumn(input)
        ? nudged(input, first, words)
        : draw.pick(...pool.filter((value) => meaning(value, input) !== meaning(first, input)));
      const before = withInput(call, input, first);
      const after = withInput(call, input, second);
      if (!before || !after) return [];
      const old = given.has(input) ? result : answer(before);
      return [
        { name, input, args: before.args, values: [first, second], verdict: verdictOn(old, old && answer(after)) },
      ];
    });
  });
}
