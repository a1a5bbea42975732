import { strFromU8, unzipSync } from 'fflate';
import { InputError } from '../../core/errors';
import { LIMITS } from '../../core/limits';
import { parseXml, type XmlElement } from '../xml';

const MEGABYTE = 2 ** 20;

export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  const [size, limit] = [Math.ceil(bytes / MEGABYTE), LIMITS.fileBytes / MEGABYTE];
  throw new InputError(
    `The file is ${size} MB; the limit is ${limit} MB.`,
    `ファイルが${size} MBあります。上限は${limit} MBです。`,
  );
}

export function notAWorkbook(): InputError {
  return new InputError(
    'This is not a readable .xlsx workbook. If it is an .xls or has a password, save it again as a plain .xlsx.',
    '.xlsx ブックとして読めません。.xls 形式やパスワード付きの場合は、通常の .xlsx で保存し直してください。',
  );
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
      const limit = LIMITS.unzippedBytes / MEGABYTE;
      throw new InputError(
        `The workbook unzips to more than ${limit} MB, which is the limit.`,
        `ブックの展開後の大きさが上限の${limit} MBを超えています。`,
      );
    };
    try {
      this.parts = unzipSync(bytes, { filter });
    } catch (error) {
      throw error instanceof InputError ? error : notAWorkbook();
    }
  }

  /** The part that lists the links of the part at `path`. */
  static linksPath(path: string): string {
    return path.replace(/[^/]*$/, '_rels/$&.rels');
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
    const list = Archive.linksPath(path);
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
