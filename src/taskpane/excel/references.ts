import { type Place, placeOf, supports, trimmed } from './ranges';

const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
export const ADDRESS = String.raw`${CELL}(?::${CELL})?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+`;
const NAME = String.raw`[\p{L}_\\][\p{L}\p{N}_.]*`;
const REFERENCE = new RegExp(
  String.raw`^(?:(?:'((?:[^'[]|'')+)'|([\p{L}\p{N}_.]+))!)?(?:(${ADDRESS})|(${NAME}))(#?)$`,
  'u',
);
const WHOLE_TABLE = new RegExp(String.raw`^(${NAME})\[#All\]$`, 'iu');

/** A name of the sheet hides one of the workbook. */
async function named(sheet: Excel.Worksheet, name: string): Promise<Excel.Range | undefined> {
  const items = [sheet.names, sheet.context.workbook.names].map((names) => names.getItemOrNullObject(name));
  await sheet.context.sync();
  return items.find((item) => !item.isNullObject)?.getRangeOrNullObject();
}

async function rangeFor(context: Excel.RequestContext, text: string, home: string): Promise<Excel.Range | undefined> {
  const table = WHOLE_TABLE.exec(text)?.[1];
  if (table) return context.workbook.tables.getItem(table).getRange();
  const [, quoted, plain, address, name, spilt] = REFERENCE.exec(text) ?? [];
  if ((!address && !name) || (spilt && !supports('1.12'))) return undefined;
  const sheet = context.workbook.worksheets.getItem(quoted?.replace(/''/g, "'") ?? plain ?? home);
  const range = address ? sheet.getRange(address.replace(/\$/g, '')) : await named(sheet, name);
  return spilt ? range?.getSpillingToRangeOrNullObject() : range;
}

/** The cells that an address, a name or a spill means in a formula on the sheet `home`; undefined for anything else. */
export async function resolve(context: Excel.RequestContext, text: string, home: string): Promise<Place | undefined> {
  const range = await rangeFor(context, text, home);
  const place = range && (await placeOf(range));
  // Small ranges keep their empty cells, since their shape decides how they broadcast.
  return place && place.rows * place.columns > 10_000 ? trimmed(context, place) : place;
}

/** The cells of one of the workbook's names: by default, only as far as its sheet is in use. */
export async function placeNamed(
  context: Excel.RequestContext,
  name: string,
  inUse = true,
): Promise<Place | undefined> {
  const item = context.workbook.names.getItemOrNullObject(name);
  await context.sync();
  const place = item.isNullObject ? undefined : await placeOf(item.getRangeOrNullObject());
  return place && inUse ? trimmed(context, place) : place;
}

/** The workbook's names that are `stem`, or `stem` and a number, with the newest first. */
export async function namesLike(context: Excel.RequestContext, stem: string): Promise<string[]> {
  const names = context.workbook.names.load('items/name');
  await context.sync();
  return names.items
    .map(({ name }) => name)
    .filter((name) => name.replace(/_\d+$/, '') === stem)
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));
}
