import { SIMPLIFIED_FIGURES } from '../../cells/accounting/keys';
import { simplifiedMethod } from '../../cells/accounting/keywords';
import { argument } from '../../cells/argument';
import { blockOf } from '../../cells/block';
import * as read from '../../cells/numbers';
import { block } from '../../cells/result';
import { Vocabulary } from '../../cells/vocabulary';
import { simplifiedObligation } from '../../core/accounting/simplified';
import { decimals, language } from '../arguments';
import { entry } from '../entry';
import { singleDiscountRate } from './arguments';

export const SIMPLIFIED_OBLIGATION = entry({
  name: 'SIMPLIFIED_OBLIGATION',
  help: {
    en: 'The obligation of a lump-sum plan by the simplified method, with pay and discount factors',
    ja: '簡便法による退職一時金制度の退職給付債務 (昇給率係数と割引率係数による方法)',
  },
  formula: 'W × (1 + g)ⁿ × (1 + i)⁻ⁿ, each factor to five places',
  search: ['small employer', '簡便法', '自己都合要支給額', '昇給率係数', '割引率係数', '退職一時金'],
  example: {
    about: {
      en: 'Leaving benefits of ¥50 million, with 12 years of service to come',
      ja: '自己都合要支給額が5,000万円、平均残存勤務期間が12年の場合',
    },
    formula: '=PENSION.SIMPLIFIED_OBLIGATION(50000000,2%,1.5%,12,0)',
    result: 53037163,
  },
  args: [
    argument(
      'leavingBenefits',
      '自己都合要支給額',
      read.nonNegative,
      'What would be paid if every employee resigned at the year end',
      '期末に全員が自己都合で退職した場合の支給額',
    ),
    argument('payGrowth', '予想昇給率', read.rate, 'The expected yearly rise in pay', '1年あたりの予想昇給率'),
    singleDiscountRate,
    argument('years', '平均残存勤務期間', read.years, 'The average remaining service', '平均残存勤務期間 (年)'),
    decimals,
  ],
  run: (leavingBenefits, payGrowth, discountRate, years, decimals) =>
    simplifiedObligation('factors', { leavingBenefits, payGrowth, discountRate, years }, decimals).obligation,
});

const RESULT_KEYS = new Vocabulary('simplified obligation keys', {
  payFactor: ['昇給率係数'],
  discountFactor: ['割引率係数'],
  obligation: ['退職給付債務'],
});

export const SIMPLIFIED_METHOD = entry({
  name: 'SIMPLIFIED_METHOD',
  help: {
    en: 'The obligation by any form of the simplified method, for a lump-sum plan or a pension plan',
    ja: '簡便法のすべての方法による退職給付債務 (退職一時金制度、企業年金制度)',
  },
  formula: 'leaving benefits or funding liability, × an index or the two factors, + pensioners',
  search: ['small employer', '簡便法', '比較指数', '数理債務', '自己都合要支給額', '退職給付会計'],
  example: {
    about: {
      en: 'Leaving benefits of ¥50 million, and ¥8 million for pensioners',
      ja: '在職者の自己都合要支給額が5,000万円、受給権者の数理債務が800万円の場合',
    },
    formula:
      '=PENSION.SIMPLIFIED_METHOD("factors",{"leaving benefits",50000000;"pay growth",0.02;"discount rate",0.015;"years",12;"pensioners",8000000},,0)',
    result: [
      ['pay factor', 1.26824],
      ['discount factor', 0.83639],
      ['obligation', 61037163],
    ],
  },
  args: [
    argument(
      'method',
      '方法',
      simplifiedMethod,
      'leaving benefits, factors, leaving index, funding liability or funding index',
      '要支給額、要支給額×係数、要支給額×比較指数、数理債務、数理債務×比較指数',
    ),
    argument(
      'figures',
      '数値',
      blockOf(SIMPLIFIED_FIGURES),
      'A block of the figures that the method needs, such as leaving benefits and index',
      'その方法に必要な数値のブロック (自己都合要支給額、比較指数など)',
    ),
    language,
    decimals,
  ],
  // No years can only be a blank, as in a second column that was not filled in.
  run: (method, figures, _, decimals) =>
    block(RESULT_KEYS, simplifiedObligation(method, { ...figures, years: figures.years || undefined }, decimals)),
});
