import type { InputError, Text } from '../../errors';
import { refusal, text } from '../../messages';

/** The longest formula, the deepest nesting, and the most terms once its components are written out. */
export const FORMULA_LIMITS = { characters: 2_000, depth: 64, terms: 2_000 } as const;

/** Where a part of a formula stands: whose formula it is, and at which character, from 1. */
export interface Origin {
  readonly owner: Text;
  readonly position?: number;
}

export function atOrigin(error: InputError, { owner, position }: Origin): InputError {
  return error.at(position === undefined ? owner : text('formula.place', { owner, position }));
}

const COMPARISONS = ['=', '<>', '<', '<=', '>', '>='] as const;
export type Comparison = (typeof COMPARISONS)[number];
export type Operator = '+' | '-' | '*' | '/' | '^';

/** A formula as it was typed. */
export type Syntax = { readonly origin: Origin } & (
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'text' | 'name' | 'header'; readonly text: string }
  | { readonly kind: 'call'; readonly text: string; readonly args: readonly Syntax[] }
  | { readonly kind: 'operation'; readonly operator: Operator; readonly left: Syntax; readonly right: Syntax }
  | { readonly kind: 'comparison'; readonly operator: Comparison; readonly left: Syntax; readonly right: Syntax }
);

interface Token {
  readonly kind: 'number' | 'text' | 'name' | 'header' | 'mark' | 'end';
  readonly text: string;
  readonly position: number;
}

/** Marks that a Japanese keyboard or a word processor gives, and that NFKC leaves alone. */
const MARKS: Readonly<Record<string, string>> = {
  ...{ '×': '*', '÷': '/', '−': '-', '–': '-', '、': ',', '､': ',', '“': '"', '”': '"' },
  ...{ '≧': '>=', '≥': '>=', '≦': '<=', '≤': '<=', '≠': '<>' },
};

const WORD = String.raw`[\p{L}\p{M}\p{N}_・]+`;
const PATTERNS: readonly (readonly [Token['kind'], RegExp])[] = [
  ['number', /((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(?![\p{L}\d_.])/iuy],
  ['text', /"((?:[^"]|"")*)"/y],
  ['header', /\[([^[\]]*)\]/y],
  ['name', new RegExp(`(${WORD}(?: +(?!\\d)${WORD})*)`, 'uy')],
  ['mark', /(<=|>=|<>|[-+*/^%()=<>,])/y],
];

/** Excel would divide or subtract these. */
const DATE_AS_TYPED = /^(?:19|2[01])\d\d([-/])(?:0?[1-9]|1[0-2])\1(?:0?[1-9]|[12]\d|3[01])(?![\d.])/;

function tokensOf(formula: string, owner: Text): Token[] {
  const positions: number[] = [];
  let plain = '';
  [...formula].forEach((character, at) => {
    plain += MARKS[character] ?? character.normalize('NFKC');
    while (positions.length < plain.length) positions.push(at + 1);
  });
  const tokens: Token[] = [];
  const skip = (from: number): number => from + (/^\s*/.exec(plain.slice(from))?.[0].length ?? 0);
  for (let at = skip(/^\s*=/.exec(plain)?.[0].length ?? 0); at < plain.length;) {
    const position = positions[at];
    const found = PATTERNS.find(([, pattern]) => ((pattern.lastIndex = at), pattern.test(plain)));
    if (!found) throw atOrigin(refusal('formula.character', { found: plain[at] }), { owner, position });
    const [kind, pattern] = found;
    pattern.lastIndex = at;
    const [whole, content] = pattern.exec(plain) ?? [''];
    if (kind === 'number' && /^0\d\d/.test(content) && /\d,$/.test(plain.slice(0, at)))
      throw atOrigin(refusal('formula.thousands'), { owner, position });
    if (kind === 'number' && DATE_AS_TYPED.test(plain.slice(at)))
      throw atOrigin(refusal('function.date'), { owner, position });
    tokens.push({ kind, text: content.normalize('NFC'), position });
    at = skip(at + whole.length);
  }
  return [...tokens, { kind: 'end', text: '', position: [...formula].length + 1 }];
}

/** Excel's order: a sign binds tightest, then %, ^, * and /, + and −, and last the comparisons. */
class Parser {
  private at = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly owner: Text,
  ) {}

  formula(): Syntax {
    const formula = this.comparison();
    if (this.next.kind !== 'end') throw this.unexpected();
    return formula;
  }

  private get next(): Token {
    return this.tokens[this.at];
  }

  private get origin(): Origin {
    return { owner: this.owner, position: this.next.position };
  }

  private take<M extends string>(...marks: readonly M[]): M | undefined {
    const mark = this.next.kind === 'mark' ? marks.find((candidate) => candidate === this.next.text) : undefined;
    if (mark) this.at++;
    return mark;
  }

  private unexpected(): InputError {
    const { kind, text: found } = this.next;
    return atOrigin(kind === 'end' ? refusal('formula.ends') : refusal('formula.unexpected', { found }), this.origin);
  }

  private nested(parse: () => Syntax): Syntax {
    if (++this.depth > FORMULA_LIMITS.depth)
      throw atOrigin(refusal('formula.tooDeep', { most: FORMULA_LIMITS.depth }), this.origin);
    const syntax = parse();
    this.depth--;
    return syntax;
  }

  private comparison(): Syntax {
    const left = this.sum();
    const { origin } = this;
    const operator = this.take(...COMPARISONS);
    if (!operator) return left;
    const right = this.sum();
    const second = this.origin;
    if (this.take(...COMPARISONS)) throw atOrigin(refusal('formula.chained'), second);
    return { kind: 'comparison', operator, left, right, origin };
  }

  private sum(): Syntax {
    return this.chain(['+', '-'], () => this.chain(['*', '/'], () => this.chain(['^'], () => this.percentage())));
  }

  private chain(operators: readonly Operator[], operand: () => Syntax): Syntax {
    for (let left = operand(); ;) {
      const { origin } = this;
      const operator = this.take(...operators);
      if (!operator) return left;
      left = { kind: 'operation', operator, left, right: operand(), origin };
    }
  }

  private percentage(): Syntax {
    let left = this.signed();
    for (let { origin } = this; this.take('%'); { origin } = this)
      left = { kind: 'operation', operator: '/', left, right: { kind: 'number', value: 100, origin }, origin };
    return left;
  }

  private signed(): Syntax {
    const { origin } = this;
    const sign = this.take('+', '-');
    if (!sign) return this.term();
    const right = this.nested(() => this.signed());
    return { kind: 'operation', operator: sign, left: { kind: 'number', value: 0, origin }, right, origin };
  }

  private term(): Syntax {
    const { origin } = this;
    const { kind, text } = this.next;
    if (this.take('(')) return this.closed(this.nested(() => this.comparison()));
    if (kind === 'mark' || kind === 'end') throw this.unexpected();
    this.at++;
    if (kind === 'number') return { kind, value: Number(text), origin };
    if (kind === 'text') return { kind, text: text.replace(/""/g, '"'), origin };
    if (kind === 'header' || !this.take('(')) return { kind, text: text.trim(), origin };
    const args: Syntax[] = [];
    if (this.take(')')) return { kind: 'call', text, args, origin };
    const commas: number[] = [];
    do args.push(this.nested(() => this.comparison()));
    while (this.take(',') && commas.push(this.at - 1));
    this.checkCommas(commas, /^(MIN|MAX)$/i.test(text) && args.length > 2);
    return this.closed({ kind: 'call', text, args, origin });
  }

  /** 12,500 may be one number where a call has an argument to spare, or where its other commas have a space after them. */
  private checkCommas(commas: readonly number[], hasSpare: boolean): void {
    const { tokens } = this;
    const isSpaced = (at: number): boolean => tokens[at + 1].position > tokens[at].position + 1;
    const inNumber = commas.find((at) => {
      const sides = [tokens[at - 1], tokens[at + 1]];
      const areNumbers = sides.every(({ kind }) => kind === 'number');
      return areNumbers && !isSpaced(at) && /^[1-9]\d{0,2},\d{3}(\.\d*)?$/.test(sides.map(({ text }) => text).join());
    });
    if (inNumber !== undefined && (hasSpare || commas.some(isSpaced)))
      throw atOrigin(refusal('formula.thousands'), { owner: this.owner, position: tokens[inNumber].position });
  }

  private closed(syntax: Syntax): Syntax {
    if (!this.take(')')) throw this.unexpected();
    return syntax;
  }
}

/** Reads a formula in Excel's syntax. An error names `owner` and the position. */
export function parse(formula: string, owner: Text): Syntax {
  if (formula.length > FORMULA_LIMITS.characters)
    throw atOrigin(refusal('formula.tooLong', { most: FORMULA_LIMITS.characters }), { owner });
  return new Parser(tokensOf(formula, owner), owner).formula();
}
