import { described, type Results } from './explained';

export const TOOLS: Results = {
  PICK: described([
    "A block's key gives the figures beside it, in one row. A table's header gives the figures below it, in one column. The label itself is left out.",
    'ブロックの項目名を指定するとその右の値を1行で、表の見出しを指定するとその下の値を1列で返します。項目名や見出しは付きません。',
  ]),
  HOW_RECEIVED: described([
    'There is one cell for each argument. It shows "omitted", the value that arrived, or the rows × columns of a range and its first value.',
    '引数ごとに1つのセルを返します。省略なら「omitted」、1つの値なら届いた値、範囲なら行数×列数と最初の値を表示します。',
  ]),
};
