import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Language } from '../../core/errors';

/** A Markdown file of the manual. */
export interface Source {
  /** From the repository's root, with forward slashes. */
  readonly path: string;
  /** The same in both languages: `plan` for docs/plan.md and docs/ja/plan.md. */
  readonly name: string;
  readonly language: Language;
  readonly text: string;
}

/** A page of the site. Its language is not its source's where English stands in for a missing translation. */
export interface Page {
  readonly language: Language;
  readonly source: Source;
}

export function sourceOf(path: string, text: string): Source {
  const language = /^docs\/ja\/|\.ja\.md$/.test(path) ? 'ja' : 'en';
  const name = path.replace(/^README\b/, 'index').replace(/^docs\/(ja\/)?|(\.ja)?\.md$/g, '');
  return { path, name, language, text };
}

/** The paths of the Markdown files below a folder, with forward slashes. */
export function markdownIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.md'))
    .map((path) => path.split(sep).join('/'));
}

export function readSources(root: string): Source[] {
  const atRoot = ['README', 'CHANGELOG', 'CONTRIBUTING'].flatMap((name) => [`${name}.md`, `${name}.ja.md`]);
  return [...atRoot, ...markdownIn(join(root, 'docs')).map((path) => `docs/${path}`)]
    .filter((path) => existsSync(join(root, path)))
    .map((path) => sourceOf(path, readFileSync(join(root, path), 'utf8')));
}

export function isApi({ name }: Source): boolean {
  return name.startsWith('api/');
}

/** Every source as a page, and in Japanese each English one that has no translation. The API has only its index there. */
export function pagesOf(sources: readonly Source[]): Page[] {
  const translated = new Set(sources.filter(({ language }) => language === 'ja').map(({ name }) => name));
  const standIns = sources.filter(
    (source) => !translated.has(source.name) && (!isApi(source) || source.name === 'api/README'),
  );
  return [
    ...sources.map((source) => ({ language: source.language, source })),
    ...standIns.map((source): Page => ({ language: 'ja', source })),
  ];
}

/** A page's path below the site's root. */
export function addressOf({ language, source }: Page): string {
  return `${language}/${source.name}.html`;
}
