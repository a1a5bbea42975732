import { existsSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { serveFiles } from '../../src/cli/server';
import { DIST } from '../support/excel';

const CDN = 'https://appsforoffice.microsoft.com/lib/1/hosted/';
const OFFICE = dirname(require.resolve('@microsoft/office-js/dist/office.js'));

export interface OpenExcel {
  page: Page;
  /** When set, answers in place of the add-in's server. */
  server: { instead?: RequestListener };
  close: () => Promise<void>;
}

/**
 * The built page on the real office.js, from its npm package, above a stand-in for Excel that the page knows as
 * `excel`. Every other request that is not to loopback is refused.
 */
export async function openExcel(browser: Browser, ...scripts: string[]): Promise<OpenExcel> {
  const files = serveFiles(DIST);
  const server: OpenExcel['server'] = {};
  const http = createServer((request, response) => (server.instead ?? files)(request, response));
  await new Promise<void>((resolve) => http.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${(http.address() as AddressInfo).port}`;
  const context = await browser.newContext();
  await context.route('**/*', (route) => {
    const url = route.request().url();
    if (url.startsWith(`${origin}/`)) return route.continue();
    const path = join(OFFICE, url.slice(CDN.length));
    if (!url.startsWith(CDN) || !existsSync(path)) return route.abort();
    return route.fulfill({ path, headers: { 'Access-Control-Allow-Origin': '*' } });
  });
  const page = await context.newPage();
  page.setDefaultTimeout(120_000);
  await page.addInitScript({ path: join(__dirname, 'native-host.js') });
  for (const script of scripts) await page.addInitScript(script);
  await page.goto(`${origin}/taskpane.html`);
  await page.evaluate('excel.then((connected) => { window.excel = connected; })');
  const close = async () => {
    await context.close();
    http.closeAllConnections();
    await new Promise((resolve) => http.close(resolve));
  };
  return { page, server, close };
}
