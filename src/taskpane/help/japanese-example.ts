import type { Argument } from '../../cells/argument';
import { Fields, type FieldSet } from '../../cells/fields';
import { type Vocabulary, vocabularies } from '../../cells/vocabulary';
import { catalogue, NAMESPACE } from '../../functions/catalogue';
import type { Entry, Example } from '../../functions/entry';
import { type Call, callsIn, constantOf } from '../cell/formula';
import { RESULTS } from './results/all';
import { labelsOf } from './results/explained';

/** An example is written once, in English. This puts its keys, headers and keywords into Japanese. */

type Words = Vocabulary<string>;
type Grid = Extract<Example['result'], object>;
type Names = NonNullable<Example['names']>;

/** What tells the sets of words apart, where several have a word. */
interface Context {
  readonly names: Names;
  /** The sets that the words are known to come from, if they can. */
  readonly known: readonly Words[];
  /** The name of the argument, which the names of its sets start with: "plan keys". */
  readonly argument?: string;
}

const isText = (cell: unknown): cell is string => typeof cell === 'string';

function keyIn(words: Words, label: string): string | undefined {
  return words.keys.find((key) => words.label(key, 'en').toLowerCase() === label.toLowerCase());
}

/** A word in Japanese, from the set that has the most of the words beside it. Text that no set has stays as it is. */
function translated(label: string, beside: readonly string[], { names, known, argument }: Context): string {
  if (label in names) return names[label];
  const fit = (words: Words): number =>
    2 * beside.filter((other) => keyIn(words, other)).length + Number(!!argument && words.name.startsWith(argument));
  const own = known.find((words) => keyIn(words, label));
  const sets = own ? [own] : vocabularies().filter((words) => keyIn(words, label));
  const best = Math.max(...sets.map(fit));
  const [first = label, ...others] = new Set(
    sets.filter((words) => fit(words) === best).map((words) => words.label(words.read(label), 'ja')),
  );
  if (others.length === 0) return first;
  throw new Error(`"${label}" may be ${[first, ...others].join(' or ')}. Say which in the example's names.`);
}

/** The keywords that may follow a key of a block. */
function valueWords(label: unknown): Words[] {
  return vocabularies().flatMap((words) => {
    const key = isText(label) ? keyIn(words, label) : undefined;
    return key && words instanceof Fields ? ((words as Fields<FieldSet>).reader(key).words ?? []) : [];
  });
}

/** A table's headers stand beside one another, and any other word beside the rest of its column. */
function translatedGrid(grid: Grid, context: Context): Grid {
  const [first] = grid;
  const header = first.length > 1 && first.every(isText) ? first : undefined;
  const body = header ? grid.slice(1) : grid;
  const inBody = (row: Grid[number], at: number): Grid[number][number] => {
    const cell = row[at];
    if (!isText(cell)) return cell;
    const column = body.map((other) => other[at]).filter(isText);
    return translated(cell, column, header || at === 0 ? context : { ...context, known: valueWords(row[0]) });
  };
  return [
    ...(header ? [header.map((cell) => translated(cell, header, context))] : []),
    ...body.map((row) => row.map((_, at) => inBody(row, at))),
  ];
}

function resultWords(name: string | undefined): Words[] {
  return name && name in RESULTS ? labelsOf(RESULTS[name]) : [];
}

function argumentWords({ reader }: Argument<unknown>, call: Call): Words[] {
  if (call.name === 'PICK') return resultWords(callsIn(call.args[0])[0]?.name);
  return 'words' in reader && reader.words ? [reader.words] : [];
}

/** `labelled` is the function whose labels the example shows, which is asked for them in Japanese. */
function translatedFormula(formula: string, names: Names, labelled: string | undefined): string {
  const [call] = callsIn(formula);
  const entry = catalogue.find(({ name }) => name === call?.name);
  if (!entry) return formula;
  const args = entry.args.map((argument, slot) => {
    if (argument.name.en === 'language' && entry.name === labelled) return '"ja"';
    const text = call.args[slot] ?? '';
    const grid = constantOf(text);
    if (!grid) return translatedFormula(text, names, labelled);
    const context = { names, known: argumentWords(argument, call), argument: argument.name.en };
    const words = translatedGrid(grid, context).flat().filter(isText);
    return text.replace(/"[^"]*"/g, () => `"${words.shift()}"`);
  });
  const at = formula.indexOf(call.text);
  const rest = translatedFormula(formula.slice(at + call.text.length), names, labelled);
  return `${formula.slice(0, at)}${NAMESPACE}.${call.name}(${args.join(',').replace(/,+$/, '')})${rest}`;
}

export function japaneseExample({ name, example }: Entry): Example {
  const { formula, result, names = {} } = example;
  const showsLabels = [result].flat(2).some(isText);
  return {
    ...example,
    formula: translatedFormula(formula, names, showsLabels ? name : undefined),
    result: typeof result === 'object' ? translatedGrid(result, { names, known: resultWords(name) }) : result,
  };
}
