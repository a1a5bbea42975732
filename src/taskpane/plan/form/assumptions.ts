import { yesNo } from '../../../cells/keywords';
import { proportion, rate } from '../../../cells/numbers';
import { basis as basisReader } from '../../../cells/plan/basis';
import { BASIS_HEADERS, BASIS_KEYS } from '../../../cells/plan/basis-keys';
import { exitTiming, yearsRunFrom } from '../../../cells/plan/keywords';
import { toSerial } from '../../../core/dates/calendar';
import { span } from '../../../core/numeric';
import { round } from '../../../core/rounding';
import { rowNamed } from '../../cell/fault-place';
import { field, note, textBox } from '../../ui/controls';
import { h } from '../../ui/dom';
import { explanation } from '../../ui/status';
import { labelOf, say } from '../../words';
import { Draft, type Row, type Value } from '../draft';
import { figureIn } from '../typing';
import { type Form, markFault } from './questions';
import { sectionOf } from './section';

type BasisKey = (typeof BASIS_KEYS.keys)[number];

const YOUNGEST = 15;

function lastMarchEnd(): number {
  const today = new Date();
  return toSerial({ year: today.getFullYear() - (today.getMonth() < 3 ? 1 : 0), month: 3, day: 31 });
}

/** A first basis, from a few answers. Its table has a row for every age, for the plan's own rates to be pasted over. */
export class Assumptions {
  readonly element: HTMLElement;
  private readonly withdrawal = textBox('3%');
  private readonly rise = textBox('2%');
  private readonly form: Form<BasisKey>;

  constructor(onChange: () => void) {
    const draft = new Draft(BASIS_KEYS);
    const answers: Partial<Record<BasisKey, Value>> = {
      valuationDate: lastMarchEnd(),
      yearsRunFrom: labelOf(yearsRunFrom.words, 'valuation date'),
      exitTiming: labelOf(exitTiming.words, 'end'),
      entryAge: 22,
      entrantPay: null,
      maleMortality: 'JP23M',
      femaleMortality: 'JP23F',
      mortalityInService: labelOf(yesNo.words, 'yes'),
    };
    const asked = Object.keys(answers) as BasisKey[];
    for (const key of asked) draft.set(key, [0], answers[key] ?? null);
    this.form = { draft, slots: [], onChange };
    const { element } = sectionOf(this.form, {
      title: say('basis.title'),
      questions: asked.map((key) => ({ cells: [{ key, columns: [0] }] })),
      addable: BASIS_KEYS.keys.filter((key) => key !== 'group' && !asked.includes(key)),
      columns: [0],
    });
    const rates = [field(say('basis.withdrawal'), this.withdrawal), field(say('basis.rise'), this.rise)];
    element.querySelector('legend')?.after(note(say('basis.about')), h('div', { class: 'stack' }, rates));
    for (const box of [this.withdrawal, this.rise]) box.addEventListener('input', onChange);
    this.element = element;
  }

  /** The basis block, up to `lastAge`. `details` are an entrant's values in the census columns that the plan reads. */
  block(lastAge: number, details: ReadonlyMap<string, Value>): Row[] {
    const { draft, slots } = this.form;
    const { grid, sources } = draft.block;
    markFault(slots, undefined);
    const withdrawal = figureIn(this.withdrawal.value, proportion, say('basis.withdrawal'));
    const rise = figureIn(this.rise.value, rate, say('basis.rise'));
    const headers = (...keys: (typeof BASIS_HEADERS.keys)[number][]): Row =>
      keys.map((key) => labelOf(BASIS_HEADERS, key));
    const entrant = draft.get('entryAge') === null ? [] : [...details].filter(([, value]) => value !== 0);
    const rows = [
      ...grid,
      ...(entrant.length > 0 ? [[], headers('column', 'entrantValue'), ...entrant] : []),
      [],
      headers('age', 'withdrawal', 'payScale'),
      ...span(YOUNGEST, Math.max(70, Math.ceil(lastAge) + 1)).map((age) => [
        age,
        withdrawal,
        round((1 + rise) ** (age - YOUNGEST), 6),
      ]),
    ].map((row: Row) => [0, 1, 2].map((at) => row[at] ?? null));
    try {
      basisReader.range(rows);
      return rows;
    } catch (error) {
      const source = sources[(rowNamed((error as Error).message) ?? 0) - 1];
      markFault(slots, source && slots.find((slot) => slot.rows().includes(source)), explanation(error));
      throw error;
    }
  }
}
