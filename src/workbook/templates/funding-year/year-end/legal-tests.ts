import { allowanceMethod } from '../../../../cells/statutory/tables';
import { choose, pick, yen } from '../../../formulas';
import { FORMATS } from '../../../looks';
import { f, type SheetPlan } from '../../../template';
import { PLAN_INPUTS } from '../../plan-inputs';
import type { Wording } from '../../wording';
import { Report } from '../report';

/** The year end's three legal tests. */

const { amount } = FORMATS;

export function testsSheet(w: Wording): SheetPlan {
  const report = new Report(w.say('Tests', '財政検証'), w.say('Statutory tests', '財政検証'), [66, 22]);
  const onReserve = `Allowance_method="${w.word(allowanceMethod.words, 'reserve')}"`;
  const goingConcern = (contributions: string): string =>
    pick(
      `PENSION.GOING_CONCERN_TEST(Legal_reserve,Valued_fund,Allowance_method,${contributions},Is_smoothed,Allowance_share)`,
      'allowance',
    );
  report
    .heading(w.say('Going concern (Act arts. 61–62; art. 56)', '継続基準 (法第61条・第62条、規則第56条)'))
    .lines([
      w.amount('Fund as valued', '数理上資産額', 'Valued_fund'),
      w.amount('Statutory reserve', '責任準備金', 'Legal_reserve'),
      w.amount(
        'Allowance',
        '許容繰越不足金',
        `ROUNDDOWN(IF(${onReserve},${goingConcern(',')},${goingConcern('Normal_next_year,Valuation_rate')}),0)`,
        'Allowance',
      ),
      w.amount(
        'Fund + allowance − reserve',
        '数理上資産額 + 許容繰越不足金 − 責任準備金',
        'Valued_fund+Allowance-Legal_reserve',
        'Going_concern_margin',
      ),
    ])
    .verdict(
      choose(
        [
          [
            'Going_concern_margin<0',
            w.say(
              'Failed. Contributions must be recalculated as at this year end, and apply by the start of the year after next.',
              '抵触しています。当年度末を計算基準日として掛金を再計算し、翌々事業年度の初日までに適用する必要があります。',
            ),
          ],
          [
            'Valued_fund<Legal_reserve',
            w.say(
              'The fund is below the reserve, but within the allowance. No recalculation is required.',
              '積立金は責任準備金を下回っていますが、許容繰越不足金の範囲内です。掛金の再計算は不要です。',
            ),
          ],
        ],
        w.say('Passed. The fund covers the reserve.', '基準を満たしています。積立金は責任準備金以上です。'),
      ),
      'Going_concern_verdict',
    );

  const expectedMinimum = w.ifYes('Paid_later', 'Expected_minimum', 'Minimum_amount');
  const expectedChange = w.ifYes('Paid_later', 'Expected_fund_change', '0');
  const test = (key: string): string =>
    pick(
      `PENSION.DISCONTINUANCE_TEST(Minimum_amount,Market_value,Past_ratios,,,${expectedMinimum},${expectedChange})`,
      key,
    );
  report
    .heading(
      w.say(
        'Discontinuance (Act art. 63; arts. 54–55, 58–59)',
        '非継続基準 (法第63条、規則第54条・第55条・第58条・第59条)',
      ),
    )
    .lines([w.amount('Fund at market value', '純資産額 (時価)', 'Market_value')])
    .lines([
      w.line('Rises in benefits not yet recognized (art. 54(2))', '給付改善の未認識額 (規則第54条第2項)', 0, {
        format: amount,
        name: 'Unrecognized_rise',
      }),
    ])
    .lines([
      w.amount(
        'Minimum funding amount, after that',
        '最低積立基準額 (未認識額の控除後)',
        yen(`PENSION.MINIMUM_FUNDING(Minimum_rate,${PLAN_INPUTS},Protection)-Unrecognized_rise`),
        'Minimum_amount',
      ),
      w.line('Funded ratio', '積立比率', f(test('funded ratio')), { format: FORMATS.ratio, name: 'Funded_ratio' }),
    ])
    .lines(
      [
        w.amount(
          "Next year's expected minimum funding amount",
          '翌年度の最低積立基準額の見込額',
          'Minimum_amount+MAX(0,Minimum_amount-Last_minimum)',
          'Expected_minimum',
        ),
        w.amount(
          "Next year's expected change in the fund",
          '翌年度の積立金の増加見込額',
          yen('Contributions_next_year-Benefits_paid+Market_value*Valuation_rate'),
          'Expected_fund_change',
        ),
      ],
      true,
    )
    .lines([
      w.amount('Extra contribution: at least', '特例掛金の下限', `ROUNDUP(${test('least')},0)`, 'Least_extra'),
      w.amount('Extra contribution: at most', '特例掛金の上限', test('most'), 'Most_extra'),
    ])
    .verdict(
      choose(
        [
          [
            'Market_value>=Minimum_amount',
            w.say(
              'Passed. The fund covers the minimum funding amount, and nothing extra is due.',
              '基準を満たしています。特例掛金は不要です。',
            ),
          ],
          [
            'Most_extra=0',
            w.say(
              'Short today, but not on the figures expected for next year. Nothing extra need be paid.',
              '積立不足ですが、翌年度の見込みでは解消するため、特例掛金は不要です。',
            ),
          ],
          [
            test('waivable'),
            w.say(
              'Short, but the ratio is 0.9 or more and reached 1 in two of the last three years. The extra contribution may be waived.',
              '積立不足ですが、積立比率が0.9以上で、過去3年のうち2年以上が1.0以上のため、特例掛金を拠出しないことができます。',
            ),
          ],
          [
            w.ifYes('Paid_later', 'TRUE', 'FALSE'),
            w.say(
              'Failed. An extra contribution within the range above must be paid in the year after next.',
              '抵触しています。上の範囲内で規約に定める特例掛金を、翌々事業年度に拠出する必要があります。',
            ),
          ],
        ],
        w.say(
          'Failed. An extra contribution within the range above must be paid next year.',
          '抵触しています。上の範囲内で規約に定める特例掛金を、翌事業年度に拠出する必要があります。',
        ),
      ),
      'Discontinuance_verdict',
    )
    .note(
      w.say(
        'The two expected figures are first estimates, to type over. They count only for payment in the year after next, and in a recovery plan.',
        '2つの見込額は概算です。上書きしてください。翌々事業年度に拠出する場合と回復計画でのみ使います。',
      ),
    );

  const deduction = `INDEX(${pick('PENSION.CEILING_DEDUCTION(Ceiling_excess,Floor_rate,Contributions_next_year)', 'deduction')},1,1)`;
  return report
    .heading(w.say('Ceiling (Act art. 64; arts. 60–62)', '積立上限 (法第64条、規則第60条〜第62条)'))
    .lines([
      w.amount('Fund as valued', '数理上資産額', 'Valued_fund'),
      w.amount(
        'Funding ceiling',
        '積立上限額',
        yen(`PENSION.FUNDING_CEILING(Floor_rate,${PLAN_INPUTS},Rate_in_force,Minimum_amount,,Funding_method)`),
        'Funding_ceiling',
      ),
      w.amount('Excess over it', '超過額', 'MAX(0,Valued_fund-Funding_ceiling)', 'Ceiling_excess'),
      w.amount(
        "To deduct in the year after next, on next year's contributions",
        '翌々事業年度の控除額 (掛金は翌年度と同額とする)',
        yen(deduction),
        'Ceiling_deduction',
      ),
    ])
    .verdict(
      choose(
        [
          [
            'Ceiling_excess>0',
            w.say(
              'Above the ceiling. The excess, with interest, must come off contributions from the start of the year after next at the latest.',
              '積立上限額を上回っています。超過額に利子を加えた額を、遅くとも翌々事業年度の最初の掛金から控除する必要があります。',
            ),
          ],
        ],
        w.say('Passed. The fund is within the ceiling.', '積立上限額の範囲内です。'),
      ),
      'Ceiling_verdict',
    )
    .done();
}
