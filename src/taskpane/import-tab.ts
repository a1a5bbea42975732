import { ENCODINGS, type ImportedTable } from '../import/imported';
import { readTables } from '../import/read-file';
import { definedName, sheetName } from '../workbook/rename';
import { LOOKS, repeat, SheetBuilder } from '../workbook/template';
import { checkFileSize } from '../workbook/xlsx/archive';
import { addSheets } from './add-sheets';
import { action, dropDown, fill, grid, h, inLanguage, report, say, statusLine } from './dom';
import { previewChart } from './preview-chart';

const [PREVIEW_ROWS, PREVIEW_COLUMNS] = [6, 30];

async function addTable({ name, rows, notes }: ImportedTable, file: string): Promise<string> {
  const sheet = new SheetBuilder(sheetName(name), repeat(13, rows[0].length)).title(
    name,
    `${say('From', '取込み元')}: ${file}`,
    ...notes.map(inLanguage),
  );
  const area = sheet.put(`A${notes.length + 4}`, rows, definedName(name));
  const [added] = await addSheets([sheet.look({ ...area, rows: 1 }, LOOKS.header)]);
  return say(
    `Added the sheet "${added.name}". In formulas, use ${added.names[0].name}`,
    `シート「${added.name}」を追加しました。数式では ${added.names[0].name} と書きます。`,
  );
}

function preview(table: ImportedTable, file: string): (Node | false | undefined)[] {
  const { name, rows, notes, problem } = table;
  const status = statusLine();
  return [
    h('h2', {}, name),
    h(
      'p',
      { class: 'quiet' },
      say(`${rows.length - 1} rows, ${rows[0].length} columns`, `${rows.length - 1}行 × ${rows[0].length}列`),
    ),
    ...notes.map((note) => h('p', {}, inLanguage(note))),
    problem &&
      h(
        'p',
        { class: 'bad' },
        `${inLanguage(problem)} ${say('Mend it on the sheet before use.', '使う前にシート上で修正してください。')}`,
      ),
    previewChart(table),
    grid(
      say('First rows', '先頭の行'),
      rows.slice(0, PREVIEW_ROWS).map((row) => row.slice(0, PREVIEW_COLUMNS)),
    ),
    action(say('Add on a new sheet', '新しいシートに追加'), status, () => addTable(table, file)),
    status,
  ];
}

export function importTab(): HTMLElement[] {
  const automatic = ['', say('Automatic', '自動')] as const;
  const file = h('input', { type: 'file', accept: '.csv,.tsv,.txt,.xml,.xlsx' });
  const choice = dropDown([]);
  const encoding = dropDown([automatic, ...ENCODINGS.map((name) => [name, name] as const)]);
  const keyedBy = dropDown([
    automatic,
    ['selection', say('Age at selection', '加入年齢')],
    ['attained', say('Attained age', '到達年齢')],
  ]);
  const [choiceField, keyedField, encodingField] = [
    h('label', { hidden: '' }, say('Table', '表'), choice),
    h('label', { hidden: '' }, say("A select table's rows go by", '選択表の行の年齢'), keyedBy),
    h('label', { hidden: '' }, say('Encoding', '文字コード'), encoding),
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
        say(`Tables found: ${tables.length}`, `${tables.length}個の表が見つかりました`) +
        (found.encoding ? ` (${found.encoding})` : '')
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
  const about = say(
    'A life table, a census or other figures, from XTbML, CSV or .xlsx. The file stays on this computer.',
    'XTbML、CSV、.xlsx から生命表や加入者データなどを取り込みます。ファイルが外部に送られることはありません。',
  );
  return [
    h('p', { class: 'quiet' }, about),
    h('label', {}, say('File', 'ファイル'), file),
    status,
    choiceField,
    keyedField,
    shown,
    encodingField,
  ];
}
