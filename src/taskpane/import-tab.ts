import { ENCODINGS, type ImportedTable } from '../import/imported';
import { text } from '../import/messages';
import { readTables } from '../import/read-file';
import { definedName, sheetName } from '../workbook/rename';
import { LOOKS, repeat, SheetBuilder } from '../workbook/template';
import { checkFileSize } from '../workbook/xlsx/archive';
import { addSheets } from './add-sheets';
import { action, dropDown, fill, grid, h, inLanguage, report, statusLine } from './dom';
import { previewChart } from './preview-chart';

const PREVIEW_ROWS = 6;
const PREVIEW_COLUMNS = 30;

async function addTable({ name, rows, notes }: ImportedTable, file: string): Promise<string> {
  const sheet = new SheetBuilder(sheetName(name), repeat(13, rows[0].length)).title(
    name,
    inLanguage(text('import.pane.from', { file })),
    ...notes.map(inLanguage),
  );
  const area = sheet.put(`A${notes.length + 4}`, rows, definedName(name));
  const [added] = await addSheets([sheet.look({ ...area, rows: 1 }, LOOKS.header)]);
  return inLanguage(text('import.pane.added', { sheet: added.name, name: added.names[0].name }));
}

function preview(table: ImportedTable, file: string): (Node | false | undefined)[] {
  const { name, rows, notes, problem, needs } = table;
  if (problem && needs)
    return [
      h('h2', {}, name),
      h('p', { class: 'bad', role: 'alert' }, inLanguage(text('import.pane.ask', { problem }))),
    ];
  const status = statusLine();
  return [
    h('h2', {}, name),
    h(
      'p',
      { class: 'quiet' },
      inLanguage(text('import.pane.size', { rows: rows.length - 1, columns: rows[0].length })),
    ),
    ...notes.map((note) => h('p', {}, inLanguage(note))),
    problem && h('p', { class: 'bad' }, inLanguage(text('import.pane.mend', { problem }))),
    previewChart(table),
    grid(
      inLanguage(text('import.pane.firstRows')),
      rows.slice(0, PREVIEW_ROWS).map((row) => row.slice(0, PREVIEW_COLUMNS)),
    ),
    action(inLanguage(text('import.pane.add')), status, () => addTable(table, file)),
    status,
  ];
}

export function importTab(): HTMLElement[] {
  const automatic = ['', inLanguage(text('import.pane.automatic'))] as const;
  const file = h('input', { type: 'file', accept: '.csv,.tsv,.txt,.xml,.xlsx' });
  const choice = dropDown([]);
  const encoding = dropDown([automatic, ...ENCODINGS.map((name) => [name, name] as const)]);
  const keyedBy = dropDown([
    automatic,
    ['selection', inLanguage(text('import.pane.selection'))],
    ['attained', inLanguage(text('import.pane.attained'))],
  ]);
  const [choiceField, keyedField, encodingField] = [
    h('label', { hidden: '' }, inLanguage(text('import.pane.table')), choice),
    h('label', { hidden: '' }, inLanguage(text('import.pane.keyedBy')), keyedBy),
    h('label', { hidden: '' }, inLanguage(text('import.pane.encoding')), encoding),
  ];
  const [status, shown] = [statusLine(), h('div')];
  let tables: readonly ImportedTable[] = [];

  const show = (): void => {
    const table = tables[choice.selectedIndex];
    keyedField.hidden = table?.kind !== 'select';
    fill(shown, {}, table && preview(table, file.files?.[0]?.name ?? ''));
  };
  const read = async (): Promise<string> => {
    const [chosen, previous] = [file.files?.[0], Math.max(0, choice.selectedIndex)];
    tables = [];
    try {
      if (!chosen) return '';
      checkFileSize(chosen.size);
      encodingField.hidden = /\.xlsx$/i.test(chosen.name);
      const options = {
        encoding: ENCODINGS.find((name) => name === encoding.value),
        keyedBy: (['selection', 'attained'] as const).find((name) => name === keyedBy.value),
      };
      const found = readTables(new Uint8Array(await chosen.arrayBuffer()), chosen.name, options);
      tables = found.tables;
      return (
        inLanguage(text('import.pane.found', { count: tables.length })) + (found.encoding ? ` (${found.encoding})` : '')
      );
    } finally {
      fill(
        choice,
        {},
        tables.map(({ name }, at) => h('option', {}, `${at + 1}. ${name}`)),
      );
      choice.selectedIndex = previous < tables.length ? previous : 0;
      choiceField.hidden = tables.length < 2;
      show();
    }
  };
  file.addEventListener('change', () => {
    for (const setting of [choice, encoding, keyedBy]) setting.selectedIndex = 0;
    void report(status, read);
  });
  for (const setting of [encoding, keyedBy]) setting.addEventListener('change', () => void report(status, read));
  choice.addEventListener('change', show);
  const about = inLanguage(text('import.pane.about'));
  return [
    h('p', { class: 'quiet' }, about),
    h('label', {}, inLanguage(text('import.pane.file')), file),
    status,
    choiceField,
    keyedField,
    shown,
    encodingField,
  ];
}
