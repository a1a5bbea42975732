import type { PlanBlock } from '../../../cells/plan/plan';
import type { PlanKey } from '../../../cells/plan/plan-keys';
import { rowNamed } from '../../cell/fault-place';
import { button, buttons, note, SMALL, tickBox } from '../../ui/controls';
import { fill, h } from '../../ui/dom';
import { explanation } from '../../ui/status';
import { say } from '../../words';
import { tableByService } from '../designs';
import { lengthInUse } from '../draft';
import { type PlanDraft, readPlan } from '../plan-block';
import { planSections } from './plan-sections';
import { type Form, markFault } from './questions';
import { sectionOf, type SectionOnPage } from './section';
import { tableEditor } from './table-editor';

/** A plan's questions and tables on the page. */
export class PlanEditor {
  readonly element = h('div', { class: 'stack' });
  private form: Form<PlanKey>;
  private sections: SectionOnPage<PlanKey>[] = [];
  private readonly apart = tickBox(say('plan.apart'), false);

  constructor(draft: PlanDraft, onChange: () => void) {
    this.form = { draft, slots: [], onChange };
    this.apart.box.addEventListener('change', () => {
      this.show(this.draft);
      this.apart.box.focus();
    });
    this.show(draft);
  }

  get draft(): PlanDraft {
    return this.form.draft;
  }

  show(draft: PlanDraft): void {
    const form: Form<PlanKey> = (this.form = { ...this.form, draft, slots: [] });
    const { tables, others } = draft.parts;
    this.sections = planSections(draft, this.apart.box.checked).map((section) => sectionOf(form, section));
    fill(
      this.element,
      {},
      note(say('plan.formulas')),
      this.sections.map(({ element }) => element),
      draft.width > 1 && this.apart.row,
      tables.map((rows) => tableEditor(form, { rows, isTable: true })),
      others.length > 0 && tableEditor(form, { rows: others, isTable: false }),
      h('hr'),
      buttons(
        button(say('plan.addTable'), () => this.addTable(), SMALL),
        button(say('plan.addBenefit'), () => this.addBenefit(), SMALL),
      ),
    );
    form.onChange();
  }

  ask(key: PlanKey): void {
    this.sections.some((section) => section.ask(key));
  }

  /** Reads the plan as the functions do. A fault is shown by the answer that it blames, and thrown. */
  check(): PlanBlock {
    const { draft, slots } = this.form;
    const { grid, sources } = draft.block;
    try {
      markFault(slots, undefined);
      return readPlan(grid);
    } catch (error) {
      const { message } = error as Error;
      const source = sources[(rowNamed(message) ?? 0) - 1];
      const column = Number(/^benefit (\d+)/.exec(message)?.[1]) - 1;
      const inRow = source ? slots.filter((slot) => slot.rows().includes(source)) : [];
      markFault(slots, inRow.find(({ columns }) => columns?.includes(column)) ?? inRow[0], explanation(error));
      throw error;
    }
  }

  private addTable(): void {
    const name = say('preset.table', { number: this.draft.parts.tables.length + 1 });
    this.draft.addTable(tableByService(name, [[0, 1]]));
    this.show(this.draft);
    [...this.element.querySelectorAll<HTMLElement>('.head td:last-child input')].at(-1)?.focus();
  }

  private addBenefit(): void {
    const column = this.draft.width;
    this.draft.set('benefit', [column], say('plan.benefit', { number: column + 1 }));
    this.draft.set('amount', [column], 1_000_000);
    // A factor that is left blank could mean 0, so the functions want to be told that there is none.
    for (const [key, row] of this.draft.parts.keys)
      if (/factor$/i.test(key) && key !== 'annuityFactor' && lengthInUse(row) > 1) this.draft.set(key, [column], '-');
    this.show(this.draft);
    this.sections.at(-1)?.ask('benefit');
  }
}
