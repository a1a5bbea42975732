import { argument, type Argument, optional } from '../cells/argument';
import { type Grid, passOnError } from '../cells/cell';
import { rounding } from '../cells/keywords';
import { list } from '../cells/list';
import * as read from '../cells/numbers';
import { pick } from '../cells/pick';
import { Spill, type Value } from '../cells/result';
import { name } from '../cells/text';
import { solveFor } from '../core/inverse';
import { roundToUnit } from '../core/rounding';
import { entry } from './entry';

export const PICK = entry({
  name: 'PICK',
  help: {
    en: 'One figure of a block, or one column of a table, by its label',
    ja: 'ブロックの値や表の列を、項目名で取り出します',
  },
  formula: 'block[key]',
  search: ['lookup', 'column', '取り出す', '抽出'],
  example: {
    about: { en: 'One row of a result of FUNDING', ja: 'FUNDING の結果から1つの行を取り出します' },
    formula: '=PENSION.PICK({"reserve",1200;"unfunded",300},"unfunded")',
    result: 300,
    names: { unfunded: '未積立債務', reserve: '責任準備金' },
  },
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

export const SOLVE_FOR = entry({
  name: 'SOLVE_FOR',
  help: {
    en: 'In place of Goal Seek: the input that gives a target, from trial inputs and their outputs',
    ja: 'ゴールシークの代わり。試した入力値と出力値から、目標値を与える入力値を求めます',
  },
  formula: 'x such that f(x) = target, by polynomials through the nearest trials',
  search: ['goal seek', 'inverse', 'root', 'ゴールシーク', '逆算'],
  example: {
    about: {
      en: 'The rate at which a 15-year annuity-certain is worth 12.5, from trials at 0.5%, 1%, …, 5%',
      ja: '15年確定年金の現価率が12.5になる利率を、0.5%, 1%, …, 5% での値から求めます',
    },
    formula: '=PENSION.SOLVE_FOR(SEQUENCE(10)/200,PENSION.ANNUITY_DUE(SEQUENCE(10)/200,15),12.5)',
    result: 0.027386,
  },
  args: [
    argument('inputs', '入力値', list(read.number), 'The trial values, in one row or column', '試す値 (1行または1列)'),
    argument('outputs', '出力値', list(read.number), 'The result for each trial value', 'それぞれの値に対する計算結果'),
    argument('target', '目標値', read.number, 'The result wanted', '求めたい計算結果'),
    optional(
      argument(
        'tolerance',
        '許容誤差',
        read.positive,
        'The largest estimated relative error to accept; 0.00001 by default',
        '許容する推定相対誤差。既定は0.00001',
      ),
      0.00001,
    ),
  ],
  run: solveFor,
});

function received(grid: Grid | undefined): string {
  if (grid === undefined) return 'omitted';
  const cell = grid[0][0];
  const first = typeof cell === 'object' && cell !== null ? 'error' : JSON.stringify(cell);
  return grid.length * grid[0].length === 1 ? first : `${grid.length}×${grid[0].length} from ${first}`;
}

const anything = (name: string, label: string): Argument<Grid | undefined> =>
  optional(
    argument(
      name,
      label,
      { range: (grid: Grid) => grid },
      'Any cell or range, or nothing',
      '任意のセルまたは範囲。省略も可',
    ),
  );

export const HOW_RECEIVED = entry({
  name: 'HOW_RECEIVED',
  help: {
    en: 'How this Excel hands two arguments to the add-in: for checking blanks and skipped arguments',
    ja: 'この Excel が引数をアドインにどう渡すかを表示します。空白や省略の確認用です',
  },
  formula: 'omitted, null, 0, "" or the value',
  search: ['diagnostic', 'blank', '診断', '空白'],
  example: {
    about: {
      en: 'The first argument is skipped, and the second is a range',
      ja: '1つ目の引数を省略し、2つ目に範囲を渡します',
    },
    formula: '=PENSION.HOW_RECEIVED(,{1,2})',
    result: [['omitted', '1×2 from 1']],
  },
  args: [anything('first', '1つ目'), anything('second', '2つ目')],
  run: (first, second) => new Spill('table', [[received(first), received(second)]]),
});

export const ROUND_TO = entry({
  name: 'ROUND_TO',
  help: {
    en: 'Rounds in decimal to a multiple of any unit: half up, down or up',
    ja: '任意の単位への四捨五入・切捨て・切上げを10進数で正確に行います',
  },
  formula: 'unit × round(value / unit)',
  search: ['MROUND', '四捨五入', '切捨て', '切上げ', '端数処理'],
  example: {
    about: { en: 'Pay × a multiple, rounded up to ¥100', ja: '基準給与 × 支給率の、100円未満を切り上げます' },
    formula: '=PENSION.ROUND_TO(412300*28.35,100,"up")',
    result: 11688800,
  },
  args: [
    argument('value', '数値', read.number, 'The number to round', '丸める数値'),
    optional(
      argument('unit', '単位', read.positive, 'Such as 100 or 0.001; 1 by default', '100 や 0.001 など。既定は1'),
      1,
    ),
    optional(
      argument(
        'rounding',
        '丸め方',
        rounding,
        'half up (default), down (towards 0) or up (away from 0)',
        '四捨五入 (既定)、切捨て、切上げ',
      ),
      'half up',
    ),
  ],
  run: (value, unit, rounding) => roundToUnit(value, unit, rounding).toNumber(),
});
