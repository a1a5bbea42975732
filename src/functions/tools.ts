import { argument } from '../cells/argument';
import { type Grid, passOnError } from '../cells/cell';
import { pick } from '../cells/pick';
import { Spill, type Value } from '../cells/result';
import { name } from '../cells/text';
import { entry } from './entry';

export const PICK = entry({
  name: 'PICK',
  help: {
    en: 'One figure of a block, or one column of a table, by its label',
    ja: 'ブロックの値や表の列を、項目名で取り出します',
  },
  formula: 'block[key]',
  search: ['lookup', 'column', '取り出す', '抽出'],
  example: { formula: '=PENSION.PICK({"reserve",1200;"unfunded",300},"unfunded")', result: 300 },
  args: [
    argument(
      'block',
      'ブロック',
      { range: (grid: Grid) => grid },
      'A result with its keys or its header row',
      '項目名または見出し行を含む結果の範囲',
    ),
    argument(
      'key',
      '項目',
      name,
      'The key or header, in English or Japanese',
      '項目名または見出し (英語でも日本語でも可)',
    ),
  ],
  run: (block, key) => {
    const cells = pick(block, key);
    cells.forEach((row) => row.forEach(passOnError));
    return new Spill(
      'table',
      cells.map((row) => row.map((cell) => (cell ?? 0) as Value)),
    );
  },
});
