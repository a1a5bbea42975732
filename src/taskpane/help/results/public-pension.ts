import { columns, type Results, rows } from './explained';

const BALANCE = rows('balance keys', {
  finalRate: [
    'The contribution rate that balances the scheme once it is reached',
    '到達後は据え置くことで財政が均衡する保険料率',
  ],
  finalYear: ['The year in which it is reached', 'その率に到達する年度'],
  lastStep: [
    'The rise in that year. It is 0 or less when the present rate is enough',
    'その年度の引上げ幅。現行の率で足りる場合は0以下',
  ],
  outcome: ['Whether a rise is needed', '引上げが必要かどうか'],
});

const ACCOUNT = columns('balance account headers', {
  year: ['The year', '年度'],
  rate: ["The contribution rate from that year's rise on", 'その年度の引上げ後の保険料率'],
  openingFund: ['The fund at the start of the year', '年度初めの積立金'],
  contributions: [
    'Contributions on the payroll, at the old rate until the rise',
    '総報酬額に対する保険料。引上げまでは前の率',
  ],
  otherIncome: ['T, as given', '指定したその他の収入 T'],
  outgo: ['S, as given', '指定した支出 S'],
  investmentIncome: ['What the fund earns in the year', 'その年度の積立金の運用収入'],
  closingFund: ['The fund at the end of the year', '年度末の積立金'],
  degree: ["The opening fund over the year's outgo", '期初積立金 / その年度の支出'],
});

export const PUBLIC_PENSION: Results = {
  FINITE_BALANCE_RATE: BALANCE,
  PERPETUAL_BALANCE_RATE: BALANCE,
  FINITE_BALANCE_ACCOUNT: ACCOUNT,
  FIXED_RATE_ACCOUNT: columns('balance account headers', {
    ...ACCOUNT.meanings,
    rate: ['The fixed contribution rate', '固定した保険料率'],
    contributions: ['Contributions on the payroll', '総報酬額に対する保険料'],
    otherIncome: ['T, after any adjustment of benefits', 'その他の収入 T (給付を調整する場合は調整後)'],
    outgo: ['S, after any adjustment of benefits', '支出 S (給付を調整する場合は調整後)'],
    benefitFactor: ["When balanced: the year's level of benefits", '均衡させる場合: その年度の給付水準'],
  }),
  BENEFIT_ADJUSTMENT: rows('benefit adjustment keys', {
    benefitFactor: [
      "The final level of benefits, where 1 is the projection's own",
      '最終的な給付水準。収支見通しのままなら1',
    ],
    finalYear: [
      'With a slide: its last year. It is empty if no cut is needed',
      'スライドを指定した場合: 調整の最後の年度。調整が不要なら空欄',
    ],
    lastSlide: [
      'With a slide: the part of it that is applied in that year',
      'スライドを指定した場合: その年度に適用する調整率',
    ],
    outcome: ['Whether a cut is needed', '調整が必要かどうか'],
  }),
  AWARD_BREAKDOWN: columns('award breakdown headers', {
    case: [
      'With or without the basic pension. The last row mixes the cases',
      '基礎年金の有無。最後の行はそれらの加重平均',
    ],
    weight: ['The share of awards in that case', 'その区分に該当する割合'],
    step: ['The step after which the amounts stand', 'どの段階の後の額か'],
    earnings: ['E, the earnings-related part', '厚生年金相当部分 E'],
    occupational: ['O, the occupational part', '職域部分 O'],
    total: ['E + O', 'E + O'],
  }),
  PROJECT_SCHEME: columns(
    'scheme projection headers',
    {
      year: ['The year', '年度'],
      kind: ["In one year's detail: the kind of pension", '1年度の明細の場合: 年金の種別'],
      age: ["In one year's detail: the age at the end of the year", '1年度の明細の場合: 年度末の年齢'],
      openingCount: ['The pensions in payment at the end of the year before', '前年度末の受給者数'],
      ceased: ['Those of them that cease in the year', 'そのうち年度中に失権する人数'],
      awarded: ['The new awards of the year', 'その年度に新たに裁定される人数'],
      count: ['The pensions in payment at the end of the year', '年度末の受給者数'],
      openingAmount: ['The yearly amount of the opening pensions', '前年度末の年金額の合計'],
      ceasedAmount: ['The amount of those that cease', '失権する年金の額'],
      revision: ["What the year's revision adds", 'その年度の改定による増加額'],
      release: [
        'What is added when frozen pensions overtake their protected amounts',
        '本来の額が従前額に追いつくことによる増加額',
      ],
      awardedAmount: ['The amount of the new awards', '新規裁定の年金額'],
      amount: ['The yearly amount of the closing pensions', '年度末の年金額の合計'],
      protectedCount: ['Those who are frozen at a protected amount', '従前額に据え置かれている人数'],
      protectedAmount: ['Their protected amounts', 'その従前額の合計'],
      earnings: ["The earnings-related part of the year's benefits", '給付費のうち厚生年金相当部分'],
      occupational: ['The occupational part', '給付費のうち職域部分'],
      supplement: ["The dependants' supplement", '給付費のうち加給年金'],
      benefits: ['The benefits paid in the year', 'その年度に支払う給付'],
      basicContribution: [
        'The unit cost × members and their dependent spouses',
        '拠出金単価 × (組合員数 + 被扶養配偶者数)',
      ],
      interScheme: ['The payment to other schemes, as given', '指定した他制度への拠出金'],
      expenses: ['The expenses, as given', '指定した事務費'],
      outgo: [
        'S: benefits, the basic-pension contribution, the payment to other schemes and expenses',
        '支出 S。給付費、基礎年金拠出金、他制度への拠出金、事務費の合計',
      ],
      stateShare: [
        'What the state bears of the benefits and of the basic-pension contribution',
        '給付費と基礎年金拠出金のうち国庫が負担する額',
      ],
      additionalCost: ['The part of the benefits that is met as additional cost', '給付費のうち追加費用でまかなう額'],
      basicGrant: ['The basic-pension grant, as given', '指定した基礎年金交付金'],
      reimbursed: ['What is reimbursed, as given', '指定した額'],
      otherIncome: ['T: the four columns before this one together', 'その他の収入 T。直前の4列の合計'],
      payroll: ['The payroll, as given', '指定した総報酬額'],
    },
    [
      "One year's detail has a row for each kind and age, and only the columns about pensions.",
      '1年度の明細は種別と年齢ごとに1行で、年金に関する列だけになります。',
    ],
  ),
};
