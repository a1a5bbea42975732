import { fundingMethod } from '../../cells/funding/values';
import { nonNegative, rate } from '../../cells/numbers';
import { plan as planReader, type PlanBlock } from '../../cells/plan/plan';
import type { FundingMethod } from '../../core/funding/methods';
import { isGuess } from '../../import/decode';
import { addSheets } from '../excel/add-sheets';
import { placeName, type Progress } from '../excel/ranges';
import { figureIn } from '../plan/typing';
import { button, disclosure, dropDown, field, filePicker, note, PRIMARY, textBox } from '../ui/controls';
import { type Child, fill, h } from '../ui/dom';
import { action, notice, report, statusLine } from '../ui/status';
import type { GoTo, View } from '../ui/tabs';
import { figure, labelOf, refusal, say } from '../words';
import { Columns, layoutOf } from './columns';
import { exportSheet } from './export-file';
import { checkData, counts, findingList, type Inputs } from './findings';
import { saveWords } from './save-words';
import { type Input, Source } from './source';
import { addValuation, METHODS } from './valuation';

/** A plan that cannot be read is for the check to report. */
function readable({ cells }: Input): PlanBlock | undefined {
  try {
    return planReader.range(cells);
  } catch {
    return undefined;
  }
}

/** A plan and a basis that were written together have the same number at the end of their names. */
function unpaired(plan: string | undefined, basis: string | undefined): Child {
  const numberOf = (name: string): string | undefined => /_\d+$/.exec(name)?.[0];
  if (!plan || !basis || numberOf(plan) === numberOf(basis)) return undefined;
  return notice('warning', say('census.unpaired', { plan, basis }));
}

class CensusSteps implements View {
  readonly content: Child;
  private readonly loading = statusLine();
  private readonly chosen = (): void => {
    this.forgetResults();
    this.onShow();
  };
  private readonly census = new Source(say('census.title'), 'Plan_census', this.chosen);
  private readonly plan = new Source(say('census.plan'), 'Plan_rules', this.chosen);
  private readonly basis = new Source(say('census.basis'), 'Plan_basis', this.chosen);
  private readonly previous = new Source(say('census.previous'), undefined, () => this.forgetResults());
  private readonly build: HTMLElement;
  private readonly pairing = statusLine();
  private readonly questions = h('div');
  private readonly checked = statusLine();
  private readonly findings = h('div', { class: 'stack' });
  private readonly valued = statusLine();
  private readonly rate = textBox('2%');
  private readonly fund = textBox('0');
  private readonly method = dropDown(
    METHODS.map((key) => [key, labelOf(fundingMethod.words, key)]),
    'entry age',
  );
  private readonly steps: HTMLElement;
  /** The questions on the page, and the inputs that they were asked about. */
  private asked?: { readonly columns: Columns; readonly about: string };

  constructor(goTo: GoTo) {
    this.build = h(
      'div',
      { class: 'stack' },
      notice('info', say('census.noPlan')),
      button(say('census.build'), () => goTo('plan')),
    );
    this.steps = h(
      'div',
      { class: 'stack', hidden: '' },
      h('h2', {}, say('census.columns')),
      note(say('census.columnsAbout')),
      this.questions,
      h('h2', {}, say('census.check')),
      action(say('census.run'), this.checked, (onProgress) => this.check(onProgress), PRIMARY),
      this.checked,
      this.findings,
      h('h2', {}, say('census.value')),
      field(say('census.rate'), this.rate),
      field(say('census.fund'), this.fund),
      field(say('census.method'), this.method),
      action(say('census.write'), this.valued, (onProgress) => this.value(onProgress), PRIMARY),
      this.valued,
    );
    this.steps.addEventListener('input', () => fill(this.valued, {}));
    this.content = [
      h('h2', {}, say('census.members')),
      note(say('census.about')),
      filePicker(
        say('census.file'),
        '.csv,.tsv,.txt,.xlsx',
        (file) => void report(this.loading, (onProgress) => this.import(file, onProgress)),
      ),
      this.census.element,
      this.plan.element,
      this.basis.element,
      this.pairing,
      this.build,
      disclosure(say('census.compare'), () => this.previous.element),
      this.loading,
      this.steps,
    ];
  }

  readonly onShow = (): void => void report(this.loading, (onProgress) => this.load(onProgress));

  private forgetResults(): void {
    for (const result of [this.checked, this.findings, this.valued]) fill(result, {});
  }

  private async import(file: File, onProgress: Progress): Promise<Child> {
    const { sheet, encoding } = await exportSheet(file);
    await addSheets([sheet]);
    return [await this.load(onProgress), isGuess(encoding) && note(say('census.encoding', { encoding }))];
  }

  private load(onProgress: Progress): Promise<Child> {
    return Excel.run(async (context) => {
      for (const source of [this.census, this.plan, this.basis]) await source.refresh(context);
      this.build.hidden = this.plan.isChosen && this.basis.isChosen;
      fill(this.pairing, {}, unpaired(this.plan.name, this.basis.name));
      if (!this.census.isChosen) {
        this.steps.hidden = true;
        return undefined;
      }
      const census = await this.census.read(context, onProgress);
      const earlier = this.asked;
      const { rows } = this.ask(census, this.plan.isChosen ? await this.plan.read(context) : undefined);
      if (this.asked !== earlier) this.forgetResults();
      this.steps.hidden = rows === 0;
      if (rows === 0) throw refusal('census.noRows', { place: placeName(census.place) });
      return notice('success', say('census.picked', { place: placeName(census.place), rows: figure(rows) }));
    });
  }

  /** Answers are kept until the headers change, or what the plan says of them. */
  private ask(census: Input, plan: Input | undefined): Columns {
    const words = plan && readable(plan)?.words;
    const { grid, headerRow } = layoutOf(census.cells, words);
    const said = words ? [...words.headers, ...words.statuses, ...words.sexes] : [];
    const about = JSON.stringify([census.place, grid[headerRow], said]);
    if (about !== this.asked?.about) {
      this.asked = { columns: new Columns(census.cells, words), about };
      fill(this.questions, {}, this.asked.columns.element);
    }
    return this.asked.columns;
  }

  /** Reads every input afresh, once the plan says what the columns mean. */
  private confirm(onProgress: Progress): Promise<{ inputs: Inputs; saved: Child }> {
    return Excel.run(async (context) => {
      const census = await this.census.read(context, onProgress);
      const basis = await this.basis.read(context);
      const previous = this.previous.isChosen ? await this.previous.read(context) : undefined;
      const before = await this.plan.read(context);
      const place = readable(before) && (await saveWords(context, before, this.asked?.columns.mappings ?? []));
      if (place && !before.name) this.plan.use(place);
      const plan = place ? await this.plan.read(context) : before;
      // The answers are in the plan now, and the members may have codes that were not there when they were asked about.
      if (readable(plan)) this.asked = undefined;
      this.ask(census, plan);
      return {
        inputs: { plan, basis, census, previous },
        saved: place && note(say('census.saved', { sheet: place.sheet })),
      };
    });
  }

  private async check(onProgress: Progress): Promise<Child> {
    fill(this.findings, {});
    const { inputs, saved } = await this.confirm(onProgress);
    const findings = await checkData(inputs);
    fill(this.findings, {}, findingList(findings));
    return [saved, counts(findings)];
  }

  private async value(onProgress: Progress): Promise<Child> {
    const terms = {
      rate: figureIn(this.rate.value, rate, say('census.rate')),
      fund: figureIn(this.fund.value, nonNegative, say('census.fund')),
      method: this.method.value as FundingMethod,
    };
    const { inputs, saved } = await this.confirm(onProgress);
    const findings = await checkData(inputs);
    fill(this.checked, {}, saved, counts(findings));
    fill(this.findings, {}, findingList(findings));
    if (findings.some(({ level }) => level === 'error')) throw refusal('census.hasErrors');
    const isPerHead = readable(inputs.plan)?.plans[0].contributionBase === 'head';
    const isDoubtful = findings.some(({ level }) => level === 'warning');
    return [
      await addValuation(inputs, { ...terms, isPerHead }),
      isDoubtful && notice('warning', say('census.hasWarnings')),
    ];
  }
}

export function censusView(goTo: GoTo): View {
  return new CensusSteps(goTo);
}
