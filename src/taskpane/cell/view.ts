import { BASIS_KEYS } from '../../cells/plan/basis-keys';
import { PLAN_KEYS } from '../../cells/plan/plan-keys';
import type { Vocabulary } from '../../cells/vocabulary';
import { type Content, isFault } from '../../workbook/book';
import { withTypedNames } from '../../workbook/formula-text';
import { contentsOf, isTypedFormula, type Place, placeName, placeOf, rangeAt, select, supports } from '../excel/ranges';
import { isBusy } from '../excel/waiting';
import { functionHelp } from '../help/function-help';
import { questionOf } from '../help/key-help';
import { button, code, disclosure, note, PRIMARY, SMALL } from '../ui/controls';
import { afterPause, type Child, fill, h } from '../ui/dom';
import { action, explanation, notice, report, statusLine } from '../ui/status';
import type { View } from '../ui/tabs';
import { inLanguage, say } from '../words';
import { diagnose, type Enquiry, entryNamed } from './diagnose';
import { callsIn } from './formula';

interface Selected {
  readonly place: Place;
  readonly value: Content;
  /** Its own, or that of the spill that it is in, which starts at `anchor`. */
  readonly formula?: string;
  readonly anchor: Place;
}

function readSelected(): Promise<Selected> {
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    const place = (await placeOf(context.workbook.getActiveCell())) as Place;
    const cell = rangeAt(context, place).load(['values', 'valueTypes']);
    const anchor = (supports('1.12') && (await placeOf(cell.getSpillParentOrNullObject()))) || place;
    const source = rangeAt(context, anchor).load(['formulas', 'values']);
    await context.sync();
    const typed: unknown = source.formulas[0][0];
    const formula = isTypedFormula(typed, source.values[0][0]) ? typed : undefined;
    return { place, anchor, value: contentsOf(cell)[0][0], formula };
  });
}

function jump(place: Place | undefined, beforeJump: () => void): Child {
  if (!place) return undefined;
  const status = statusLine();
  const go = async (): Promise<undefined> => {
    beforeJump();
    await select(place);
  };
  return [action(say('goTo', { place: placeName(place) }), status, go, PRIMARY), status];
}

/** Errors that come from Excel, and not from a function. */
function adviceOn(error: string, formula: string): string | undefined {
  if (withTypedNames(formula) !== formula) return say('cell.prefixed');
  if (isBusy({ error })) return say('cell.busy');
  if (/^#(SPILL|スピル)/.test(error)) return say('cell.spill');
  if (error === '#CALC!') return say('cell.calc');
  return error === '#NAME?' ? say('cell.name') : undefined;
}

async function findings(enquiry: Enquiry, beforeJump: () => void): Promise<Child> {
  const found = await diagnose(enquiry);
  if (!found) return notice('warning', say('cell.elsewhere'));
  if (found.kind === 'refused')
    return [notice('error', h('b', {}, found.name), inLanguage(found.text)), jump(found.place, beforeJump)];
  if (found.kind === 'passed')
    return [
      notice('error', say('cell.passed', { error: found.error, from: found.from })),
      jump(found.place, beforeJump),
    ];
  const status = statusLine();
  return [
    notice('info', say('cell.needsSheet', { expression: found.expression })),
    action(say('cell.workOut'), status, () => findings({ ...enquiry, mayWrite: true }, beforeJump)),
    status,
  ];
}

function helpOn(formula: string): Child {
  const calls = callsIn(formula).filter(({ name }, at, all) => all.findIndex((other) => other.name === name) === at);
  const items = calls.map(({ name, args }, at) => {
    const entry = entryNamed(name);
    const title = entry && [h('b', {}, name), h('span', { class: 'quiet' }, inLanguage(entry.help))];
    return entry && disclosure(title, () => functionHelp(entry, args), at === 0);
  });
  return h('div', {}, items);
}

function aboutKey(value: Content): Child {
  const questions = ([PLAN_KEYS, BASIS_KEYS] as Vocabulary<string>[]).flatMap((words) => {
    const key = typeof value === 'string' ? words.find(value) : undefined;
    return (key && questionOf(words, key)) || [];
  });
  return questions.length > 0 && notice('info', h('b', {}, String(value)), inLanguage(questions[0]));
}

function describe({ place, anchor, value, formula = '' }: Selected, beforeJump: () => void): Child {
  const heading = h('h2', {}, placeName(place), isFault(value) && h('span', { class: 'bad' }, ` ${value.error}`));
  if (callsIn(formula).length === 0) return [heading, aboutKey(value), note(say('cell.none'))];
  const status = statusLine();
  if (isFault(value)) {
    const advice = adviceOn(value.error, formula);
    const offset = { row: place.row - anchor.row, column: place.column - anchor.column };
    const enquiry = { formula, sheet: place.sheet, offset, mayWrite: false };
    void report(status, async () => (advice ? notice('warning', advice) : findings(enquiry, beforeJump)));
  }
  return [heading, status, code(formula), helpOn(formula)];
}

export function cellView(): View {
  const shown = h('div', { class: 'stack' });
  let turn = 0;
  /** After a jump the message stays, to be read while its cause is mended. */
  let held: Place | undefined;
  const back = button(say('cell.back'), () => {
    const place = held;
    held = undefined;
    if (place) void select(place).then(refresh, refresh);
  });

  async function refresh(): Promise<void> {
    const mine = ++turn;
    try {
      const selected = await readSelected();
      if (mine !== turn || (held && callsIn(selected.formula ?? '').length === 0)) return;
      held = undefined;
      back.hidden = true;
      const hold = (): void => {
        held = selected.place;
        back.hidden = false;
      };
      fill(shown, {}, describe(selected, hold));
    } catch (error) {
      if (mine === turn) fill(shown, {}, notice('error', explanation(error)));
    }
  }

  const follow = afterPause(200, () => void (shown.offsetParent && refresh()));
  Office.context.document.addHandlerAsync(Office.EventType.DocumentSelectionChanged, follow);
  back.hidden = true;
  const again = (): void => {
    held = undefined;
    void refresh();
  };
  return { content: [back, shown, button(say('cell.again'), again, SMALL)], onShow: again };
}
