import { placeName } from '../excel/ranges';
import { type Broken, findBroken, repair } from '../excel/repair';
import { note } from '../ui/controls';
import { type Child, fill, h } from '../ui/dom';
import { action, notice, statusLine } from '../ui/status';
import { figure, say } from '../words';
import { type CellLimit, type ProbeResult, runProbes } from './probes';

const LISTED = 10;

function resultsTable(probes: readonly ProbeResult[], limit: CellLimit): HTMLElement {
  const outcome = ({ found, expected, passed }: ProbeResult): string => {
    if (expected === undefined) return found;
    return passed ? '✓ OK' : say('check.differs', { found, expected });
  };
  const row = (what: string, result: string, isBad = false): HTMLElement =>
    h('tr', { class: isBad ? 'bad' : undefined }, h('td', {}, what), h('td', {}, result));
  const cells = limit.failed
    ? say('check.under', { cells: figure(limit.failed) })
    : say('check.atLeast', { cells: figure(limit.passed) });
  return h(
    'table',
    { class: 'words' },
    h('tr', {}, h('th', {}, say('check.what')), h('th', {}, say('check.result'))),
    probes.map((probe) => row(probe.what, outcome(probe), probe.passed === false)),
    row(say('probe.cells'), cells),
  );
}

function brokenList(broken: readonly Broken[]): Child {
  const heading = h('h3', {}, say('check.broken'));
  if (broken.length === 0) return [heading, h('p', {}, say('check.noneBroken'))];
  const status = statusLine();
  const mend = async (): Promise<string> => say('check.repaired', { count: await repair(broken), of: broken.length });
  const listed = broken.slice(0, LISTED).map((cell) => h('li', {}, placeName(cell)));
  return [
    heading,
    h('p', {}, say('check.someBroken', { count: broken.length })),
    h('ul', {}, listed, broken.length > LISTED && h('li', {}, '…')),
    action(say('check.repair'), status, mend),
    status,
  ];
}

export function checkTool(): Child {
  const status = statusLine();
  const results = h('div', { class: 'stack' });
  const check = async (): Promise<Child> => {
    fill(results, {});
    const { probes, limit } = await runProbes();
    fill(results, {}, resultsTable(probes, limit), brokenList(await findBroken()));
    const count = probes.filter(({ passed }) => passed === false).length;
    if (count > 0) return notice('error', say('check.failed', { count }));
    return [
      notice('success', say('check.passed')),
      limit.failed !== undefined &&
        notice('warning', say('check.limited', { passed: figure(limit.passed), failed: figure(limit.failed) })),
    ];
  };
  return [note(say('check.about')), action(say('check.run'), status, check), status, results];
}
