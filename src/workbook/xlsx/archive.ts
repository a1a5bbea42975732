import { strFromU8, unzipSync } from 'fflate';
import { InputError } from '../../core/errors';
import { LIMITS } from '../../core/limits';
import { refusal } from '../messages';
import { parseXml, type XmlElement } from '../xml';
import { linksPath } from './package';

const MEGABYTE = 2 ** 20;

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    throw refusal('file.tooLarge', { size: Math.ceil(bytes / MEGABYTE), limit: LIMITS.fileBytes / MEGABYTE });
}

export function notAWorkbook(): InputError {
  return refusal('file.notAWorkbook');
}

/** By its first bytes: a zip file, or the compound file of an .xls or of a workbook with a password. */
export function isWorkbook(bytes: Uint8Array): boolean {
  return (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9) || (bytes[0] === 0xd0 && bytes[1] === 0xcf);
}

/** The XML parts of an .xlsx file or, with `everyPart`, its pictures and all else too. */
export class Archive {
  readonly parts: Readonly<Record<string, Uint8Array>>;

  constructor(bytes: Uint8Array, { everyPart = false } = {}) {
    checkFileSize(bytes.length);
    let unzipped = 0;
    const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
      if (!everyPart && !/\.(xml|rels)$/i.test(name)) return false;
      unzipped += originalSize;
      if (unzipped <= LIMITS.unzippedBytes) return true;
      throw refusal('file.unzipsTooLarge', { limit: LIMITS.unzippedBytes / MEGABYTE });
    };
    try {
      this.parts = unzipSync(bytes, { filter });
    } catch (error) {
      throw error instanceof InputError ? error : notAWorkbook();
    }
  }

  text(path: string): string {
    if (!Object.hasOwn(this.parts, path)) throw notAWorkbook();
    return strFromU8(this.parts[path]);
  }

  xml(path: string): XmlElement {
    return parseXml(this.text(path));
  }

  /** The parts that the part at `path` points to; "" is the package itself. `type` is the last word of the relation. */
  links(path: string): { id?: string; type?: string; path: string }[] {
    const list = linksPath(path);
    if (!Object.hasOwn(this.parts, list)) return [];
    return this.xml(list)
      .all('Relationships', 'Relationship')
      .map((link) => ({
        id: link.attribute('Id'),
        type: link.attribute('Type')?.split('/').pop(),
        path: resolve(path, link.attribute('Target') ?? ''),
      }));
  }
}

function resolve(from: string, target: string): string {
  const path = target.startsWith('/') ? [] : from.split('/').slice(0, -1);
  for (const step of target.split('/')) {
    if (step === '..') path.pop();
    else if (step !== '' && step !== '.') path.push(step);
  }
  return path.join('/');
}
