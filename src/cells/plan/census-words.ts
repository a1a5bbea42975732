import { locating } from '../../core/errors';
import { type MemberStatus, STATUS_WORDS } from '../../core/plan/inputs/census';
import { type Sex, SEX_WORDS } from '../../core/plan/inputs/sex';
import { fold } from '../../core/words';
import type { Section } from '../block';
import { type Cell, isBlankRow, isMissing } from '../cell';
import { bareHeading, keyOfHeading } from '../heading';
import { refusal, text } from '../messages';
import { name } from '../text';
import { Vocabulary } from '../vocabulary';
import { CENSUS_HEADERS, type CensusKey } from './census-headers';

const IGNORE = ['無視', '使用しない', '対象外', 'ignored', 'pass over'] as const;

export const CENSUS_WORD_HEADERS = new Vocabulary('census word headers', {
  censusHeader: ['加入者データの見出し', '見出し', 'header'],
  censusCode: ['加入者データのコード', 'コード', 'code'],
  meaning: ['意味', 'means'],
});

export const CENSUS_CODES = new Vocabulary('meanings of a census code', {
  ...STATUS_WORDS,
  ...SEX_WORDS,
  ignore: IGNORE,
});

/** Which of the two tables a row is the header of, if either. */
export function censusWordsIn([first, second]: readonly Cell[]): 'censusHeader' | 'censusCode' | undefined {
  const kind = keyOfHeading(first, CENSUS_WORD_HEADERS);
  return kind !== 'meaning' && keyOfHeading(second, CENSUS_WORD_HEADERS) === 'meaning' ? kind : undefined;
}

/** Excel drops the zeros in front of a code that it takes for a number. */
export function codeKey(code: Cell): string {
  return fold(String(code ?? '')).replace(/^0+(?=\d+$)/, '');
}

/** What a plan says of the employer's own headers, and of its codes for status and sex. */
export class CensusWords {
  readonly headers = new Map<string, { header: string; meaning: CensusKey | 'ignore' }>();
  readonly statuses = new Map<string, MemberStatus | 'ignore'>();
  readonly sexes = new Map<string, Sex>();

  add({ grid, offset }: Section, headerRow: number): void {
    const isOfCodes = censusWordsIn(grid[headerRow]) === 'censusCode';
    grid.forEach(([word, meaning], row) => {
      if (row <= headerRow || isBlankRow([word, meaning])) return;
      if (isBlankRow([meaning]) && isBlankRow(grid[row - 1])) return;
      locating(text('place.row', { row: offset + row + 1 }), () =>
        isOfCodes ? this.addCode(word, meaning) : this.addHeader(name(word), meaning),
      );
    });
  }

  meaningOf(heading: string): CensusKey | 'ignore' | undefined {
    if (this.headers.size === 0) return undefined;
    return (this.headers.get(fold(heading)) ?? this.headers.get(fold(bareHeading(heading))))?.meaning;
  }

  status(code: Cell): MemberStatus | 'ignore' | undefined {
    return this.statuses.size > 0 ? this.statuses.get(codeKey(code)) : undefined;
  }

  sex(code: Cell): Sex | undefined {
    return this.sexes.size > 0 ? this.sexes.get(codeKey(code)) : undefined;
  }

  private addHeader(header: string, meaning: Cell): void {
    if (this.headers.has(fold(header))) throw refusal('words.twice', { word: header });
    const isIgnored = isMissing(meaning) || CENSUS_CODES.find(meaning) === 'ignore';
    this.headers.set(fold(header), { header, meaning: isIgnored ? 'ignore' : CENSUS_HEADERS.read(meaning) });
  }

  private addCode(code: Cell, cell: Cell): void {
    const meaning = CENSUS_CODES.read(cell);
    const codes: Map<string, string> = meaning === 'male' || meaning === 'female' ? this.sexes : this.statuses;
    if (codes.has(codeKey(code))) throw refusal('words.twice', { word: String(code) });
    codes.set(codeKey(code), meaning);
  }
}
