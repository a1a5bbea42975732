import { isFault } from '../../workbook/book';
import { type Cells, type Place, placeName, type Progress, readCells, reference, selectedPlace } from '../excel/ranges';
import { namesLike, placeNamed } from '../excel/references';
import { button, dropDown, field, optionsOf } from '../ui/controls';
import { fill, h } from '../ui/dom';
import { report, statusLine } from '../ui/status';
import { refusal, say } from '../words';

/** Where an input is: under one of the workbook's names, or in cells that the user selected. */
export interface Input {
  readonly name?: string;
  readonly place: Place;
  readonly cells: Cells;
}

export function formulaOf({ name, place }: Input): string {
  return name ?? reference(place);
}

/** As Excel would pass it to a function. */
export function rangeFrom(input: Input | undefined): unknown[][] | null {
  return input?.cells.map((row) => row.map((cell) => (isFault(cell) ? { code: '#VALUE!' } : cell))) ?? null;
}

const SELECTED = ':selected';

/** Chooses one input, from the names that the pane and the worked models give to its kind, or from the selection. */
export class Source {
  readonly element: HTMLElement;
  private readonly list = dropDown([]);
  private names: string[] = [];
  private selected?: Place;

  /** @param stem The name of the first such input in a workbook; none where only a selection will do. */
  constructor(
    private readonly label: string,
    private readonly stem: string | undefined,
    private readonly onChange: () => void,
  ) {
    const status = statusLine();
    const pick = async (): Promise<undefined> => {
      this.use(await Excel.run(selectedPlace));
      onChange();
    };
    const picking = button(say('census.pick'), () => void report(status, pick), {
      'aria-label': `${say('census.pick')}: ${label}`,
    });
    this.element = h(
      'div',
      { class: 'stack' },
      h('div', { class: 'beside' }, field(label, this.list), picking),
      status,
    );
    this.list.addEventListener('change', onChange);
    this.offer('');
  }

  get isChosen(): boolean {
    return this.list.value !== '';
  }

  /** Undefined for selected cells, and "" when nothing is chosen. */
  get name(): string | undefined {
    return this.list.value === SELECTED ? undefined : this.list.value;
  }

  /** Lists the workbook's names again. One that has appeared since is taken to be the one wanted. */
  async refresh(context: Excel.RequestContext): Promise<void> {
    const known = this.names;
    this.names = this.stem ? await namesLike(context, this.stem) : [];
    this.offer(this.names.find((name) => !known.includes(name)) ?? this.list.value);
  }

  use(place: Place): void {
    this.selected = place;
    this.offer(SELECTED);
  }

  async read(context: Excel.RequestContext, onProgress?: Progress): Promise<Input> {
    const { name } = this;
    const place = name === undefined ? this.selected : name && (await placeNamed(context, name));
    if (!place) throw refusal('census.notChosen', { what: this.label });
    return { name, place, cells: await readCells(context, place, onProgress) };
  }

  private offer(chosen: string): void {
    const selected = this.selected ? [[SELECTED, placeName(this.selected)] as const] : [];
    fill(
      this.list,
      {},
      optionsOf([['', say('notGiven')], ...this.names.map((name) => [name, name] as const), ...selected]),
    );
    this.list.value = chosen;
    if (this.list.selectedIndex < 0) this.list.value = '';
  }
}
