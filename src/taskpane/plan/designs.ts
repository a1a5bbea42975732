import { timing } from '../../cells/keywords';
import { form } from '../../cells/life/keywords';
import { BASIS_HEADERS } from '../../cells/plan/basis-keys';
import { base, contributionBase, partYears, payPeriod } from '../../cells/plan/keywords';
import type { PlanKey } from '../../cells/plan/plan-keys';
import { labelOf, say } from '../words';
import type { Row, Value } from './draft';
import { isPlanWide, type PlanDraft, planDraft } from './plan-block';

/** The plans that the builder starts from. Their figures are made up, for the user to replace. */

export const DESIGNS = ['final pay', 'points', 'cash balance', 'flat', 'formula'] as const;
export type Design = (typeof DESIGNS)[number];

export const PENSIONS = ['lump sum', 'annuity certain', 'life annuity'] as const;
export type Pension = (typeof PENSIONS)[number];

type Answers = Partial<Record<PlanKey, Value>>;

function answer(draft: PlanDraft, columns: readonly number[], answers: Answers): void {
  for (const [key, value] of Object.entries(answers) as [PlanKey, Value][])
    draft.set(key, isPlanWide(key) ? [0] : columns, value);
}

function amountOf(design: Design): Answers {
  if (design === 'formula') return { amount: say('preset.formula') };
  const benefitBase = labelOf(base.words, design);
  return {
    'final pay': { benefitBase, multiple: say('preset.scale') },
    points: { benefitBase, pointsPerYear: 30, unitPrice: 10_000 },
    'cash balance': { benefitBase, payCredit: 0.06, interestCredit: 0.015 },
    flat: { benefitBase, multiplePerYear: 300_000, contributionBase: labelOf(contributionBase.words, 'head') },
  }[design];
}

export function tableByService(name: string, rows: Row[]): Row[] {
  return [[labelOf(BASIS_HEADERS, 'service'), name], ...rows];
}

/** A plan made from a design. It changes only its own columns, and leaves any benefit that the user has added. */
export class DesignedPlan {
  readonly draft = planDraft();
  private design?: Design;
  private pensionColumn?: number;
  /** What was answered under each design that has been left, for when it is chosen again. */
  private readonly answered = new Map<Design, Answers>();

  constructor(design: Design) {
    answer(this.draft, [0], {
      retirementAge: 60,
      payPeriod: labelOf(payPeriod.words, 'month'),
      partYears: labelOf(partYears.words, 'prorate'),
      benefit: say('preset.lumpSum'),
      minimumService: 3,
    });
    this.setDesign(design);
    answer(this.draft, [0], { withdrawalFactor: say('preset.voluntary') });
    const factors = [0.5, 0.6, 0.8, 1].map((factor, at) => [10 * at, factor]);
    this.draft.addTable(tableByService(say('preset.voluntary'), factors));
  }

  /** Changes how the amount is worked out, and keeps every other answer. */
  setDesign(design: Design): void {
    if (design === this.design) return;
    const { draft, pensionColumn } = this;
    if (this.design) {
      const keys = Object.keys(amountOf(this.design)) as PlanKey[];
      this.answered.set(this.design, Object.fromEntries(keys.map((key) => [key, draft.get(key)])));
    }
    this.design = design;
    const columns = pensionColumn === undefined ? [0] : [0, pensionColumn];
    for (const other of DESIGNS)
      for (const key of Object.keys(amountOf(other))) draft.set(key as PlanKey, columns, null);
    answer(draft, columns, this.answered.get(design) ?? amountOf(design));
    const scale = draft.parts.tables.find(([header]) => header[1] === say('preset.scale'));
    const multiples = [0.8, 8, 20, 34, 45].map((multiple, at) => [10 * at || 1, multiple]);
    if (!scale && design === 'final pay') draft.addTable(tableByService(say('preset.scale'), multiples));
    if (scale && design !== 'final pay' && String(scale.slice(1)) === String(multiples)) draft.removeTable(scale);
  }

  /** A pension is a second benefit of the same amount, which takes over from the lump sum after long service. */
  setPension(pension: Pension): void {
    const { draft } = this;
    if (pension === 'lump sum') {
      if (this.pensionColumn !== undefined) draft.removeColumn(this.pensionColumn);
      this.pensionColumn = undefined;
      return draft.set('serviceBelow', [0], null);
    }
    const column = (this.pensionColumn ??= this.addPension(pension));
    const years = draft.get('term', column) ?? draft.get('guarantee', column) ?? 15;
    const isForLife = pension === 'life annuity';
    answer(draft, [column], {
      form: labelOf(form.words, pension),
      term: isForLife ? null : years,
      guarantee: isForLife ? years : null,
    });
  }

  private addPension(pension: Pension): number {
    const { draft } = this;
    const column = draft.width;
    for (const key of draft.parts.keys.keys()) if (!isPlanWide(key)) draft.set(key, [column], draft.get(key));
    answer(draft, [0], { serviceBelow: 20 });
    answer(draft, [column], {
      benefit: say('preset.pension'),
      minimumService: 20,
      serviceBelow: null,
      form: labelOf(form.words, pension),
      term: null,
      guarantee: null,
      startAge: draft.get('retirementAge'),
      frequency: 6,
      timing: labelOf(timing.words, 'arrears'),
      conversionRate: 0.02,
      deferralInterest: 0.02,
    });
    return column;
  }
}
