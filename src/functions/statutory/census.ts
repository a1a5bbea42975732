import { argument, optional } from '../../cells/argument';
import { namingValues } from '../../cells/funding/values';
import { ageFactors } from '../../cells/plan/plan-tables';
import { block, table } from '../../cells/result';
import { MINIMUM_HEADERS, protection } from '../../cells/statutory/tables';
import { Vocabulary } from '../../cells/vocabulary';
import { language, rate } from '../arguments';
import { entry } from '../entry';
import { method, normalRate } from '../funding/arguments';
import { basis, by, census, plan } from '../plan/arguments';
import { Inputs } from '../plan/inputs';
import { subtotals } from '../plan/results';
import { BASIS, CENSUS, onSamplePlan, PLAN } from '../samples';
import { minimum, rules } from './arguments';

const minimumArguments = [
  rate,
  plan,
  basis,
  census,
  optional(
    argument(
      'method',
      '方法',
      protection,
      'The retirement benefit as accrued by benefit formula (default), scale or service; or the leaving benefit',
      '標準給付を給付算定式 (既定)、支給率比、加入期間比で按分、または要支給額',
    ),
    'benefit formula',
  ),
  optional(
    argument(
      'ageFactors',
      '年齢別の率',
      ageFactors,
      'For the leaving benefit: a table of age and factor; 1 by default',
      '要支給額に掛ける、見出しが「年齢」「乗率」の表。既定は1',
    ),
  ),
  rules,
] as const;

export const MINIMUM_FUNDING = entry({
  name: 'MINIMUM_FUNDING',
  help: {
    en: 'The minimum funding amount of a census, at the prescribed rate',
    ja: '最低積立基準額。予定利率には告示の率を指定します',
  },
  formula: 'PV of minimum protected benefits, with mortality × 0.84 and 0.825,  arts. 54–55',
  search: ['最低積立基準額', '最低保全給付', '非継続基準'],
  example: {
    about: onSamplePlan(
      "Each member's pay × service so far is discounted from 60",
      '2人の給与 × 現在までの勤続年数を、60歳から割り引きます',
    ),
    formula: `=PENSION.MINIMUM_FUNDING(1.2%,${PLAN},${BASIS},${CENSUS})`,
    result: 18283652.6,
  },
  args: minimumArguments,
  run: (rate, plan, basis, census, protection, ageFactor, rules) =>
    Inputs.of(plan, basis).valuation(rate, census).minimumFunding({ protection, ageFactor, rules }),
});

export const FUNDING_CEILING = entry({
  name: 'FUNDING_CEILING',
  help: {
    en: 'The funding ceiling of a census, at the floor rate',
    ja: '積立上限額。利率には下限予定利率を指定します',
  },
  formula: '1.5 × max(minimumFunding, liability with no deaths in service and mortality × 0.68 and 0.65),  art. 62',
  search: ['積立上限額', '下限予定利率'],
  example: {
    about: onSamplePlan(
      'The normal rate is 5%, and the minimum funding amount ¥18.3 million',
      '標準掛金率は5%、最低積立基準額は1,830万円です',
    ),
    formula: `=PENSION.FUNDING_CEILING(0.3%,${PLAN},${BASIS},${CENSUS},5%,18300000)`,
    result: 32236073.6,
  },
  args: [
    rate,
    plan,
    basis,
    census,
    normalRate,
    minimum,
    rules,
    optional({
      ...method,
      help: {
        en: "The plan's funding method, if it is open or has no level rate; entry age by default",
        ja: '財政方式 (開放基金方式など)。既定は加入年齢方式',
      },
    }),
  ],
  run: (rate, plan, basis, census, normalRate, minimum, rules, method) =>
    namingValues(() =>
      Inputs.of(plan, basis).valuation(rate, census).fundingCeiling({ normalRate, minimum, rules, method }),
    ),
});

export const MINIMUM_FUNDING_BY_MEMBER = entry({
  name: 'MINIMUM_FUNDING_BY_MEMBER',
  help: { en: 'The minimum funding amount of each row of a census', ja: '加入者データの行ごとの最低積立基準額' },
  formula: 'count × PV of the minimum protected benefit,  arts. 54–55',
  search: ['最低積立基準額', '個人別', '残余財産の分配'],
  example: {
    about: onSamplePlan('There are two members', '加入者は2人です'),
    formula: `=PENSION.MINIMUM_FUNDING_BY_MEMBER(1.2%,${PLAN},${BASIS},${CENSUS})`,
    result: [
      ['id', 'minimum funding'],
      [1001, 3087311.98],
      [1002, 15196340.7],
    ],
  },
  args: [...minimumArguments, language],
  run: (rate, plan, basis, census, protection, ageFactor, rules) => {
    const inputs = Inputs.of(plan, basis);
    const rows = inputs.valuation(rate, census).minimumFundingByMember({ protection, ageFactor, rules });
    return table(
      MINIMUM_HEADERS,
      inputs.withIds(census, rows).map(({ id, amount }) => ({ id, minimumFunding: amount })),
    );
  },
});

const EQUIVALENT_KEYS = new Vocabulary('DC equivalent keys', {
  amount: ['端数処理前の額'],
  roundedAmount: ['他制度掛金相当額'],
  dcLimit: ['DC拠出限度額'],
});

export const DC_EQUIVALENT = entry({
  name: 'DC_EQUIVALENT',
  help: {
    en: "A DB plan's monthly cost a head, in yen, and the DC contribution limit that it leaves",
    ja: '他制度掛金相当額 (月額・円) と、企業型DCの拠出限度額',
  },
  formula: 'PV of benefits for future service / PV of 1 a head a month,  Ordinance 150 of 2021',
  search: ['他制度掛金相当額', '仮想掛金額', '拠出限度額', 'iDeCo'],
  example: {
    about: {
      en: 'Members join at 22, and all get ¥15 million at 60',
      ja: '22歳で加入し、全員が60歳で1,500万円を受け取る制度',
    },
    formula:
      '=PENSION.DC_EQUIVALENT(2.5%,{"retirement age",60;"amount",15000000},{"entry age",22},{"age","service";35,13})',
    result: [
      ['amount', 19820.26],
      ['rounded amount', 20000],
      ['dc limit', 35000],
    ],
  },
  args: [
    rate,
    plan,
    basis,
    census,
    optional({
      ...method,
      help: {
        en: 'entry age (default), open fund or closed aggregate',
        ja: '加入年齢方式 (既定)、開放基金方式、総合保険料方式',
      },
    }),
    language,
    rules,
    by,
    optional({
      ...normalRate,
      help: {
        en: "On the simplified basis, the employer's normal rate, in place of a method",
        ja: '簡易な基準の場合の、事業主の標準掛金率。財政方式の代わりに指定します',
      },
    }),
  ],
  run: (rate, plan, basis, census, method, _, rules, by, normalRate) => {
    const result = Inputs.of(plan, basis)
      .inYen(census)
      .valuation(rate, census)
      .dcEquivalent({ method, normalRate, rules }, by);
    return by ? subtotals(EQUIVALENT_KEYS, by, result) : block(EQUIVALENT_KEYS, result.total);
  },
});
