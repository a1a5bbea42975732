import { BASIS_HEADERS, BASIS_KEYS } from '../../cells/plan/basis-keys';
import { PLAN_KEYS, type PlanKey } from '../../cells/plan/plan-keys';
import { isPlanHeader } from '../../cells/plan/plan-tables';
import { addSheets } from '../excel/add-sheets';
import { placeName } from '../excel/ranges';
import { button, buttons, dropDown, field, note, PRIMARY, SMALL, tickBox } from '../ui/controls';
import { afterPause, type Child, fill, h } from '../ui/dom';
import { action, explanation, notice, statusLine } from '../ui/status';
import type { GoTo, Request, View } from '../ui/tabs';
import { list, say } from '../words';
import { blockSheet } from './block-sheet';
import { type Design, DesignedPlan, DESIGNS, type Pension, PENSIONS } from './designs';
import type { Row, Value } from './draft';
import { Assumptions } from './form/assumptions';
import { PlanEditor } from './form/editor';
import { openPlan } from './open';
import { Preview } from './preview/preview';

function isBasisHeader(cells: readonly Value[], startsWithKey: boolean): boolean {
  return !startsWithKey && BASIS_HEADERS.find(cells[0]) !== undefined;
}

class PlanBuilder implements View {
  readonly content: Child;
  private readonly design = dropDown(DESIGNS.map((design) => [design, say(`design.${design}`)]));
  private readonly pension = dropDown(PENSIONS.map((pension) => [pension, say(`pension.${pension}`)]));
  private readonly about = note(say('about.final pay'));
  private readonly choices = h(
    'div',
    { class: 'stack' },
    field(say('plan.design'), this.design),
    this.about,
    field(say('plan.pension'), this.pension),
  );
  private readonly changed = afterPause(150, () => this.update());
  private readonly preview = new Preview(this.changed);
  /** The design's answers, which are kept while a block from a sheet is open. */
  private readonly designed = new DesignedPlan('final pay');
  private readonly editor = new PlanEditor(this.designed.draft, this.changed);
  private readonly assumptions = new Assumptions(this.changed);
  private readonly withBasis = tickBox(say('plan.withBasis'), true);
  private readonly fault = statusLine();
  private readonly source = statusLine();
  private readonly written = statusLine();

  constructor(private readonly goTo: GoTo) {
    this.design.addEventListener('change', () => this.choose(this.design.value as Design));
    this.pension.addEventListener('change', () => {
      this.designed.setPension(this.pension.value as Pension);
      this.editor.show(this.designed.draft);
    });
    this.withBasis.box.addEventListener('change', () => this.offerBasis(this.withBasis.box.checked));
    this.content = [
      h('h2', {}, say('plan.title')),
      action(say('plan.open'), this.source, () => this.open(), SMALL),
      this.source,
      this.choices,
      h(
        'div',
        { class: 'stack' },
        h('div', { class: 'pinned' }, this.preview.chart, this.fault),
        this.preview.member,
        this.editor.element,
      ),
      this.withBasis.row,
      this.assumptions.element,
      action(say('plan.write'), this.written, () => this.write(), PRIMARY),
      this.written,
    ];
  }

  readonly onShow = ({ design, key }: Request): void => {
    if (design) this.choose(design as Design);
    if (key) this.editor.ask(key as PlanKey);
  };

  private offerBasis(isWanted: boolean): void {
    this.withBasis.box.checked = isWanted;
    this.assumptions.element.hidden = !isWanted;
  }

  private choose(design: Design): void {
    this.designed.setDesign(design);
    this.design.value = design;
    this.about.textContent = say(`about.${design}`);
    this.choices.hidden = false;
    fill(this.source, {});
    this.editor.show(this.designed.draft);
  }

  private async open(): Promise<Child> {
    const { draft, place, formulas } = await openPlan();
    this.choices.hidden = true;
    this.offerBasis(false);
    this.editor.show(draft);
    const leave = (): void => {
      this.offerBasis(true);
      this.choose(this.design.value as Design);
      this.design.focus();
    };
    return [
      notice('info', say('plan.opened', { place: placeName(place) })),
      formulas > 0 && notice('warning', say('plan.asValues', { count: formulas })),
      button(say('plan.backToDesign'), leave, SMALL),
    ];
  }

  private basisRows(): Row[] {
    const lastAge = Math.max(...this.editor.check().plans.map(({ retirementAge }) => retirementAge));
    return this.assumptions.block(lastAge, this.preview.details);
  }

  private update(): void {
    try {
      this.editor.check();
      fill(this.fault, {});
      this.preview.draw(this.editor.draft.block.grid);
    } catch (error) {
      this.preview.fade();
      fill(this.fault, {}, notice('error', explanation(error)));
      return;
    }
    try {
      if (this.withBasis.box.checked) this.basisRows();
    } catch {
      // The fault is shown by its answer, and again if the sheets are asked for.
    }
  }

  private async write(): Promise<Child> {
    this.update();
    this.editor.check();
    const plan = {
      title: say('sheet.plan'),
      name: 'Plan_rules',
      words: PLAN_KEYS,
      isHeader: isPlanHeader,
      rows: this.editor.draft.block.grid,
    };
    const basis = this.withBasis.box.checked
      ? [
          {
            title: say('sheet.basis'),
            name: 'Plan_basis',
            words: BASIS_KEYS,
            isHeader: isBasisHeader,
            rows: this.basisRows(),
          },
        ]
      : [];
    const { sheets } = await addSheets([plan, ...basis].map(blockSheet));
    const details = {
      sheets: list(sheets.map(({ name }) => name)),
      names: list(sheets.map(({ names }) => names[0].name)),
    };
    return [notice('success', say('addedAs', details)), buttons(button(say('plan.next'), () => this.goTo('census')))];
  }
}

export function planView(goTo: GoTo): View {
  return new PlanBuilder(goTo);
}
