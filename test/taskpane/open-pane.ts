import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Locator, Page } from 'playwright-core';
import { openExcel } from '../worker/open-excel';
import { objectModel } from './host/objects';
import { RequestHandler } from './host/requests';
import { Workbook } from './host/workbook';

export interface Settings {
  readonly locale?: string;
  readonly dark?: boolean;
}

/** The built pane at 320 px, on the real office.js, above a stand-in for Excel for Windows with an empty workbook. */
export class Pane {
  readonly workbook = new Workbook();
  readonly excel = new RequestHandler(objectModel(this.workbook));

  private constructor(
    readonly page: Page,
    private readonly stop: () => Promise<void>,
  ) {}

  static async open(browser: Browser, { locale = 'en-US', dark = false }: Settings = {}): Promise<Pane> {
    const { page, close } = await openExcel(
      browser,
      `window.hostSettings = ${JSON.stringify({ locale, background: dark ? 0x262626 : 0xffffff })}`,
      readFileSync(join(__dirname, 'host', 'in-page.js'), 'utf8'),
    );
    const pane = new Pane(page, close);
    page.setDefaultTimeout(Number(process.env.PANE_PATIENCE ?? 120_000));
    pane.workbook.onSelect = () => page.evaluate('window.selectionChanged?.()').catch(() => undefined);
    await page.exposeFunction('askWorkbook', (body: string) => pane.excel.answer(body));
    await page.setViewportSize({ width: 320, height: 720 });
    await page.getByRole('tablist').waitFor();
    return pane;
  }

  /** The view that is in front. */
  get view(): Locator {
    return this.page.getByRole('tabpanel');
  }

  tab(name: string): Promise<void> {
    return this.page.getByRole('tab', { name }).click();
  }

  press(name: string | RegExp): Promise<void> {
    return this.view.getByRole('button', { name }).first().click();
  }

  box(label: string | RegExp): Locator {
    return this.view.getByLabel(label, { exact: true });
  }

  /** Types or chooses the answer under each label. */
  async answer(answers: Record<string, string>): Promise<void> {
    for (const [label, text] of Object.entries(answers)) {
      const box = this.box(label);
      if (await box.evaluate((element) => element.tagName === 'SELECT')) await box.selectOption({ label: text });
      else await box.fill(text);
    }
  }

  /** Waits for a message that screen readers announce, and gives all of it. */
  told(text: string | RegExp): Promise<string> {
    return this.view.getByRole('status').filter({ hasText: text }).first().innerText();
  }

  upload(name: string, content: string | Buffer): Promise<void> {
    return this.view
      .locator('input[type=file]')
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  }

  /** Gives the page's errors, its breaches of the security policy, and what it asked for that the stand-in lacks. */
  async close(): Promise<string[]> {
    const trouble = await this.page.evaluate<string[]>('window.trouble');
    await this.stop();
    return [...trouble, ...this.excel.gaps];
  }
}
