import { InputError, type Text } from '../../errors';
import { refusal, text } from '../../messages';
import { fold, slipFor, wordFor } from '../../words';
import { CAUSE_WORDS, CAUSES } from '../inputs/cause';
import { STATUS_WORDS } from '../inputs/census';
import type { PlanTable } from '../inputs/plan-table';
import type { Reading } from '../inputs/scale';
import { SEX_WORDS, SEXES } from '../inputs/sex';
import { categoryIn, type Detail, figureIn, holdsText, holdTheSame } from './detail';
import { apply, choose, constant, type Expression, isTrue, leaf, not, ONE, SERVICE, ZERO } from './expression';
import { FUNCTIONS, isSerial, KEEP_DATES } from './functions';
import { atOrigin, type Comparison, FORMULA_LIMITS, type Origin, parse, type Syntax } from './syntax';

/** The census columns that every member has, as a formula may name them in brackets. */
export type StandardHeader = 'age' | 'service' | 'pay' | 'accrued' | 'sex' | 'status' | 'birth date' | 'hire date';

/** What the names in a plan's formulas stand for. */
export interface Scope {
  /** Each table is read only when a formula names it. */
  readonly tables: ReadonlyMap<string, { readonly name: string; readonly read: () => PlanTable }>;
  readonly components: ReadonlyMap<string, { readonly name: string; readonly formula: string; readonly owner: Text }>;
  readonly reading: Reading;
  readonly standardHeader: (header: string) => StandardHeader | undefined;
}

export const NAMES = {
  age: ['年齢'],
  service: ['勤続年数'],
  cause: ['脱退事由', '退職事由', '事由'],
  sex: ['性別'],
  years: ['経過年数'],
  pay: ['給与'],
  TRUE: [],
  FALSE: [],
} as const;

const ARITHMETIC = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide', '^': 'power' } as const;
const OF_THE_MEMBER = { age: 'ageNow', service: 'serviceNow', pay: 'payNow', accrued: 'accrued' } as const;

/** What a part of a formula means. A census column is a number, a date or text, according to its use. */
type Meaning = { readonly origin: Origin } & (
  | { readonly kind: 'number'; readonly expression: Expression; readonly isDate?: boolean }
  | { readonly kind: 'text' | 'column'; readonly text: string }
  | { readonly kind: 'cause' | 'sex' }
  | { readonly kind: 'choice'; readonly condition: Expression; readonly branches: readonly Meaning[]; ways: number }
);

/** The most texts that one IF, with those inside it, may choose among. */
const MOST_WAYS = 100;

function isDate(meaning: Meaning): boolean {
  return meaning.kind === 'number' ? !!meaning.isDate : meaning.kind === 'choice' && meaning.branches.some(isDate);
}

/** 20250401. Set against a column, it is right only if the dates there happen to be typed in the same way. */
function isDigitsOfDate(figure: number): boolean {
  return /^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])$/.test(String(figure));
}

function keywordIn(
  words: Readonly<Record<string, readonly string[]>>,
  { text, origin }: { text: string; origin: Origin },
): string {
  const word = wordFor(words, text);
  if (word) return word;
  const accepted = {
    en: Object.keys(words).join(', '),
    ja: Object.values(words)
      .map(([ja]) => ja)
      .join(', '),
  };
  throw atOrigin(refusal('formula.noWord', { found: text, accepted }), origin);
}

/** Gives formulas their meaning in one plan: resolves their names, checks them, and makes expressions of them. */
export class Binder {
  private readonly components = new Map<string, Meaning>();
  private readonly underWay: string[] = [];

  constructor(private readonly scope: Scope) {}

  /** A formula that gives a number. `terms` are further names, for the formulas that keys stand for. */
  formula(formula: string, owner: Text, terms?: Readonly<Record<string, Expression>>): Expression {
    const table = !terms && this.scope.tables.get(fold(formula));
    if (table) return this.lookUp(table.read(), { owner });
    const syntax = parse(formula, owner);
    return this.number(this.meaning(terms ? withoutPositions(syntax) : syntax, terms));
  }

  /** A component; undefined when it is text. Any mistake in it is an error. */
  component(name: string, owner: Text): Expression | undefined {
    const meaning = this.named(name, { owner });
    const isText = (part: Meaning): boolean =>
      part.kind === 'choice' ? part.branches.some(isText) : part.kind !== 'number' && part.kind !== 'column';
    return isText(meaning) ? undefined : this.number(meaning);
  }

  lookUp(table: PlanTable, origin: Origin, at?: Expression): Expression {
    const category = table.headers.length > 0 ? this.detail(categoryIn(table), origin) : ZERO;
    const args = [category, table.byAge ? (at ?? leaf('age')) : ZERO, table.byService ? (at ?? SERVICE) : ZERO];
    return apply('lookup', args, { table, reading: this.scope.reading, origin });
  }

  private detail(detail: Detail, origin: Origin): Expression {
    return apply('detail', [], { detail, origin });
  }

  private number(meaning: Meaning, asDate = false): Expression {
    const { origin } = meaning;
    if (meaning.kind === 'number') return meaning.expression;
    if (meaning.kind === 'column') return this.detail(figureIn(meaning.text, asDate ? 'date' : 'number'), origin);
    if (meaning.kind !== 'choice') throw atOrigin(refusal('formula.notNumber'), origin);
    const [then, otherwise] = meaning.branches.map((branch) => this.number(branch, asDate || isDate(meaning)));
    return this.checked(choose(meaning.condition, then, otherwise), origin);
  }

  private checked(expression: Expression, origin: Origin): Expression {
    if (expression.terms > FORMULA_LIMITS.terms)
      throw atOrigin(refusal('formula.tooLarge', { most: FORMULA_LIMITS.terms }), origin);
    if (expression.op === 'divide' && expression.args[1].value === 0)
      throw atOrigin(refusal('formula.divisionByZero'), origin);
    if (expression.value === Infinity) throw atOrigin(refusal('formula.noValue'), origin);
    return expression;
  }

  private meaning(syntax: Syntax, terms?: Readonly<Record<string, Expression>>): Meaning {
    const { origin } = syntax;
    const of = (part: Syntax): Meaning => this.meaning(part, terms);
    const number = (expression: Expression, date = false): Meaning => ({
      kind: 'number',
      expression: this.checked(expression, origin),
      isDate: date,
      origin,
    });
    switch (syntax.kind) {
      case 'number':
        return number(constant(syntax.value));
      case 'text':
        return { kind: 'text', text: syntax.text, origin };
      case 'header':
        return this.header(syntax.text, origin);
      case 'name':
        return terms?.[syntax.text] ? number(terms[syntax.text]) : this.named(syntax.text, origin);
      case 'comparison':
        return number(this.compared(syntax.operator, of(syntax.left), of(syntax.right)));
      case 'operation': {
        const sides = [of(syntax.left), of(syntax.right)];
        const dates = syntax.operator === '-' && sides.some(isDate);
        const args = sides.map((side) => this.number(side, dates));
        const moved = syntax.operator === '+' && sides.some(isDate);
        const earlier = dates && sides[1].kind === 'number' && !isDate(sides[1]);
        return number(apply(ARITHMETIC[syntax.operator], args, { origin }), moved || earlier);
      }
      case 'call': {
        const name = wordFor(FUNCTION_NAMES, syntax.text);
        if (!name) return number(this.tableAt(syntax.text, syntax.args.map(of), origin));
        const { least, most, make } = FUNCTIONS[name];
        if (syntax.args.length < least || syntax.args.length > most)
          throw atOrigin(refusal('formula.arguments', { name, usage: FUNCTIONS[name].usage }), origin);
        const args = syntax.args.map(of);
        if (name === 'IF') return this.choice(args, origin);
        const dated = KEEP_DATES.includes(name) && args.some(isDate);
        try {
          const made = make({
            origin,
            count: args.length,
            number: (at) => this.number(args[at], dated),
            date: (at) => this.number(args[at], true),
            text: (at) => (args[at]?.kind === 'text' ? args[at].text : undefined),
          });
          return number(made, dated || name === 'DATE');
        } catch (error) {
          throw error instanceof InputError && error.code?.startsWith('function.') ? atOrigin(error, origin) : error;
        }
      }
    }
  }

  private choice([test, ...given]: readonly Meaning[], origin: Origin): Meaning {
    const branches = [given[0], given[1] ?? { kind: 'number', expression: ZERO, origin }];
    const ways = branches.reduce((total, branch) => total + (branch.kind === 'choice' ? branch.ways : 1), 0);
    const choice: Meaning = { kind: 'choice', condition: isTrue(this.number(test)), branches, ways, origin };
    if (branches.some(({ kind }) => kind === 'number'))
      return { kind: 'number', expression: this.number(choice), isDate: isDate(choice), origin };
    if (ways > MOST_WAYS) throw atOrigin(refusal('formula.tooLarge', { most: FORMULA_LIMITS.terms }), origin);
    return choice;
  }

  private header(text: string, origin: Origin): Meaning {
    if (text === '') throw atOrigin(refusal('formula.unexpected', { found: '[]' }), origin);
    const standard = this.scope.standardHeader(text);
    if (standard === undefined) return { kind: 'column', text, origin };
    if (standard === 'status') return { kind: 'column', text: standard, origin };
    if (standard === 'sex') return { kind: 'sex', origin };
    if (standard === 'birth date' || standard === 'hire date')
      return { kind: 'number', expression: this.detail(figureIn(standard, 'date'), origin), isDate: true, origin };
    return { kind: 'number', expression: leaf(OF_THE_MEMBER[standard], origin), origin };
  }

  private named(text: string, origin: Origin): Meaning {
    const name = wordFor(NAMES, text);
    const table = this.scope.tables.get(fold(text));
    if (name && table) throw atOrigin(refusal('formula.twoMeanings', { name: text }), origin);
    if (table) return { kind: 'number', expression: this.lookUp(table.read(), origin), origin };
    if (name === 'cause' || name === 'sex') return { kind: name, origin };
    if (name === 'TRUE' || name === 'FALSE')
      return { kind: 'number', expression: name === 'TRUE' ? ONE : ZERO, origin };
    if (name) return { kind: 'number', expression: leaf(name, origin), origin };
    const component = this.scope.components.get(fold(text));
    if (!component) throw this.unknown(text, origin);
    const known = this.components.get(component.name);
    if (known) return known;
    if (this.underWay.includes(component.name)) {
      const cycle = [...this.underWay.slice(this.underWay.indexOf(component.name)), component.name].join(' → ');
      throw atOrigin(refusal('formula.cycle', { cycle }), origin);
    }
    if (this.underWay.push(component.name) > FORMULA_LIMITS.depth / 2)
      throw atOrigin(refusal('formula.tooDeep', { most: FORMULA_LIMITS.depth / 2 }), origin);
    const meaning = this.meaning(parse(component.formula, component.owner));
    this.underWay.pop();
    this.components.set(component.name, meaning);
    return meaning;
  }

  private tableAt(name: string, args: readonly Meaning[], origin: Origin): Expression {
    const table = this.scope.tables.get(fold(name))?.read();
    if (!table) throw this.unknown(name, origin, Object.keys(FUNCTIONS));
    if (args.length !== 1 || table.byAge === table.byService)
      throw atOrigin(refusal('formula.tableAt', { name }), origin);
    return this.lookUp(table, origin, this.number(args[0]));
  }

  private unknown(name: string, origin: Origin, functions?: readonly string[]): InputError {
    const named = [...this.scope.tables.values(), ...(functions ? [] : this.scope.components.values())];
    const builtIn = functions ?? Object.entries(NAMES).flat(2);
    const names = [...named.map((one) => one.name), ...builtIn];
    const guess = slipFor(name, names);
    const advice = guess ? text('formula.slip', { guess }) : text('formula.oneOf', { names: names.join(', ') });
    return atOrigin(refusal(functions ? 'formula.noFunction' : 'formula.noName', { name, advice }), origin);
  }

  private compared(operator: Comparison, left: Meaning, right: Meaning): Expression {
    const isWord = (side: Meaning): boolean => side.kind !== 'number' && side.kind !== 'column';
    if ((operator === '=' || operator === '<>') && left.kind !== 'number' && right.kind !== 'number') {
      const same = this.same(left, right);
      return operator === '=' ? same : not(same);
    }
    const word = [left, right].find((side) => isWord(side) && side.kind !== 'choice');
    if (word) throw atOrigin(refusal('formula.textCompared'), word.origin);
    const dates = isDate(left) || isDate(right);
    const args = [left, right].map((side) => this.number(side, dates));
    const odd = args.findIndex(
      ({ value }, at) => value && (dates ? !isSerial(value) && !isDate([left, right][at]) : isDigitsOfDate(value)),
    );
    if (odd >= 0 && (dates || [left, right][1 - odd].kind === 'column'))
      throw atOrigin(refusal('function.date'), [left, right][odd].origin);
    if (operator === '=') return apply('equal', args);
    if (operator === '<>') return not(apply('equal', args));
    return apply(operator.length === 1 ? 'above' : 'atLeast', operator[0] === '>' ? args : args.reverse());
  }

  /** Text is compared as keywords are. */
  private same(left: Meaning, right: Meaning): Expression {
    if (left.kind === 'choice') {
      const [then, otherwise] = left.branches.map((branch) => this.same(right, branch));
      return this.checked(choose(left.condition, then, otherwise), left.origin);
    }
    if (right.kind === 'choice' || (left.kind === 'text' && right.kind !== 'text')) return this.same(right, left);
    if (left.kind === 'column' && right.kind === 'column')
      return this.detail(holdTheSame(left.text, right.text), left.origin);
    if (right.kind !== 'text' || left.kind === 'number') throw atOrigin(refusal('formula.textCompared'), right.origin);
    if (left.kind === 'column') {
      const text = left.text === 'status' ? keywordIn(STATUS_WORDS, right) : right.text;
      return this.detail(holdsText(left.text, text), left.origin);
    }
    if (left.kind === 'text') return constant(Number(fold(left.text) === fold(right.text)));
    const word = keywordIn(left.kind === 'cause' ? CAUSE_WORDS : SEX_WORDS, right);
    const code = (left.kind === 'cause' ? CAUSES : SEXES).findIndex((candidate) => candidate === word);
    return apply('equal', [leaf(left.kind, left.origin), constant(code)]);
  }
}

const FUNCTION_NAMES = Object.fromEntries(Object.keys(FUNCTIONS).map((name) => [name, []])) as unknown as Record<
  keyof typeof FUNCTIONS,
  []
>;

/** A formula that the user did not type has no positions worth naming. */
function withoutPositions(syntax: Syntax): Syntax {
  const origin = { owner: syntax.origin.owner };
  if (syntax.kind === 'call') return { ...syntax, origin, args: syntax.args.map(withoutPositions) };
  if (!('left' in syntax)) return { ...syntax, origin };
  return { ...syntax, origin, left: withoutPositions(syntax.left), right: withoutPositions(syntax.right) };
}
