import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { addressOf, type Page } from './pages';

const CARRIED = /\.(png|csv|xlsx)$/;

/** Turns links between the repository's files into links within the site. */
export class Links {
  /** The pictures and workbooks that pages refer to, by their paths in the repository. */
  readonly files = new Set<string>();

  constructor(
    private readonly root: string,
    private readonly pages: readonly Page[],
  ) {}

  /** Undefined for a file that the site does not carry, such as source code. */
  resolve(from: Page, link: string): string | undefined {
    if (/^([a-z]+:|#)/i.test(link)) return link;
    const [target, anchor] = link.split('#');
    const path = posix.join(posix.dirname(from.source.path), decodeURI(target));
    const address = path.endsWith('.md') ? this.page(from, path, anchor !== undefined) : this.file(path);
    return address && relative(from, address) + (anchor === undefined ? '' : `#${anchor}`);
  }

  /**
   * A reader of the Japanese site stays in it, except where a link is to the page's own original, or to a heading,
   * which a translation words differently.
   */
  private page(from: Page, path: string, toHeading: boolean): string | undefined {
    const written = this.pages.find(({ source, language }) => source.path === path && source.language === language);
    if (!written) return undefined;
    const { name } = written.source;
    const japanese = this.pages.find(({ source, language }) => source.name === name && language === 'ja');
    if (from.language === 'en' || !japanese || name === from.source.name) return addressOf(written);
    const hasSameHeadings = japanese.source === written.source || name.startsWith('reference/');
    return addressOf(toHeading && !hasSameHeadings ? written : japanese);
  }

  private file(path: string): string | undefined {
    if (!CARRIED.test(path) || path.startsWith('..') || !existsSync(join(this.root, path))) return undefined;
    this.files.add(path);
    return `files/${path}`;
  }
}

/** The way from a page to a path below the site's root. */
export function relative(from: Page, address: string): string {
  return posix.relative(posix.dirname(`/${addressOf(from)}`), `/${address}`);
}
