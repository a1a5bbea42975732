import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { serveFiles } from '../../src/cli/server';
import { DIST } from '../support/excel';
import { WorkbookStandIn } from './workbook-stand-in';

const OFFICE_JS = 'https://appsforoffice.microsoft.com/lib/1/hosted/office.js';

export interface Pane {
  page: Page;
  workbook: WorkbookStandIn;
  /** Requests that left loopback and were refused, and errors in the page. */
  trouble: string[];
  close: () => Promise<void>;
}

/** The built pane at 320 px, served on loopback. office.js is answered by the stand-in, and every other outside request is refused. */
export async function openPane(
  browser: Browser,
  displayLanguage = 'en-US',
  bodyBackgroundColor = '#FFFFFF',
): Promise<Pane> {
  const server = createServer(serveFiles(DIST));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const [page, workbook, trouble] = [
    await browser.newPage({ viewport: { width: 320, height: 720 } }),
    new WorkbookStandIn(),
    [] as string[],
  ];
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
  await page.route('**/*', (route) => {
    const url = route.request().url();
    if (url.startsWith(`${origin}/`)) return route.continue();
    if (url === OFFICE_JS) return route.fulfill({ path: join(__dirname, 'office-stand-in.js') });
    trouble.push(url);
    return route.abort();
  });
  await page.exposeFunction('excelRequests', (json: string) => workbook.answer(json));
  await page.addInitScript(
    `window.officeContext = ${JSON.stringify({ displayLanguage, officeTheme: { bodyBackgroundColor } })}`,
  );
  await page.goto(`${origin}/taskpane.html`);
  await page.getByRole('tablist').waitFor();
  const close = async () => {
    await page.close();
    server.closeAllConnections();
    await new Promise((resolve) => server.close(resolve));
  };
  return { page, workbook, trouble, close };
}
