import { cellAddress } from '../workbook/address';
import { action, fill, h, inLanguage, say, statusLine } from './dom';
import { type Finding, runProbes } from './probes';
import { type Broken, findBroken, repair } from './repair';

const LISTED = 10;

function findingsTable(findings: readonly Finding[]): HTMLElement {
  const outcome = ({ found, expected, passed }: Finding): string => {
    if (passed === undefined) return String(found);
    return passed ? '✓ OK' : say(`✗ ${String(found)}, not ${expected}`, `✗ ${String(found)} (正しくは ${expected})`);
  };
  const rows = findings.map((finding) =>
    h(
      'tr',
      { class: finding.passed === false ? 'bad' : '' },
      h('td', {}, inLanguage(finding.what)),
      h('td', {}, outcome(finding)),
    ),
  );
  return h(
    'table',
    { class: 'words' },
    h('tr', {}, h('th', {}, say('Check', '項目')), h('th', {}, say('Result', '結果'))),
    rows,
  );
}

function brokenList(broken: readonly Broken[]): HTMLElement[] {
  const heading = h('h2', {}, say('Broken formulas', '壊れた数式'));
  if (broken.length === 0)
    return [
      heading,
      h('p', {}, say('None has the _xldudf_ or FUNCRES prefix.', '_xldudf_ や FUNCRES の付いた数式はありません。')),
    ];
  const status = statusLine();
  const mend = async (): Promise<string> => {
    const count = await repair(broken);
    return say(`Repaired ${count} of ${broken.length}.`, `${broken.length}件中${count}件を修復しました。`);
  };
  return [
    heading,
    h(
      'p',
      {},
      say(
        `Formulas with the _xldudf_ or FUNCRES prefix: ${broken.length}`,
        `_xldudf_ や FUNCRES の付いた数式が${broken.length}件あります。`,
      ),
    ),
    h(
      'ul',
      {},
      broken.slice(0, LISTED).map((cell) => h('li', {}, `${cell.sheet}!${cellAddress(cell)}`)),
      broken.length > LISTED && h('li', {}, '…'),
    ),
    action(say('Repair them', '修復する'), status, mend),
    status,
  ];
}

export function checkTab(): HTMLElement[] {
  const [status, results] = [statusLine(), h('div')];
  const check = async (): Promise<string> => {
    fill(results, {});
    const findings = await runProbes();
    fill(results, {}, findingsTable(findings), brokenList(await findBroken()));
    const failed = findings.filter(({ passed }) => passed === false).length;
    if (failed === 0)
      return say('This Excel gives the expected results.', 'この Excel では期待どおりの結果になりました。');
    return say(
      `Checks that failed: ${failed}. Do not rely on results in this workbook until they pass.`,
      `${failed}件が一致しません。解消するまで、このブックの計算結果は使わないでください。`,
    );
  };
  const about = say(
    'Runs known formulas on a scratch sheet, then removes it, and looks for formulas that have lost the add-in.',
    '作業用シートで既知の数式を計算して照合し、シートを削除します。アドインとの関連付けが切れた数式も探します。',
  );
  return [
    h('p', { class: 'quiet' }, about),
    action(say('Check this Excel', 'この Excel を確認'), status, check),
    status,
    results,
  ];
}
