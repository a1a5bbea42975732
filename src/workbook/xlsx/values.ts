import { type Content, isFault } from '../book';
import { escapeXml, tag } from '../xml';

/** The errors that a cell can hold by itself. Excel stores any newer one as #VALUE!. */
const PLAIN_ERRORS = /^#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)$/;

interface StoredValue {
  /** The cell's `t` attribute. */
  readonly type?: string;
  readonly xml: string;
}

/** Characters that XML cannot hold are stored as `_x000D_`, and so is the underscore of text that looks like that. */
function storedText(text: string): string {
  const code = (character: string): string => `_x${character.charCodeAt(0).toString(16).padStart(4, '0')}_`;
  return escapeXml(text.replace(/_(?=x[\da-f]{4}_)|(?![\t\n])\p{Cc}/giu, code));
}

/** A constant or a formula's result, as a cell holds it. `prefix` is that of the sheet's namespace, such as `x:`. */
export function storedValue(value: Content | undefined, ofFormula: boolean, prefix = ''): StoredValue {
  const plain = (type: string | undefined, text: string): StoredValue => ({ type, xml: tag(`${prefix}v`, {}, text) });
  if (value === undefined) return { xml: '' };
  if (isFault(value)) return plain('e', PLAIN_ERRORS.test(value.error) ? value.error : '#VALUE!');
  if (typeof value !== 'string') return plain(typeof value === 'boolean' ? 'b' : undefined, String(Number(value)));
  if (ofFormula) return plain('str', storedText(value));
  const text = tag(`${prefix}t`, { 'xml:space': 'preserve' }, storedText(value));
  return { type: 'inlineStr', xml: tag(`${prefix}is`, {}, text) };
}
