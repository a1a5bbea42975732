import { keyOfHeading } from '../../cells/heading';
import { CENSUS_HEADERS } from '../../cells/plan/census-headers';
import { placeName, type Progress, rangeOf } from '../excel/ranges';
import { note, PRIMARY, tickBox } from '../ui/controls';
import { type Child, fill, h } from '../ui/dom';
import { action, notice, report, statusLine } from '../ui/status';
import type { View } from '../ui/tabs';
import { list, refusal, say } from '../words';
import { copyAsValues } from './copy';

const HEAD = { row: 0, column: 0, rows: 30, columns: 40 };

/** A header of ids or birth dates, or of both age and pay, marks a sheet of people. */
function hasMembers(rows: readonly unknown[][]): boolean {
  return rows.some((row) => {
    const keys = row.map((cell) => (typeof cell === 'string' ? keyOfHeading(cell, CENSUS_HEADERS) : undefined));
    return keys.includes('id') || keys.includes('birthDate') || (keys.includes('age') && keys.includes('pay'));
  });
}

function visibleSheets(): Promise<{ name: string; isPersonal: boolean }[]> {
  return Excel.run(async (context) => {
    const sheets = context.workbook.worksheets.load(['items/name', 'items/visibility']);
    await context.sync();
    const visible = sheets.items.filter(({ visibility }) => visibility === 'Visible');
    const heads = visible.map((sheet) => rangeOf(sheet, HEAD).load('values'));
    await context.sync();
    return visible.map(({ name }, at) => ({ name, isPersonal: hasMembers(heads[at].values) }));
  });
}

function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(text);
}

export function sendView(): View {
  const choices = h('div');
  const status = statusLine();
  let boxes = new Map<string, HTMLInputElement>();

  async function listSheets(): Promise<undefined> {
    const ticks = (await visibleSheets()).map(({ name, isPersonal }) => ({
      name,
      ...tickBox(isPersonal ? say('send.personal', { name }) : name, !isPersonal && (boxes.get(name)?.checked ?? true)),
    }));
    boxes = new Map(ticks.map(({ name, box }) => [name, box]));
    fill(
      choices,
      {},
      ticks.map(({ row }) => row),
    );
  }

  async function send(onProgress: Progress): Promise<Child> {
    const names = [...boxes].flatMap(([name, box]) => (box.checked ? name : []));
    if (names.length === 0) throw refusal('send.none');
    const { bytes, errors } = await copyAsValues(names, onProgress);
    await Excel.createWorkbook(toBase64(bytes));
    return [
      notice('success', say('send.done')),
      errors.length > 0 &&
        notice(
          'warning',
          say('send.errors', { count: errors.length, places: list(errors.slice(0, 3).map(placeName)) }),
        ),
    ];
  }

  return {
    content: [
      h('h2', {}, say('send.title')),
      note(say('send.about')),
      h('fieldset', {}, h('legend', {}, say('send.sheets')), choices),
      note(say('send.leftOut')),
      action(say('send.make'), status, send, PRIMARY),
      status,
    ],
    onShow: () => void report(status, listSheets),
  };
}
