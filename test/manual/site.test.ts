import axe from 'axe-core';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, posix } from 'node:path';
import type { Browser } from 'playwright-core';
import { builtFiles, publishedFile, serveFiles } from '../../src/cli/server';
import { launchBrowser } from '../support/browser';
import { DIST } from '../support/excel';

const pages = new Map(
  builtFiles(DIST)
    .filter((name) => /^manual\/.*\.html$/.test(name))
    .map((name) => [name, readFileSync(join(DIST, name), 'utf8')]),
);

function exists(address: string): boolean {
  const [path, anchor] = decodeURI(address).split('#');
  return anchor ? !!pages.get(path)?.includes(` id="${anchor}"`) : pages.has(path) || existsSync(join(DIST, path));
}

test('every link leads to a file and a heading of the site, and nothing is loaded from elsewhere', () => {
  const broken = [...pages].flatMap(([name, html]) =>
    [...html.matchAll(/<(\w+) [^>]*?(?:href|src)="([^"]*)"/g)]
      .filter(([, tag, link]) => tag !== 'a' || !link.startsWith('https://'))
      .filter(([, , link]) => !exists(link.startsWith('#') ? name + link : posix.join(posix.dirname(name), link)))
      .map(([, , link]) => `${name}: ${link}`),
  );
  expect(pages.size).toBeGreaterThan(50);
  expect(broken).toEqual([]);
});

test('every formula could be typeset', () => {
  expect([...pages].filter(([, html]) => /katex-error|mathcolor="#cc0000"/.test(html)).map(([name]) => name)).toEqual(
    [],
  );
});

test.each([
  ['functions.json', 'en'],
  ['functions.ja.json', 'ja'],
])("each helpUrl of %s is its function's entry, wherever the add-in is published", (file, language) => {
  const url = 'https://intranet.example.com/pension/';
  for (const { id, helpUrl } of JSON.parse(String(publishedFile(DIST, file, url))).functions) {
    expect(helpUrl).toMatch(new RegExp(`^${url}manual/${language}/.*#${id.toLowerCase()}$`));
    expect([helpUrl, exists(helpUrl.slice(url.length))]).toEqual([helpUrl, true]);
  }
});

describe('served to a browser', () => {
  const server = createServer(serveFiles(DIST));
  let browser: Browser;
  let port: number;
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    port = (server.address() as AddressInfo).port;
    browser = await launchBrowser();
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  test('the metadata points at the port that serves it', async () => {
    const { functions } = await (await fetch(`http://127.0.0.1:${port}/functions.json`)).json();
    expect(functions[0].helpUrl).toContain(`https://localhost:${port}/manual/en/`);
  });

  test.each([
    ['The manual in English', 'annuity_due', 'en/reference/annuities.html#annuity_due'],
    ['日本語のマニュアル', '最低積立基準額', 'ja/reference/statutory.html#minimum_funding'],
  ])('%s: a search for %s leads to %s, an accessible page', async (manual, query, address) => {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    const faults: string[] = [];
    page.on('console', (message) => faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    await page.goto(`http://127.0.0.1:${port}/manual`);
    await page.getByText(manual).click();
    await page.waitForURL(/\/(en|ja)\/index/);
    await page.getByRole('searchbox').fill(query);
    await page.locator(`#hits a[href$="${address}"]`).click();
    await page.waitForURL(`**/${address}`);
    expect(await page.locator('.formula .katex').count()).toBeGreaterThan(0);
    expect(faults).toEqual([]);
    await page.evaluate(axe.source);
    expect(await page.evaluate('axe.run().then(({ violations }) => violations.map(({ id }) => id))')).toEqual([]);
  });
});
