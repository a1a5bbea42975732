import { argument, optional } from '../../cells/argument';
import { refusal, text } from '../../cells/messages';
import * as read from '../../cells/numbers';
import { awardRules, duty as dutyFlag, namingRules } from '../../cells/public-pension/rules';
import { keyword } from '../../cells/vocabulary';
import {
  type Award,
  awardPart,
  disabilityPension,
  oldAgePension,
  survivorPension,
} from '../../core/public-pension/awards';
import { roundExact } from '../../core/rounding';
import { decimals, language } from '../arguments';
import { entry } from '../entry';
import { breakdownTable } from './breakdown';

const partWord = keyword('part of a public pension', {
  total: ['合計'],
  earnings: ['厚生年金相当'],
  occupational: ['職域'],
});
const kindWord = keyword('kind of award', { 'old age': ['退職', '老齢'], disability: ['障害'], survivor: ['遺族'] });

const rules = argument(
  'rules',
  '給付ルール',
  awardRules,
  'A block of the statutory rates and amounts',
  '給付乗率や最低保障額などのブロック',
);
const pay = argument('pay', '平均標準報酬額', read.nonNegative, 'Average monthly pay', '平均標準報酬額 (月額)');
const months = argument(
  'months',
  '組合員期間',
  read.numberWhere((value) => value >= 0 && value <= 1200, text('publicPension.months')),
  'Months of membership',
  '組合員期間の月数',
);
const duty = argument(
  'duty',
  '公務',
  dutyFlag,
  'TRUE or "duty" when it arises from duty; FALSE or "non-duty" otherwise',
  '公務上なら TRUE または「公務」、それ以外は FALSE または「公務外」',
);
const childShare = argument(
  'childShare',
  '有子割合',
  read.proportion,
  'The share who are children or a wife with children',
  '遺族のうち、子または子のある妻の割合',
);
const deductionMonths = optional(
  argument(
    'deductionMonths',
    '控除期間',
    read.nonNegative,
    'Deduction months; 0 by default',
    '控除期間の月数。既定は0',
  ),
  0,
);
const part = optional(
  argument('part', '区分', partWord, 'total (default), earnings or occupational', '合計 (既定)、厚生年金相当、職域'),
  'total',
);

function amount(award: () => Award, part: ReturnType<typeof partWord>, decimals: number | undefined): number {
  const exact = awardPart(namingRules(award), part);
  return (decimals === undefined ? exact : roundExact(exact, decimals)).toNumber();
}

export const DISABILITY_PENSION = entry({
  name: 'DISABILITY_PENSION',
  help: {
    en: 'A new mutual-aid disability pension, duty or non-duty, in yen a year',
    ja: '障害共済年金の新規裁定額 (公務・公務外)',
  },
  formula: 'E = B·a·M·g;  O = B·w′·M·g, or on duty A + B·w′(M − 300)g;  then deduction, minimum, offset',
  search: ['共済年金', '障害共済年金', '割落し'],
  example: {
    about: {
      en: 'Grade 1, not from duty, on ¥400,000 a month. The 120 months count as 300',
      ja: '公務外の障害等級1級、平均標準報酬額40万円。組合員期間120月は300月とみなします',
    },
    formula: '=PENSION.DISABILITY_PENSION({"grade share",1;"grade factor",1.25},400000,120,FALSE)',
    result: 986550,
  },
  args: [rules, pay, months, duty, deductionMonths, part, decimals],
  run: (rules, pay, months, duty, deductionMonths, part, decimals) =>
    amount(() => disabilityPension(rules, { pay, months, deductionMonths }, duty), part, decimals),
});

export const SURVIVOR_PENSION = entry({
  name: 'SURVIVOR_PENSION',
  help: {
    en: "A new mutual-aid survivor's pension, duty or non-duty, in yen a year",
    ja: '遺族共済年金の新規裁定額 (公務・公務外)',
  },
  formula: 'E = ¾·B·a·M;  O = ¾·B·w·M, or on duty B·s·M;  then deduction, minimum, offset',
  search: ['共済年金', '遺族共済年金'],
  example: {
    about: {
      en: 'Not from duty, on ¥400,000 a month. The 120 months count as 300',
      ja: '公務外、平均標準報酬額40万円。組合員期間120月は300月とみなします',
    },
    formula: '=PENSION.SURVIVOR_PENSION({"earnings rate","5.481/1000"},400000,120,FALSE,0)',
    result: 591930,
  },
  args: [rules, pay, months, duty, childShare, deductionMonths, part, decimals],
  run: (rules, pay, months, duty, childShare, deductionMonths, part, decimals) =>
    amount(() => survivorPension(rules, { pay, months, deductionMonths }, duty, childShare), part, decimals),
});

export const OLD_AGE_PENSION = entry({
  name: 'OLD_AGE_PENSION',
  help: { en: 'A new mutual-aid old-age pension, in yen a year', ja: '退職共済年金の新規裁定額' },
  formula: 'E = B·a′·m;  O = B·w′·m, halved under 240 months;  then deduction',
  search: ['共済年金', '退職共済年金', '老齢'],
  example: {
    about: { en: '400 months on ¥400,000 a month', ja: '平均標準報酬額40万円、組合員期間400月の場合' },
    formula: '=PENSION.OLD_AGE_PENSION({"earnings rate","5.481/1000"},400000,400)',
    result: 1052320,
  },
  args: [
    rules,
    pay,
    months,
    deductionMonths,
    part,
    decimals,
    optional(
      argument(
        'basicShare',
        '基礎年金ありの割合',
        read.proportion,
        'The share whose deduction also counts the basic pension; 0 by default',
        '控除の計算に基礎年金額を含める人の割合。既定は0',
      ),
      0,
    ),
  ],
  run: (rules, pay, months, deductionMonths, part, decimals, basicShare) =>
    amount(() => oldAgePension(rules, { pay, months, deductionMonths }, basicShare), part, decimals),
});

export const AWARD_BREAKDOWN = entry({
  name: 'AWARD_BREAKDOWN',
  help: {
    en: 'A new mutual-aid pension step by step: formula, deduction, minimum and offset',
    ja: '共済年金の新規裁定額の内訳: 算定式、割落し、最低保障、補償との調整',
  },
  formula: 'E and O after each step, with and without the basic pension',
  search: ['共済年金', '内訳', '計算過程'],
  example: {
    about: {
      en: 'An old-age pension for 400 months on ¥400,000 a month, with 40 deduction months',
      ja: '平均標準報酬額40万円、組合員期間400月、控除期間40月の退職共済年金',
    },
    formula: '=PENSION.PICK(PENSION.AWARD_BREAKDOWN("old age",{"deduction rate",0.45},400000,400,,,40),"total")',
    result: [[1052320], [1004965.6], [1004965.6]],
  },
  args: [
    argument('kind', '種別', kindWord, 'old age, disability or survivor', '退職、障害、遺族'),
    rules,
    pay,
    months,
    optional(duty, false),
    optional({
      ...childShare,
      help: {
        en: "A survivor's childShare, or an old-age pension's basicShare",
        ja: '遺族の有子割合、または退職の基礎年金ありの割合',
      },
    }),
    deductionMonths,
    language,
  ],
  run: (kind, rules, pay, months, duty, share, deductionMonths) => {
    if (
      (kind === 'old age' && duty) ||
      (kind === 'disability' && share) ||
      (kind === 'survivor' && share === undefined)
    )
      throw refusal('publicPension.kindOfAward');
    const member = { pay, months, deductionMonths };
    const award = namingRules(() =>
      kind === 'old age'
        ? oldAgePension(rules, member, share)
        : kind === 'disability'
          ? disabilityPension(rules, member, duty)
          : survivorPension(rules, member, duty, share ?? 0),
    );
    return breakdownTable(award);
  },
});
