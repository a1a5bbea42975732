import { readFileSync } from 'node:fs';
import { tour } from './tour';
import { withPane } from './with-pane';

const open = withPane();

test.each([
  ['en-US', 'light'],
  ['ja-JP', 'dark'],
])(
  'in %s and the %s theme, every view passes axe and fits 320 px',
  async (locale, theme) => {
    const pane = await open({ locale, dark: theme === 'dark' });
    const { page } = pane;
    expect(await page.evaluate('[document.documentElement.lang, document.documentElement.dataset.theme]')).toEqual([
      locale.slice(0, 2),
      theme,
    ]);
    await page.evaluate(readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
    const faults: string[] = [];
    await tour(pane, async (name) => {
      const found = await page.evaluate<string[]>(
        'axe.run().then(({ violations }) => violations.map(({ id, nodes }) => id + nodes[0].html))',
      );
      faults.push(...found.map((fault) => `${name}: ${fault}`));
      if ((await page.evaluate<number>('document.documentElement.scrollWidth')) > 320)
        faults.push(`${name} is too wide`);
    });
    expect(faults).toEqual([]);
    expect(await page.evaluate('[...document.fonts].some(({ status }) => status === "loaded")')).toBe(true);
  },
  400_000,
);

test('arrow keys move between the tabs', async () => {
  const pane = await open();
  for (const key of ['Tab', 'ArrowLeft']) await pane.page.keyboard.press(key);
  await pane.view.getByRole('button', { name: 'Check this Excel' }).waitFor();
  expect(await pane.page.getByRole('tab', { selected: true }).textContent()).toBe('More');
});

test("the content security policy stops a request to another origin before it is made, and allows office.js's frame", async () => {
  const { page } = await open();
  const elsewhere = page.url().replace('127.0.0.1', 'localhost');
  expect(
    await page.evaluate(
      (url) =>
        fetch(url).then(
          () => 'sent',
          () => 'stopped',
        ),
      elsewhere,
    ),
  ).toBe('stopped');
  // The harness answers for Microsoft's address from the npm package.
  const own = 'https://appsforoffice.microsoft.com/lib/1/hosted/agaveerrorux/index.html';
  const frame = (src: string) =>
    page.evaluate(
      (src) =>
        new Promise((onload) =>
          document.body.append(Object.assign(document.createElement('iframe'), { src, onload })),
        ).then(() => 0),
      src,
    );
  await frame(own);
  await frame(elsewhere);
  expect(page.frames().map((opened) => opened.url())).toContain(own);
  const breaches = await page.evaluate<string[]>('window.trouble.splice(0)');
  expect(breaches.map((breach) => breach.split(' ')[0])).toEqual(['connect-src', 'frame-src']);
});

test("a cell's long calculation shows its progress, which goes when it ends", async () => {
  const { page } = await open();
  const shares = await page.evaluate<number[]>(`(async () => {
    const seen = new Set();
    const watch = () => seen.add(Number(document.querySelector('header [role=progressbar]')?.getAttribute('aria-valuenow') ?? 0));
    new MutationObserver(watch).observe(document.querySelector('header'), { subtree: true, childList: true, attributes: true });
    // The pane waits a moment before it shows any work, and a fast computer might be done by then.
    const wait = setTimeout;
    window.setTimeout = (job, delay, ...rest) => wait(job, delay === 400 ? 0 : delay, ...rest);
    const members = Array.from({ length: 20000 }, (_, at) => [20 + (at % 480) / 12, 0, 100 + at]);
    const basis = [['age', 'withdrawal'], ...Array.from({ length: 41 }, (_, at) => [20 + at, 0.05])];
    await pensionFunctions.get('VALUATION')([[0.02]], [['retirement age', 60], ['amount', 'pay * service']], basis, [['age', 'service', 'pay'], ...members], {});
    return [...seen];
  })()`);
  expect(shares.filter((share) => share > 0 && share < 100).length).toBeGreaterThan(1);
  expect(await page.getByRole('progressbar').count()).toBe(0);
});
