import type { Browser } from 'playwright-core';
import { launchBrowser } from '../support/browser';
import { Pane, type Settings } from './open-pane';

/** Gives a file's tests a way to open the pane. A test fails if its pane met any trouble. */
export function withPane(): (settings?: Settings) => Promise<Pane> {
  let browser: Browser;
  const opened: Pane[] = [];
  beforeAll(async () => {
    browser = await launchBrowser();
  }, 900_000);
  afterAll(() => browser?.close());
  afterEach(async () => {
    for (const pane of opened.splice(0)) expect(await pane.close()).toEqual([]);
  });
  return async (settings) => opened[opened.push(await Pane.open(browser, settings)) - 1];
}
