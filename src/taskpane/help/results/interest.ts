import { columns, type Results, rows } from './explained';

export const INTEREST: Results = {
  SPOT_CURVE: {
    ...rows(
      'curve keys',
      {
        interpolation: ['How rates are found between two terms', '2つの期間の間の利率の求め方'],
        extrapolation: ['How they are found past the last term', '最終期間より先の利率の求め方'],
      },
      [
        'The points follow in a table, after an empty row. Give the whole result to a function as its rate.',
        '空の行をはさんで、次の表が続きます。結果の全体を、そのまま他の関数の利率に指定できます。',
      ],
    ),
    next: columns('curve headers', {
      term: ['Years from now', '現在からの年数'],
      rate: ['The effective annual spot rate for that term', 'その期間のスポットレート (年実効)'],
    }),
  },
};
