import { ENCODINGS, type ImportedTable, KEYINGS } from '../../import/imported';
import { readTables } from '../../import/read-file';
import { LOOKS } from '../../workbook/looks';
import { definedName, sheetName } from '../../workbook/rename';
import { repeat, SheetBuilder } from '../../workbook/template';
import { checkFileSize } from '../../workbook/xlsx/archive';
import { addSheets } from '../excel/add-sheets';
import { dropDown, field, filePicker, grid, note, optionsOf, PRIMARY } from '../ui/controls';
import { type Child, fill, h } from '../ui/dom';
import { action, notice, report, statusLine } from '../ui/status';
import { inLanguage, say } from '../words';
import { previewChart } from './preview-chart';

const PREVIEW_ROWS = 6;
const PREVIEW_COLUMNS = 30;

async function addTable({ name, rows, notes }: ImportedTable, file: string): Promise<string> {
  const sheet = new SheetBuilder(sheetName(name), repeat(13, rows[0].length));
  sheet.title(name, say('import.from', { file }), ...notes.map(inLanguage));
  const area = sheet.put(`A${notes.length + 4}`, rows, definedName(name));
  const [added] = (await addSheets([sheet.look({ ...area, rows: 1 }, LOOKS.header)])).sheets;
  return say('addedAs', { sheets: added.name, names: added.names[0].name });
}

function preview(table: ImportedTable, file: string): Child {
  const { name, rows, notes, problem, needs } = table;
  const status = statusLine();
  if (problem && needs) return [h('h3', {}, name), notice('warning', say('import.ask', { problem }))];
  return [
    h('h3', {}, name),
    note(say('import.size', { rows: rows.length - 1, columns: rows[0].length })),
    notes.map((text) => h('p', {}, inLanguage(text))),
    problem && notice('error', say('import.mend', { problem })),
    previewChart(table),
    grid(
      say('import.firstRows'),
      rows.slice(0, PREVIEW_ROWS).map((row) => row.slice(0, PREVIEW_COLUMNS)),
    ),
    action(say('import.add'), status, () => addTable(table, file), PRIMARY),
    status,
  ];
}

export function importTool(): Child {
  const automatic = ['', say('import.automatic')] as const;
  const choice = dropDown([]);
  const encoding = dropDown([automatic, ...ENCODINGS.map((name) => [name, name] as const)]);
  const keyedBy = dropDown([automatic, ['selection', say('import.selection')], ['attained', say('import.attained')]]);
  const choiceField = field(say('import.table'), choice);
  const keyedField = field(say('import.keyedBy'), keyedBy);
  const encodingField = field(say('import.encoding'), encoding);
  for (const setting of [choiceField, keyedField, encodingField]) setting.hidden = true;
  const status = statusLine();
  const shown = h('div', { class: 'stack' });
  let file: File;
  let tables: readonly ImportedTable[] = [];

  const show = (): void => {
    const table = tables[choice.selectedIndex];
    keyedField.hidden = table?.kind !== 'select';
    fill(shown, {}, table && preview(table, file.name));
  };
  const read = async (): Promise<string> => {
    const previous = Math.max(0, choice.selectedIndex);
    tables = [];
    try {
      checkFileSize(file.size);
      encodingField.hidden = /\.xlsx$/i.test(file.name);
      const found = readTables(new Uint8Array(await file.arrayBuffer()), file.name, {
        encoding: ENCODINGS.find((name) => name === encoding.value),
        keyedBy: KEYINGS.find((name) => name === keyedBy.value),
      });
      tables = found.tables;
      return say('import.found', {
        file: found.encoding ? `${file.name} (${found.encoding})` : file.name,
        count: tables.length,
      });
    } finally {
      fill(choice, {}, optionsOf(tables.map(({ name }, at) => [String(at), `${at + 1}. ${name}`])));
      choice.selectedIndex = previous < tables.length ? previous : 0;
      choiceField.hidden = tables.length < 2;
      show();
    }
  };
  const picker = filePicker(say('import.choose'), '.csv,.tsv,.txt,.xml,.xlsx', (chosen) => {
    file = chosen;
    for (const setting of [choice, encoding, keyedBy]) setting.selectedIndex = 0;
    void report(status, read);
  });
  for (const setting of [encoding, keyedBy]) setting.addEventListener('change', () => void report(status, read));
  choice.addEventListener('change', show);
  return [note(say('import.about')), picker, status, choiceField, keyedField, shown, encodingField];
}
