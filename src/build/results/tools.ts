import { described, type Results } from './explained';

export const TOOLS: Results = {
  HOW_RECEIVED: described([
    'There is one cell for each argument. It shows "omitted", the value that arrived, or the rows × columns of a range and its first value.',
    '引数ごとに1つのセルを返します。省略なら「omitted」、1つの値なら届いた値、範囲なら行数×列数と最初の値を表示します。',
  ]),
};
