/**
 * Runs our tests for Stryker. Its jest runner loads every module again for each mutant, which takes seconds. This one
 * loads them once, and switches mutants in place. Asynchronous tests, which drive whole workbooks, are left out.
 */
const { readdirSync, readFileSync } = require('node:fs');
const { join, resolve } = require('node:path');
const vm = require('node:vm');
const { build } = require('esbuild');
const { expect } = require('expect');
const { bind } = require('jest-each');

/** The folders of `test` that take part. */
const FOLDERS = ['core/statutory', 'core/plan', 'plans', 'keys', 'naive', 'census'];
/** A mutant that its tests have not noticed in this many milliseconds counts as a survivor. */
const BUDGET = 2000;
/** A test is stopped after this many milliseconds, or ten times as long as it takes with no mutant. */
const LEAST_LIMIT = 1000;

/** Which mutant is on, which the code has passed since `takeReached`, and the test file that is being loaded. */
const mutation = { active: -1, reached: new Uint8Array(100_000), file: '' };

function takeReached() {
  const ids = {};
  mutation.reached.forEach((isReached, id) => isReached && (ids[id] = 1));
  mutation.reached.fill(0);
  return ids;
}

/** Stryker puts two calls in nearly every expression. A comparison and a store do the same, far quicker. */
const quickHooks = {
  name: 'quick-hooks',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8')
        .replace(/stryMutAct_\w+\("(\d+)"\)/g, '(mutation.active === $1)')
        .replace(/stryCov_\w+\(("[^)]+)\)/g, (_, ids) => `${ids.replace(/"(\d+)",?/g, 'mutation.reached[$1] =')} 1`),
    })),
};

/** The tests and the source as one function. */
async function compile() {
  const files = FOLDERS.flatMap((folder) =>
    readdirSync(join('test', folder), { recursive: true })
      .filter((name) => name.endsWith('.test.ts'))
      .map((name) => JSON.stringify(resolve('test', folder, name))),
  );
  const lines = files.map((file) => `mutation.file = ${file}; require(${file});`);
  const { outputFiles } = await build({
    stdin: { contents: ["require('./test/support/from-source');", ...lines].join('\n'), resolveDir: resolve() },
    plugins: [quickHooks],
    bundle: true,
    packages: 'external',
    platform: 'node',
    write: false,
  });
  const names = ['mutation', 'describe', 'test', 'expect', 'require', '__dirname'];
  return vm.compileFunction(outputFiles[0].text, names);
}

/** Loads every module afresh, and lists the tests. */
function load(compiled) {
  const tests = [];
  const titles = [];
  const describe = (title, body) => {
    titles.push(title);
    body();
    titles.pop();
  };
  const test = (title, body) => {
    if (body[Symbol.toStringTag] === 'AsyncFunction') return;
    tests.push({ id: String(tests.length), name: [...titles, title].join(' '), fileName: mutation.file, body });
  };
  describe.each = bind(describe, false);
  test.each = bind(test, false);
  compiled(mutation, describe, test, expect, require, resolve('test/support'));
  return tests;
}

const caller = { script: new vm.Script('body()'), context: vm.createContext() };

/** Runs a test with one mutant, or with none. Only `vm` can interrupt an endless loop. */
function attempt({ body }, { mutant = -1, timeout } = {}) {
  const start = performance.now();
  mutation.active = mutant;
  try {
    caller.script.runInContext(Object.assign(caller.context, { body }), { timeout });
    return { passed: true, timeSpentMs: performance.now() - start };
  } catch (error) {
    const timedOut = error?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    return { passed: false, timedOut, failureMessage: String(error?.message).slice(0, 300), timeSpentMs: 0 };
  } finally {
    mutation.active = -1;
  }
}

class Runner {
  /** By the id of a test: how long it last took to pass, and the turn at which it last killed a mutant. */
  times = [];
  lastKills = [];
  turn = 100;
  /** By the id of a mutant, the tests that reach it. */
  reachers = [];

  capabilities() {
    return { reloadEnvironment: false };
  }

  async init() {
    this.compiled = await compile();
    this.tests = load(this.compiled);
  }

  async dryRun() {
    const mutantCoverage = { static: takeReached(), perTest: {} };
    const tests = this.tests.map(({ body, ...test }) => {
      const { passed, failureMessage, timeSpentMs } = attempt({ body });
      this.times[test.id] = timeSpentMs;
      mutantCoverage.perTest[test.id] = takeReached();
      for (const mutant in mutantCoverage.perTest[test.id]) (this.reachers[mutant] ??= []).push(test.id);
      return { ...test, status: passed ? 0 : 1, failureMessage, timeSpentMs };
    });
    return { status: 'complete', tests, mutantCoverage };
  }

  /** By the id of a test, how far it reaches code beside a mutant that few others do. */
  nearness(mutant) {
    const scores = [];
    for (const ids of this.reachers.slice(Math.max(0, mutant - 20), mutant + 20).filter(Boolean))
      for (const id of ids) scores[id] = (scores[id] ?? 0) + 1 / ids.length;
    return scores;
  }

  /** Tests go first that are quick, that have killed lately, and that are near. */
  async mutantRun({ activeMutant, testFilter }) {
    const mutant = Number(activeMutant.id);
    const turn = ++this.turn;
    const nearness = this.nearness(mutant);
    const rank = (id) =>
      ((this.times[id] ?? 1) * Math.sqrt(turn - (this.lastKills[id] ?? 0))) / (nearness[id] ?? 1) ** 2;
    const end = performance.now() + BUDGET;
    let nrOfTests = 0;
    for (const id of testFilter.toSorted((a, b) => rank(a) - rank(b))) {
      const { passed, timedOut, failureMessage } = this.trial(id, mutant);
      nrOfTests++;
      if (timedOut) return { status: 'timeout' };
      if (!passed) {
        this.lastKills[id] = turn;
        return { status: 'killed', killedBy: [id], failureMessage, nrOfTests };
      }
      if (performance.now() > end) break;
    }
    return { status: 'survived', nrOfTests };
  }

  /** A failure counts only if the test then passes, in good time, with no mutant: an earlier one may have left damage. */
  trial(id, mutant, isFresh = false) {
    const timeout = Math.ceil(Math.max(LEAST_LIMIT, 10 * (this.times[id] ?? 0)));
    const result = attempt(this.tests[id], { mutant, timeout });
    const { passed, timeSpentMs } = result.passed ? result : attempt(this.tests[id], { timeout: 30 * timeout });
    if (!passed) {
      this.tests = load(this.compiled);
      return isFresh ? result : this.trial(id, mutant, true);
    }
    this.times[id] = timeSpentMs;
    return result.timedOut && 5 * timeSpentMs > timeout ? this.trial(id, mutant, isFresh) : result;
  }
}

exports.strykerPlugins = [{ kind: 'TestRunner', name: 'in-place', injectableClass: Runner }];
