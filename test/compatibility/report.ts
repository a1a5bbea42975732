// Summarises how today's answers differ from the first release's.
//   npx tsx test/compatibility/report.ts [--source] [--all] [--first N] [--show N] [FUNCTION ...]
//   npx tsx test/compatibility/report.ts [--source] [--release FOLDER] VALUATION/12
// It runs the functions that take a plan, from the bundle, unless told otherwise. Given one call, it prints all of it.
import { parseArgs } from 'node:util';
import { loadAddIn } from '../../src/engine/add-in';
import { caseOf, FUNCTIONS, PLAN_FUNCTIONS } from './calls/all';
import { type Functions, run, toRange } from './calls/call';
import { bySize, compare, described, type Outcome } from './compare';
import { join } from 'node:path';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    source: { type: 'boolean' },
    first: { type: 'string' },
    all: { type: 'boolean' },
    show: { type: 'string', default: '3' },
    release: { type: 'string' },
  },
});

async function today(): Promise<Functions> {
  if (!flags.source) return loadAddIn(join(__dirname, '..', '..', 'dist')).functions;
  const { spill } = await import('../support/call');
  return FUNCTIONS.map((name) => ({ name, run: (...args) => spill(name, ...args) }));
}

function printCall(functions: Functions, id: string) {
  const [name, number] = id.split('/');
  const call = caseOf(name, Number(number));
  const print = (title: string, rows: unknown[][]) =>
    console.log(`${title}:\n${rows.map((row) => `  ${JSON.stringify(row)}`).join('\n')}`);
  console.log(`${id} (${call.features.join('; ') || 'plain'})`);
  for (const [key, value] of Object.entries(call.args)) print(key, toRange(value)!);
  if (flags.release) print('released', run(loadAddIn(flags.release).functions, call));
  print('today', run(functions, call));
}

function printCounts(title: string, outcomes: Outcome[], labels: (outcome: Outcome) => readonly string[]) {
  const counts = new Map<string, number>();
  for (const label of outcomes.flatMap(labels)) counts.set(label, (counts.get(label) ?? 0) + 1);
  if (counts.size > 0) console.log(`\n${title}`);
  for (const [label, count] of [...counts].sort((a, b) => b[1] - a[1]).slice(0, 25))
    console.log(`${String(count).padStart(6)}  ${label}`);
}

function printSummary(functions: Functions) {
  const names = positionals.length > 0 ? positionals : flags.all ? FUNCTIONS : PLAN_FUNCTIONS;
  const outcomes = names.flatMap((name) => compare(functions, name, { first: Number(flags.first) || undefined }));
  const failed = outcomes.filter(({ unexplained }) => unexplained.length > 0);
  failed.sort((a, b) => a.call.features.length - b.call.features.length || bySize(a, b));
  for (const outcome of failed.slice(0, Number(flags.show))) console.log(`${described(outcome)}\n`);
  printCounts('Allowed, by correction', outcomes, ({ corrected }) => corrected);
  printCounts('Differing, by function', failed, ({ call }) => [call.name]);
  printCounts('By features', failed, ({ call }) => [call.features.join('; ') || 'plain']);
  printCounts('By what moved', failed, ({ unexplained }) =>
    unexplained.map(({ label, today }) =>
      label === 'refused' ? `refused: ${String(today).replace(/[\d.]+/g, '#')}` : label,
    ),
  );
  console.log(
    `\n${failed.length} of ${outcomes.length} calls differ. ${failed
      .slice(0, 20)
      .map(({ call }) => call.id)
      .join(' ')}`,
  );
  process.exitCode = failed.length > 0 ? 1 : 0;
}

void today().then((functions) =>
  positionals[0]?.includes('/') ? printCall(functions, positionals[0]) : printSummary(functions),
);
