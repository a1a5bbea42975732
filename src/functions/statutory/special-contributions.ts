import { argument, optional } from '../../cells/argument';
import { list } from '../../cells/list';
import * as read from '../../cells/numbers';
import { table, word } from '../../cells/result';
import { layerPurpose, resetMethod, SPECIAL_LAYER_HEADERS, specialLayers } from '../../cells/statutory/tables';
import { keyword } from '../../cells/vocabulary';
import { resetSpecial } from '../../core/statutory/reset';
import { type Purpose, specialContributions, type SpecialPattern } from '../../core/statutory/special-contributions';
import { decimals, frequency, language, rate } from '../arguments';
import { entry } from '../entry';
import { liability, PERIOD_HEADERS, SCHEDULE_COLUMNS, timing } from '../funding/arguments';
import { normalContribution, rules } from './arguments';

const pattern = keyword<SpecialPattern>('pattern of special contributions', {
  level: ['元利均等', '原則的方法', '定額', '定額償却'],
  percent: ['定率', '定率償却'],
  stepped: ['段階引上げ'],
  flexible: ['弾力償却', '弾力'],
});
const purpose = keyword<Purpose>('purpose of special contributions', {
  ordinary: ['通常'],
  'rate cut': ['予定利率引下げ'],
  risk: ['リスク対応'],
});

export const SPECIAL_CONTRIBUTIONS = entry({
  name: 'SPECIAL_CONTRIBUTIONS',
  help: {
    en: 'A schedule of special or risk-responsive contributions, within the legal limits',
    ja: '法令の範囲内での特別掛金・リスク対応掛金の償却表',
  },
  formula: 'arts. 46 and 46-2',
  search: ['特別掛金', '弾力償却', '定率償却', '段階引上げ', 'リスク対応掛金'],
  example: {
    about: {
      en: '¥300 million on a flexible term of ten years, whose shortest term is six, paying ¥40 million a year',
      ja: '3億円を予定償却期間10年 (最短期間6年) で弾力償却し、毎年4,000万円を拠出します',
    },
    formula: '=PENSION.SPECIAL_CONTRIBUTIONS(2.5%,300000000,10,"flexible",40000000)',
    result: [
      ['period', 'opening', 'payment', 'interest', 'closing', 'least', 'most'],
      [1, 300000000, 40000000, 6500000, 266500000, 33441589.2, 53136576.9],
    ],
  },
  args: [
    rate,
    liability,
    optional(
      argument(
        'years',
        '償却年数',
        read.years,
        'The term; for percent, the years to show (30 by default)',
        '予定償却期間。定率では表示する年数 (既定は30)',
      ),
    ),
    optional(
      argument(
        'method',
        '償却方法',
        pattern,
        'level (default), percent, stepped or flexible',
        '元利均等 (既定)、定率、段階引上げ、弾力償却',
      ),
      'level',
    ),
    optional(
      argument(
        'parameter',
        'パラメータ',
        list(read.number, { trim: true }),
        "percent: the share; stepped: the rises in years 2, 3, …; flexible: each year's payment",
        '定率: 償却割合、段階引上げ: 2年目以降の引上げ額、弾力償却: 各年の償却額',
      ),
    ),
    frequency,
    timing,
    decimals,
    optional(
      argument(
        'purpose',
        '目的',
        purpose,
        'ordinary (default), rate cut or risk',
        '通常 (既定)、予定利率引下げ、リスク対応',
      ),
      'ordinary',
    ),
    {
      ...normalContribution,
      help: {
        en: "percent: a year's normal contributions; a balance no larger is paid at once",
        ja: '定率: 1年分の標準掛金額。残高がこれ以下なら一括償却します',
      },
    },
    rules,
    language,
    optional(
      argument(
        'yearsLeft',
        '残存年数',
        read.orWithMonths(read.positive),
        'The years left of earlier special contributions: when the liability has fallen, or for the purpose risk',
        '従前の特別掛金の残存期間。債務が減少した場合、または目的がリスク対応の場合',
      ),
    ),
  ],
  run: (
    rate,
    liability,
    years,
    pattern,
    parameter,
    frequency,
    timing,
    decimals,
    purpose,
    normalContribution,
    rules,
    _,
    yearsLeft,
  ) => {
    const rows = specialContributions(
      {
        rate,
        liability,
        years,
        pattern,
        parameter,
        frequency,
        timing,
        decimals,
        purpose,
        normalContribution,
        yearsLeft,
      },
      rules,
    );
    return table(
      PERIOD_HEADERS,
      rows,
      pattern === 'flexible' ? [...SCHEDULE_COLUMNS, 'least', 'most'] : SCHEDULE_COLUMNS,
    );
  },
});

export const RESET_SPECIAL = entry({
  name: 'RESET_SPECIAL',
  help: {
    en: 'Special contributions after a recalculation, when earlier ones are still running',
    ja: '従前の特別掛金が残っている場合の、財政再計算後の特別掛金',
  },
  formula: 'new liability = liability − PV of earlier payments,  art. 46(2)–(6)',
  search: ['特別掛金', '財政再計算', '後発債務', '予定利率引下げ'],
  example: {
    about: {
      en: 'The liability is now ¥300 million. ¥30 million a year has four years to run, and the rest takes ten',
      ja: '過去勤務債務は3億円。年3,000万円の従前の特別掛金が4年残っており、残りを10年で償却します',
    },
    formula: '=PENSION.RESET_SPECIAL(2.5%,300000000,{"payment","years left";30000000,4},10)',
    result: [
      ['purpose', 'liability', 'payment', 'years left', 'years run'],
      ['ordinary', 115680706.9, 30000000, 4, 0],
      ['ordinary', 184319293.1, 20546433.6, 10, 0],
    ],
  },
  args: [
    rate,
    { ...liability, help: { en: 'The whole past-service liability now', ja: '今回の過去勤務債務の総額' } },
    argument(
      'layers',
      '特別掛金の表',
      specialLayers,
      'Those running, under the headers payment (a year), years left, years run and purpose',
      '見出しが「掛金年額」「残存年数」「経過年数」「目的」の、従前の特別掛金の表',
    ),
    argument(
      'years',
      '償却年数',
      read.years,
      'The term for the new liability; for the whole, in a merger or after a fall',
      '新たな債務の償却年数。合算する場合と債務が減少した場合は全体の年数',
    ),
    optional(
      argument(
        'method',
        '方法',
        resetMethod,
        'new layer (default), new term or merge',
        '上乗せ (既定)、期間変更、合算',
      ),
      'new layer',
    ),
    optional(
      argument(
        'newTerm',
        '変更後の年数',
        read.years,
        'new term: the years from now for the earlier layers',
        '期間変更: 従前の債務を今後償却する年数',
      ),
    ),
    optional(
      argument(
        'rateCut',
        '予定利率引下げ分',
        read.nonNegative,
        'The rise in the liability from cutting the interest rate now',
        '今回の予定利率の引下げによる数理債務の増加額',
      ),
    ),
    optional(
      argument(
        'rateCutYears',
        '引下げ分の年数',
        read.years,
        'Its term, of up to 30 years; the same as years by default',
        '引下げ分の償却年数 (30年以内)。既定は償却年数と同じ',
      ),
    ),
    frequency,
    timing,
    rules,
    language,
  ],
  run: (rate, liability, layers, years, method, newTerm, rateCut, rateCutYears, frequency, timing, rules) => {
    const reset = resetSpecial(
      { rate, liability, layers, years, method, newTerm, rateCut, rateCutYears, frequency, timing },
      rules,
    );
    const none = { purpose: 'ordinary', liability: 0, payment: 0, yearsLeft: 0, yearsRun: 0 } as const;
    return table(
      SPECIAL_LAYER_HEADERS,
      (reset.length > 0 ? reset : [none]).map((layer) => ({
        ...layer,
        purpose: word(layerPurpose.words, layer.purpose),
      })),
    );
  },
});
