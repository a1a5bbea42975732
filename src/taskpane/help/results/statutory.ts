import { columns, ID, type Results, rows, SUBTOTALS } from './explained';
import { SCHEDULE } from './funding';

export const STATUTORY: Results = {
  SPECIAL_CONTRIBUTIONS: columns('amortization headers', {
    ...SCHEDULE.meanings,
    least: ['In a flexible schedule: the least that may be paid', '弾力償却の場合: 拠出できる額の下限'],
    most: ['In a flexible schedule: the most that may be paid', '弾力償却の場合: 拠出できる額の上限'],
  }),
  RESET_SPECIAL: columns('special layer headers', {
    purpose: [
      'Whether the layer is ordinary, or comes from a cut in the interest rate',
      '通常の債務か、予定利率の引下げによるものかの別',
    ],
    liability: ['The present value of its payments', 'その掛金の現価'],
    payment: ['Its special contributions for a year', 'その特別掛金の年額'],
    yearsLeft: ['The years for which they are still to be paid', '今後拠出する年数'],
    yearsRun: ['The years for which they have been paid', 'すでに拠出した年数'],
  }),
  GOING_CONCERN_TEST: rows('going-concern keys', {
    allowance: ['The deficit that may be carried forward', '繰り越すことのできる不足金'],
    threshold: ['The reserve less the allowance', '責任準備金 − 許容繰越不足金'],
    margin: ['The fund less the threshold', '積立金 − 判定基準額'],
    recalculate: ['TRUE when the fund is below the threshold', '積立金が判定基準額を下回れば TRUE'],
    shortfall: [
      'When it is asked for: what the fund lacks of the reserve',
      '表示を指定した場合: 積立金が責任準備金に足りない額',
    ],
  }),
  DISCONTINUANCE_TEST: rows('discontinuance keys', {
    fundedRatio: ['The fund over the minimum funding amount', '積立金 / 最低積立基準額'],
    least: [
      'The least extra contribution, with each band of the shortfall spread over its own years',
      '不足額を積立比率の区分ごとの年数で割って合計した、特例掛金の最小額',
    ],
    most: ['The most: the whole shortfall', '特例掛金の最大額 (不足額の全額)'],
    waivable: [
      'TRUE when there is a shortfall, but the extra contribution need not be paid',
      '不足はあるものの、特例掛金を拠出しないことができれば TRUE',
    ],
    adjustedRatio: [
      "With next year's figures: the ratio on which the least and the most then rest",
      '翌年度の見込みを指定した場合: 下限と上限の計算に使う積立比率',
    ],
  }),
  MINIMUM_FUNDING_BY_MEMBER: columns('minimum funding headers', {
    id: ID,
    minimumFunding: ['The minimum funding amount of the row', 'その行の最低積立基準額'],
  }),
  DC_EQUIVALENT: rows(
    'DC equivalent keys',
    {
      amount: ["The plan's cost for one member for a month, in yen", '加入者1人あたりの掛金相当額の月額 (円)'],
      roundedAmount: ['That cost, rounded as the rules require', 'それを規定の単位に丸めた額'],
      dcLimit: [
        'The monthly DC limit less the rounded cost, and not below 0',
        'DC の拠出限度額 (月額) − 他制度掛金相当額。0を下回りません',
      ],
    },
    SUBTOTALS,
  ),
  RECOVERY_PLAN: columns('recovery plan headers', {
    year: ['The year, from 1 for next year', '年度。翌年度が1'],
    required: ["The year's contributions under the recovery plan", '回復計画によるその年度の掛金'],
    extra: [
      "What next year's contributions fall short of that, which is paid in the year after",
      '翌年度の掛金がそれに足りない額。翌々年度に加算します',
    ],
    paid: ['What is paid in the year', 'その年度に拠出する額'],
    benefits: ['The benefits paid', '支払う給付'],
    income: ['What the fund earns', '積立金の運用収益'],
    fund: ['The fund at the end of the year', '年度末の積立金'],
    minimumFunding: ['The minimum funding amount then', '年度末の最低積立基準額'],
    fundedRatio: ['The fund over that amount', '積立金 / 最低積立基準額'],
  }),
  CEILING_DEDUCTION: columns('deduction headers', {
    time: ['Years from the year end to the contribution', '事業年度末から掛金の拠出までの年数'],
    opening: [
      'The excess still to deduct, with interest at the floor rate',
      '未控除の超過額に下限予定利率で利息を付けた額',
    ],
    contribution: ['The contribution that would otherwise be due', '控除がない場合の掛金'],
    deduction: ['What is taken off it', '掛金から控除する額'],
    payable: ['The contribution less the deduction', '控除前の掛金 − 控除額'],
    closing: ['The excess that is left', '残る超過額'],
    membersAtMost: [
      'Where members pay: the most of what is payable that they may bear',
      '加入者負担がある場合: 控除後の掛金のうち加入者が負担できる上限',
    ],
  }),
  DC_TRANSFER: columns('DC transfer headers', {
    id: ID,
    before: ['The minimum funding amount before the cut', '給付減額前の最低積立基準額'],
    after: ['The same after it', '給付減額後の最低積立基準額'],
    transfer: ['Before less after, which goes to the DC account', '変更前 − 変更後。DC に移換する額'],
  }),
  FUND_TRANSFER: rows('fund transfer keys', {
    assets: ['The part of the fund that goes with the part of the plan', '移る部分に対応する積立金'],
    dueAtOnce: [
      'With an amount to transfer: what those assets lack of it',
      '移換額を指定した場合: その積立金が移換額に足りない額',
    ],
  }),
  EXIT_CONTRIBUTION: rows('exit contribution keys', {
    special: [
      'The value of the special contributions that the employer would have paid',
      'その事業主が拠出するはずだった特別掛金の現価',
    ],
    withDeficits: [
      "That, plus its share of the deficit and of the fund's excess over market value, and any other rise",
      'それに、不足金と、積立金が時価を上回る額のその事業主の分、およびその他の増加額を加えた額',
    ],
    minimumShortfall: [
      'Its share of what the market value lacks of the minimum funding amount',
      '時価が最低積立基準額に足りない額の、その事業主の分',
    ],
    largerWithSpecial: ['The larger of the first and the third', '1行目と3行目の大きいほう'],
    largerWithDeficits: ['The larger of the second and the third', '2行目と3行目の大きいほう'],
  }),
  SURPLUS_ACCOUNT: rows('surplus account keys', {
    added: ['What the year adds to the surplus reserve', '当年度に別途積立金に積み増す額'],
    drawn: ['What the year draws from it', '当年度に別途積立金から取り崩す額'],
    surplusReserve: ['The surplus reserve after the year', '処理後の別途積立金'],
    deficitCarried: ['The deficit carried forward after the year', '処理後の繰越不足金'],
  }),
  ASSUMPTION_CHECK: columns('assumption limit headers', {
    item: ['The assumption that is checked', '確認する基礎率'],
    value: [
      'Its figure; or TRUE if the basis has something that it must not',
      'その値。使ってはならないものは、使っていれば TRUE',
    ],
    least: ['The legal lower limit, if there is one', '法令上の下限 (ある場合)'],
    most: ['The legal upper limit, if there is one', '法令上の上限 (ある場合)'],
    met: ['TRUE when it is within the limits', '範囲内なら TRUE'],
    group: ['Where the basis has groups: the group', '基礎率がグループ別の場合: そのグループ'],
  }),
};
