import type { Encoding } from './imported';
import { refusal } from './messages';

/** Windows-1252 from 0x80 to 0x9F, which some versions of Node decode as control characters. */
const WINDOWS_HIGH = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

function strictly(bytes: Uint8Array, encoding: Encoding): string | undefined {
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return encoding === 'windows-1252'
      ? text.replace(/[\u0080-\u009f]/g, (control) => WINDOWS_HIGH[control.charCodeAt(0) - 0x80])
      : text;
  } catch {
    return undefined;
  }
}

/** Western accents and quotation marks can pass for Shift_JIS, but give lone characters in the middle of Latin words. */
function looksJapanese(text: string): boolean {
  const runs = [...text.slice(0, 100_000).matchAll(/([a-z]?)([\u3000-\u9fff\uff01-\uff9f]+)([a-z]?)/gi)];
  const lone = runs.filter(
    ([, before, run, after]) => run.length === 1 && (before || after || /[\uff61-\uff9f]/.test(run)),
  );
  return lone.length < runs.length / 2;
}

/** The bytes above the first line that has a figure or a date for a field: the titles and headers. */
function headOf(bytes: Uint8Array): Uint8Array {
  const start = bytes.subarray(0, 20_000);
  const at = String.fromCharCode(...start).search(/^(.*[,;\t])?"?-?\d[\d./-]*"?([,;\t]|$)/m);
  return at < 0 ? start : start.subarray(0, at);
}

/** Text that starts as UTF-8 is that, however it goes on. Read as anything else, its headers would be lost. */
function checkNotDamaged(bytes: Uint8Array): void {
  const head = headOf(bytes);
  const hasLongCharacter = head.some((byte) => byte >= 0xe0);
  if (!hasLongCharacter || strictly(head, 'utf-8') === undefined) return;
  const text = new TextDecoder().decode(bytes);
  throw refusal('import.strayByte', { line: text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/).length });
}

/** Chinese or Korean text gives runs of bytes beyond ASCII, as no Western word does. A rule of dashes has no variety. */
function checkWestern(bytes: Uint8Array): void {
  const runs = String.fromCharCode(...headOf(bytes)).match(/[\u0080-\u00ff]{4,}/g) ?? [];
  if (runs.some((run) => new Set(run).size > 2)) throw refusal('import.unknownEncoding');
}

function detect(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = [0, 1].map((odd) => bytes.subarray(0, 2_000).filter((byte, at) => byte === 0 && at % 2 === odd).length);
  if (Math.max(...zeros) > Math.min(bytes.length, 2_000) / 8) return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
  if (strictly(bytes, 'utf-8') !== undefined) return 'utf-8';
  checkNotDamaged(bytes);
  if (looksJapanese(strictly(bytes, 'shift_jis') ?? '')) return 'shift_jis';
  checkWestern(bytes);
  return 'windows-1252';
}

/** Whether an encoding that was worked out from a file could be the wrong one. */
export function isGuess(encoding: Encoding | undefined): encoding is 'shift_jis' | 'windows-1252' {
  return encoding === 'shift_jis' || encoding === 'windows-1252';
}

export function decode(bytes: Uint8Array, stated?: Encoding): { text: string; encoding: Encoding } {
  const encoding = stated ?? detect(bytes);
  const text = strictly(bytes, encoding);
  if (text !== undefined && !text.includes('\0')) return { text, encoding };
  throw refusal('import.notText', { encoding });
}
