import { type Spill, table, word } from '../../cells/result';
import { Vocabulary } from '../../cells/vocabulary';
import { type Award, awardPart } from '../../core/public-pension/awards';

const STEP_HEADERS = new Vocabulary('award breakdown headers', {
  case: ['区分'],
  weight: ['割合'],
  step: ['段階'],
  earnings: ['厚生年金相当'],
  occupational: ['職域'],
  total: ['合計'],
});
const STEPS = new Vocabulary('award steps', {
  'with basic pension': ['基礎年金あり'],
  'without basic pension': ['基礎年金なし'],
  mixed: ['加重平均'],
  formula: ['算定式'],
  deduction: ['割落し'],
  minimum: ['最低保障'],
  offset: ['補償との調整'],
  result: ['結果'],
});

/** Each step of each case, then their weighted mean. */
export function breakdownTable(award: Award): Spill {
  const rows = award.flatMap(({ withBasic, weight, working }) =>
    working.steps.map(({ step, earnings, occupational }) => ({
      case: word(STEPS, withBasic ? 'with basic pension' : 'without basic pension'),
      weight: weight.toNumber(),
      step: word(STEPS, step),
      earnings: earnings.toNumber(),
      occupational: occupational.toNumber(),
      total: earnings.plus(occupational).toNumber(),
    })),
  );
  const parts = Object.fromEntries(
    (['total', 'earnings', 'occupational'] as const).map((key) => [key, awardPart(award, key).toNumber()]),
  );
  return table(STEP_HEADERS, [
    ...rows,
    { case: word(STEPS, 'mixed'), weight: 1, step: word(STEPS, 'result'), ...parts },
  ]);
}
