import { type Cell, type Grid, isBlank } from '../../cells/cell';
import { sex } from '../../cells/keywords';
import { CENSUS_HEADERS, type CensusKey } from '../../cells/plan/census-headers';
import { meaningOf } from '../../cells/plan/census-meanings';
import type { CensusWords } from '../../cells/plan/census-words';
import { status } from '../../cells/plan/keywords';
import { dataRows, findLayout, type Layout } from '../../cells/table-layout';
import type { Vocabulary } from '../../cells/vocabulary';
import { fold } from '../../core/words';
import { isFault } from '../../workbook/book';
import { cellText, dropDown, field, type Option } from '../ui/controls';
import { fill, h } from '../ui/dom';
import { labelOf, list, refusal, say } from '../words';

/** What the user says of one of the employer's headers, or of one of its codes for status or sex. */
export interface Mapping {
  readonly of: 'header' | 'status' | 'sex';
  readonly word: string;
  /** A key or a keyword, or `ignore`. */
  readonly meaning: string;
}

const CODED: Readonly<Record<string, Vocabulary<string> | undefined>> = { sex: sex.words, status: status.words };
const MOST_CODES = 12;
const SAMPLES = 3;
/** A census may have several columns of each of these. */
const REPEATABLE = ['', 'ignore', 'exitDate', 'exitCause', 'leavingBenefit'];

/** Where no header is known, the first of the rows with the most text is taken for them. */
export function layoutOf(grid: Grid, words?: CensusWords): Layout {
  const head = grid.slice(0, 30);
  const texts = head.map((row) => row.filter((cell) => typeof cell === 'string' && !isBlank(cell)).length);
  return (
    findLayout(grid, CENSUS_HEADERS, (heading) => meaningOf(heading, words)?.key) ?? {
      grid,
      headerRow: texts.indexOf(Math.max(...texts)),
      across: false,
    }
  );
}

function distinct(cells: readonly Cell[], most: number): string[] {
  const found = new Set<string>();
  for (const cell of cells) {
    if (found.size === most) break;
    if (cell !== '' && cell !== null) found.add(isFault(cell) ? cell.error : cellText(cell));
  }
  return [...found];
}

/** One column: what it means and, for status and sex, what each code in it means. */
class ColumnQuestion {
  readonly element: HTMLElement;
  private readonly meaning: HTMLSelectElement;
  private readonly codeFields = h('div', { class: 'stack codes' });
  private codes = new Map<string, HTMLSelectElement>();

  constructor(
    readonly heading: string,
    private readonly cells: readonly Cell[],
    private readonly words: CensusWords | undefined,
  ) {
    const found = meaningOf(heading, words);
    const meanings = CENSUS_HEADERS.keys.map((key): Option => [key, labelOf(CENSUS_HEADERS, key)]);
    const unknown: Option[] = found ? [] : [['', say('census.other')]];
    this.meaning = dropDown(
      [...unknown, ['ignore', say('census.ignore')], ...meanings],
      found ? (found.key ?? 'ignore') : '',
    );
    this.meaning.addEventListener('change', () => this.askCodes());
    const samples = h('span', { class: 'quiet samples' }, list(distinct(cells, SAMPLES)));
    const asked = field(heading, this.meaning);
    asked.firstElementChild?.append(samples);
    asked.classList.add('paired');
    this.element = h('div', {}, asked, this.codeFields);
    this.askCodes();
  }

  get key(): string {
    return this.meaning.value;
  }

  /** One of the product's own headers needs no mapping. A likeness does, so that what was confirmed is what is read. */
  get mappings(): Mapping[] {
    const { heading: word, key } = this;
    const found = meaningOf(word, this.words);
    const isPlain = key === '' || (found?.source === 'header' && found.key === key);
    const codes = [...this.codes].filter(([, { value }]) => value !== '');
    return [
      ...(isPlain ? [] : [{ of: 'header', word, meaning: key } as const]),
      ...codes.map(([code, { value }]) => ({ of: key as 'status' | 'sex', word: code, meaning: value })),
    ];
  }

  private askCodes(): void {
    const { key, words } = this;
    const keywords = CODED[key];
    // A number is asked about even where the functions have a reading of it, since systems differ.
    const codes = keywords
      ? distinct(this.cells, MOST_CODES).filter((code) => /\d/.test(code) || !keywords.find(code))
      : [];
    const options: Option[] = [
      ['', say('notGiven')],
      ...(keywords?.keys.map((word): Option => [word, labelOf(keywords, word)]) ?? []),
      ...(key === 'status' ? [['ignore', say('census.leaveOut')] as const] : []),
    ];
    const said = (code: string): string | undefined => (key === 'sex' ? words?.sex(code) : words?.status(code));
    this.codes = new Map(codes.map((code) => [code, dropDown(options, said(code) ?? keywords?.find(code) ?? '')]));
    const fields = [...this.codes].map(([code, select]) =>
      field(say('census.code', { heading: this.heading, code }), select),
    );
    for (const asked of fields) asked.classList.add('paired');
    fill(this.codeFields, {}, fields);
  }
}

/** Asks what each column of a census means, starting from what the functions would take it for. */
export class Columns {
  readonly element: HTMLElement;
  readonly rows: number;
  private readonly questions: ColumnQuestion[];

  constructor(census: Grid, words: CensusWords | undefined) {
    const { grid, headerRow } = layoutOf(census, words);
    const rows = dataRows(grid, headerRow);
    this.rows = rows.length;
    this.questions = grid[headerRow].flatMap((heading, column) =>
      typeof heading === 'string' && !isBlank(heading)
        ? new ColumnQuestion(
            heading,
            rows.map((row) => grid[row][column]),
            words,
          )
        : [],
    );
    this.element = h(
      'div',
      { class: 'stack' },
      this.questions.map(({ element }) => element),
    );
  }

  get mappings(): Mapping[] {
    for (const question of this.questions) {
      const first = this.questions.find(({ key }) => key === question.key) as ColumnQuestion;
      if (first === question || REPEATABLE.includes(question.key)) continue;
      const meaning = labelOf(CENSUS_HEADERS, question.key as CensusKey);
      throw refusal('census.twice', { first: first.heading, second: question.heading, meaning });
    }
    const all = this.questions.flatMap(({ mappings }) => mappings);
    return all.filter(
      ({ of, word }, at) => all.findIndex((other) => other.of === of && fold(other.word) === fold(word)) === at,
    );
  }
}
