import { journalEntries, type Statements } from '../../core/accounting/journal';
import { accountingNotes, type NoteName } from '../../core/accounting/notes';
import { CANCELLED } from '../../core/accounting/precision';
import { accountingWorksheet } from '../../core/accounting/worksheet';
import { round } from '../../core/rounding';
import { refusal } from '../messages';
import { Spill, stack, table, word } from '../result';
import { Vocabulary } from '../vocabulary';
import { note } from './keywords';
import { accountName, capitalized, lineLabel } from './labels';
import { withPlan } from './results';
import type { NamedYearEnd } from './year-ends';

/** A year end as it is printed: the worksheet, the journal and the notes. */

const JOURNAL_HEADERS = new Vocabulary('journal headers', {
  entry: ['番号'],
  plan: ['制度'],
  description: ['摘要'],
  account: ['勘定科目'],
  debit: ['借方'],
  credit: ['貸方'],
});

const COLUMNS = {
  jgaap: ['obligation', 'planAssets', 'unrecognizedLoss', 'unrecognizedPastServiceCost', 'provision'],
  ias19: ['obligation', 'planAssets', 'ceilingEffect', 'liability'],
} as const;

/** An amount rounded, or without the noise that is left where much larger amounts cancel. */
function tidier(plans: readonly NamedYearEnd[], decimals: number | undefined): (amount: number) => number {
  const size = plans.reduce(
    (most, { figures }) => Math.max(most, figures.openingObligation, figures.closingObligation),
    0,
  );
  return (amount) => (Math.abs(amount) < CANCELLED * size ? 0 : round(amount, decimals));
}

export function worksheetTable(plans: readonly NamedYearEnd[], decimals: number | undefined): Spill {
  const { standard } = plans[0];
  const tidy = tidier(plans, decimals);
  return new Spill('table', [
    [word(JOURNAL_HEADERS, 'description'), ...COLUMNS[standard].map((key) => lineLabel(key, standard))],
    ...accountingWorksheet(plans).map(({ item, amounts }) => [
      capitalized(lineLabel(item, standard)),
      ...amounts.map(tidy),
    ]),
  ]);
}

export function journalTable(
  plans: readonly NamedYearEnd[],
  statements: Statements,
  decimals: number | undefined,
): Spill {
  const entries = plans.flatMap((plan) =>
    journalEntries(plan, statements === 'consolidated').map((entry) => ({ ...entry, plan })),
  );
  const rows = entries.flatMap(({ event, lines, plan }, at) =>
    lines.map(({ account, amount }) => ({
      entry: at + 1,
      plan: plan.name,
      description: capitalized(lineLabel(event, plan.standard)),
      account: accountName(account, statements),
      [amount > 0 ? 'debit' : 'credit']: round(Math.abs(amount), decimals),
    })),
  );
  return table(JOURNAL_HEADERS, rows, withPlan(plans, JOURNAL_HEADERS.keys));
}

/** One table alone, or under their names all those that apply. */
export function notesTable(
  plans: readonly NamedYearEnd[],
  statements: Statements,
  only: NoteName | undefined,
  decimals: number | undefined,
): Spill {
  const notes = accountingNotes(plans, statements === 'consolidated');
  const tidy = tidier(plans, decimals);
  const rowsOf = (name: NoteName): Spill['rows'] =>
    (notes[name] ?? []).map(([item, amount]) => [capitalized(lineLabel(item, plans[0].standard)), tidy(amount)]);
  if (only && !notes[only]) throw refusal('accounts.noSuchNote');
  if (only) return new Spill('block', rowsOf(only));
  const applies = (name: NoteName): boolean => {
    if (name === 'simplified') return plans.some(({ simplified }) => simplified);
    if (name === 'balance sheet' || name === 'expense') return true;
    return name in notes && plans.some(({ simplified }) => !simplified);
  };
  const title = (name: NoteName): Spill['rows'][number] => [capitalized(word(note.words, name)), undefined];
  return stack(...note.words.keys.filter(applies).map((name) => new Spill('table', [title(name), ...rowsOf(name)])));
}
