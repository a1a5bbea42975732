import { cause as causeWord } from '../../../cells/plan/keywords';
import { disclosure, dropDown, field, grid, note, textBox } from '../../ui/controls';
import { type Child, fill, h } from '../../ui/dom';
import { lineChart, type Series } from '../../ui/line-chart';
import { explanation, notice } from '../../ui/status';
import { figure, labelOf, list, say } from '../../words';
import type { Row, Value } from '../draft';
import { readPlan } from '../plan-block';
import { textOf, valueOf } from '../typing';
import { type Amounts, benefitsOf, columnsRead } from './benefits';

/** Causes that are paid alike share a line. Where nothing is due there is none. */
function seriesOf(amounts: Amounts): Series[] {
  const lines = new Map<string, { names: string[]; values: number[] }>();
  for (const [cause, values] of amounts) {
    if (values.every((value) => value === 0)) continue;
    if (!lines.has(String(values))) lines.set(String(values), { names: [], values });
    lines
      .get(String(values))
      ?.names.push(cause === 'withdrawal' ? say('plan.voluntary') : labelOf(causeWord.words, cause));
  }
  return [...lines.values()].map(({ names, values }) => ({
    name: list(names),
    values: values.map((value) => value || undefined),
  }));
}

function figures(title: string, services: readonly number[], series: readonly Series[]): Child {
  const rows = services.flatMap((service, at) =>
    series.some(({ values }) => values[at]) ? [[service, ...series.map(({ values }) => figure(values[at] ?? 0))]] : [],
  );
  return [h('b', {}, title), grid(title, [[say('plan.service'), ...series.map(({ name }) => name)], ...rows])];
}

/** The chart of a plan, and the made-up member that it is drawn for. */
export class Preview {
  /** Stays in view while the questions scroll. */
  readonly chart = h('div', { class: 'preview' });
  readonly member: HTMLElement;
  private readonly age = textBox('22');
  private readonly pay = textBox('250000');
  private readonly growth = textBox('2%');
  private readonly extras = h('div', { class: 'stack' });
  private readonly table = h('div', { class: 'stack figures' });
  private columns = new Map<string, HTMLInputElement>();
  private group?: HTMLSelectElement;
  private asked = '';
  private showsPensions = false;

  constructor(onChange: () => void) {
    this.member = h(
      'div',
      {},
      disclosure(say('plan.entrant'), () => [
        note(say('plan.entrantAbout')),
        field(say('plan.entrantAge'), this.age),
        field(say('plan.entrantPay'), this.pay),
        field(say('plan.entrantGrowth'), this.growth),
        this.extras,
      ]),
      disclosure(say('plan.figures'), () => this.table),
    );
    this.member.addEventListener('input', onChange);
  }

  /** The member's values in the census columns that the plan reads. */
  get details(): Map<string, Value> {
    return new Map([...this.columns].map(([name, box]) => [name, valueOf(box.value) ?? 0]));
  }

  /** Keeps the last chart, faded, while the plan cannot be read. */
  fade(): void {
    this.chart.classList.add('stale');
    fill(this.table, {});
  }

  /** @param block A plan that reads without an error. */
  draw(block: readonly Row[]): void {
    this.chart.classList.remove('stale');
    this.askFor(block);
    try {
      const { services, lumpSums, pensions } = benefitsOf(block, {
        age: valueOf(this.age.value),
        pay: valueOf(this.pay.value),
        payGrowth: valueOf(this.growth.value),
        group: this.group?.value,
        columns: this.details,
      });
      const charts = [
        { title: say('plan.lumpSums'), series: seriesOf(lumpSums) },
        { title: say('plan.pensions'), series: seriesOf(pensions) },
      ].filter(({ series }) => series.length > 0);
      this.show(charts.map((chart) => lineChart({ ...chart, across: say('plan.service'), xs: services })));
      fill(
        this.table,
        {},
        charts.map(({ title, series }) => figures(title, services, series)),
      );
    } catch (error) {
      fill(this.chart, {}, notice('warning', say('plan.noChart', { reason: explanation(error) })));
      fill(this.table, {});
    }
  }

  /** There is room for one chart at a time. */
  private show(charts: readonly HTMLElement[]): void {
    if (charts.length < 2) return void fill(this.chart, {}, charts[0] ?? notice('warning', say('plan.paysNothing')));
    const titles = [say('plan.lumpSums'), say('plan.pensions')];
    const choice = dropDown(
      titles.map((title, at) => [String(at), title]),
      String(Number(this.showsPensions)),
    );
    choice.setAttribute('aria-label', say('plan.chartOf'));
    const choose = (): void => {
      this.showsPensions = choice.value === '1';
      const chart = charts[choice.selectedIndex];
      chart.querySelector('figcaption')?.querySelector('b')?.remove();
      chart.querySelector('figcaption')?.prepend(choice);
      fill(this.chart, {}, chart);
    };
    choice.addEventListener('change', () => {
      choose();
      choice.focus();
    });
    choose();
  }

  private askFor(block: readonly Row[]): void {
    const { names } = readPlan(block);
    const columns = columnsRead(block);
    const wanted = JSON.stringify([names, [...columns]]);
    if (wanted === this.asked) return;
    this.asked = wanted;
    this.group = names.length > 0 ? dropDown(names.map((name) => [name, name])) : undefined;
    this.columns = new Map([...columns].map(([name, value]) => [name, textBox(textOf(value))]));
    fill(
      this.extras,
      {},
      this.group && field(say('plan.entrantGroup'), this.group),
      [...this.columns].map(([name, box]) => field(`[${name}]`, box)),
    );
  }
}
