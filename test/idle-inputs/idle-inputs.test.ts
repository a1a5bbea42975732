// Input either changes the result or is refused. IDLE_SETTINGS=40 tries each input in more settings.
import { Fields } from '../../src/cells/fields';
import { vocabularies } from '../../src/cells/vocabulary';
import { catalogue } from '../../src/functions/catalogue';
import { brief } from '../compatibility/compare';
import { covers, type Exception, names, WITH_A_PLAN, WITHOUT_A_PLAN } from './exceptions';
import { argumentOf, wordOf } from './inputs';
import { PLAN_CORNERS, PLAN_INPUTS } from './plan-inputs';
import { planTrials, takes } from './plan-settings';
import { BLOCKS, DRAWERS } from './settings';
import type { Trial } from './trial';
import { inputsOf, trialsOf } from './vary';

const takesAPlan = ({ args }: (typeof catalogue)[number]) => args.some(({ name }) => name.en === 'plan');
const acts = ({ verdict }: Trial) => verdict === 'changed' || verdict === 'refused';
const distinct = <T>(items: T[]) => [...new Set(items)];

/** The first idle trial of each input that no exception covers. */
function unexplained(trials: Trial[], exceptions: Exception[]): string[] {
  const idle = trials.filter(
    (trial) => trial.verdict === 'idle' && !exceptions.some((exception) => covers(exception, trial)),
  );
  return idle
    .filter((trial) => idle.find(({ input }) => input === trial.input) === trial)
    .map(({ name, input, values, args }) =>
      `${name}.${input} is idle between ${brief(values)} in ${brief(args)}`.replaceAll('"', "'"),
    );
}

function remembered<T>(make: (name: string) => T): (name: string) => T {
  const made = new Map<string, T>();
  return (name) => made.get(name) ?? made.set(name, make(name)).get(name)!;
}

test('every set of keys or headers that is read is assigned to its arguments', () => {
  expect(
    vocabularies()
      .filter((words) => words instanceof Fields && !BLOCKS[words.name])
      .map(({ name }) => name),
  ).toEqual([]);
});

describe('without a plan', () => {
  const functions = catalogue.filter((entry) => !takesAPlan(entry)).map(({ name }) => name);
  const trials = remembered((name) => (DRAWERS[name] ? trialsOf(name) : []));
  const all = () => functions.flatMap(trials);

  test.each(functions)('each input of %s changes the result or is refused', (name) => {
    expect(unexplained(trials(name), WITHOUT_A_PLAN)).toEqual([]);
  });

  test('every argument, key and column is tried; settings.ts gives a new one its values', () => {
    const anywhere = new Set(all().map(({ input }) => wordOf(input)));
    const untried = functions.flatMap((name) =>
      [...inputsOf(name).keys()]
        // A key can be tried only where its argument is drawn as a block, so one function that tries it is enough.
        .filter((input) =>
          input === argumentOf(input)
            ? !trials(name).some((trial) => trial.input === input)
            : !anywhere.has(wordOf(input)),
        )
        .map((input) => `${name}.${input}`),
    );
    expect(untried).toEqual([]);
  });

  test('an input with an exception still acts somewhere', () => {
    const acting = new Set(
      all()
        .filter(acts)
        .map(({ input }) => wordOf(input)),
    );
    const excused = (trial: Trial) =>
      WITHOUT_A_PLAN.some((exception) => exception.never && names(exception, trial.name, trial.input));
    const dead = all().filter((trial) => !acting.has(wordOf(trial.input)) && !excused(trial));
    expect(distinct(dead.map(({ input }) => input))).toEqual([]);
  });
});

describe('with a plan', () => {
  const functions = catalogue.filter(takesAPlan).map(({ name }) => name);
  const isExcused = (name: string, input: string) =>
    WITH_A_PLAN.some((exception) => !exception.when && names(exception, name, input));
  const trials = remembered((name) =>
    Object.entries(PLAN_INPUTS).flatMap(([input, variation]) =>
      takes(name, input) && !isExcused(name, input) ? planTrials(name, input, variation) : [],
    ),
  );

  test.each(functions)('each input of %s changes the result or is refused', (name) => {
    expect(unexplained(trials(name), WITH_A_PLAN)).toEqual([]);
    expect(trials(name).some(acts)).toBe(true);
  });

  test('every argument, key and column has a row in plan-inputs.ts', () => {
    const inputs = distinct(functions.flatMap((name) => [...inputsOf(name).keys()]));
    // These are ranges, whose parts have rows of their own or are tried without a plan.
    const isWhole = (input: string) =>
      /^(plan|basis|census|openingCensus|closingCensus|previous|accounts|rules|rate[.[].*)$/.test(input);
    expect(inputs.filter((input) => !PLAN_INPUTS[input] && !isWhole(input))).toEqual([]);
  });

  test('each row acts in some function', () => {
    const acting = new Set(
      functions
        .flatMap(trials)
        .filter(acts)
        .map(({ input }) => input),
    );
    const isNever = (input: string) =>
      WITH_A_PLAN.some((exception) => exception.never && names(exception, 'VALUATION', input));
    expect(Object.keys(PLAN_INPUTS).filter((input) => !acting.has(input) && !isNever(input))).toEqual([]);
  });

  test.each(Object.entries(PLAN_CORNERS))('%s acts or is refused', (_, [input, ...variation]) => {
    expect(planTrials('VALUATION', input, variation).filter(({ verdict }) => verdict === 'idle')).toEqual([]);
  });
});
