import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, relative as relativePath, sep } from 'node:path';
import type { Language } from '../../core/errors';
import { catalogue } from '../../functions/catalogue';
import type { Passage } from '../../manual/passages';
import { WORDS } from '../../manual/words';
import { Links, relative } from './links';
import { render, type Rendered } from './markdown';
import { menuOf } from './order';
import { addressOf, isApi, type Page, pagesOf, type Source } from './pages';

type Made = Page & Rendered;

const THEME = join(__dirname, '..', '..', 'manual');
/** Lists of what other pages hold, which would only repeat their hits. */
const NOT_SEARCHED = /^(reference|api.*)\/README$/;

/** What the layout needs for one page. */
function dataOf(page: Made, all: readonly Made[]): object {
  const { language, source } = page;
  const own = new Map(all.filter((other) => other.language === language).map((other) => [other.source.name, other]));
  const twin = all.find((other) => other.language !== language && other.source.name === source.name);
  const item = (name: string): object => {
    const target = own.get(name) as Made;
    const title = name === 'index' ? WORDS[language].home : target.title;
    return { title, href: relative(page, addressOf(target)), isCurrent: target === page };
  };
  return {
    layout: 'layout.njk',
    permalink: addressOf(page),
    templateEngineOverride: false,
    eleventyExcludeFromCollections: true,
    language,
    textLanguage: source.language,
    words: WORDS[language],
    title: page.title,
    headings: page.headings,
    root: `${relative(page, '')}/`,
    twin: relative(page, twin ? addressOf(twin) : `${language === 'en' ? 'ja' : 'en'}/index.html`),
    menu: menuOf([...own.keys()]).map(({ title, pages }) => ({ title: title[language], items: pages.map(item) })),
  };
}

/** A function is also found by the terms of art in its entry, and a page of the API by its name and first words. */
function passagesIn(language: Language, all: readonly Made[]): Passage[] {
  const terms = new Map(catalogue.map(({ name, search }) => [name, search.join(' ')]));
  return all.flatMap(({ language: own, source, passages }) => {
    if (NOT_SEARCHED.test(source.name)) return [];
    if (isApi(source)) return passages.slice(0, 1).map((passage) => ({ ...passage, page: 'API' }));
    return own === language ? passages.map((passage) => ({ ...passage, terms: terms.get(passage.heading) })) : [];
  });
}

/** Writes the manual into `out`. Its pages take KaTeX's style sheet, and the icon, from the folder above, as the pane does. */
export async function writeSite(root: string, sources: readonly Source[], out: string): Promise<void> {
  const pages = pagesOf(sources);
  const links = new Links(root, pages);
  const all = pages.map((page) => ({ ...page, ...render(page, links) }));
  const { Eleventy } = await import('@11ty/eleventy');
  const fromHere = (path: string): string => relativePath(process.cwd(), path).split(sep).join('/');
  await new Eleventy(fromHere(THEME), fromHere(out), {
    quietMode: true,
    configPath: false,
    config(eleventy) {
      eleventy.setLayoutsDirectory('layouts');
      eleventy.setUseGitIgnore(false);
      eleventy.setTemplateFormats('html,njk');
      eleventy.ignores.add(fromHere(join(THEME, 'index.html')));
      for (const page of all) eleventy.addTemplate(addressOf(page), page.html, dataOf(page, all));
    },
  }).write();
  for (const language of ['en', 'ja'] as const) {
    mkdirSync(join(out, language), { recursive: true });
    // A script rather than JSON, so that search also works in a copy that is opened from a disk.
    const script = `window.manualPassages = ${JSON.stringify(passagesIn(language, all))};`;
    writeFileSync(join(out, language, 'passages.js'), script);
  }
  for (const name of ['manual.css', 'index.html']) cpSync(join(THEME, name), join(out, name));
  for (const path of links.files) cpSync(join(root, path), join(out, 'files', path));
}
