import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { launchBrowser } from '../support/browser';
import { DIST } from '../support/excel';
import { openExcel, type OpenExcel } from './open-excel';

declare const excel: { call: (name: string, ...ranges: unknown[]) => { answer: Promise<any>; cancel: () => void } };
declare const valuation: (members: number, rates?: number) => ReturnType<typeof excel.call>;
declare const handedOver: () => Promise<void>;
declare const parcels: number[];

/**
 * `valuation` values members who all stay to 60 and are then paid their pay, so at 0% the benefits come to the payroll.
 * `handedOver` resolves when a worker next has the whole of a call, and `parcels` lists the rows in each message.
 */
const IN_PAGE = `
  window.valuation = (members, rates = 1) => excel.call(
    'VALUATION',
    [Array.from({ length: rates }, (_, at) => at / 1e6)],
    [['retirement age', 60], ['benefit base', 'final pay'], ['multiple', 1]],
    [['age', 'withdrawal'], ...Array.from({ length: 40 }, (_, at) => [20 + at, 0])],
    [['age', 'service', 'pay'], ...Array.from({ length: members }, (_, at) => [30 + (at % 348) / 12, (at % 97) / 12, at + 1])],
  );
  window.parcels = [];
  let tell;
  window.handedOver = () => new Promise((resolve) => (tell = resolve));
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (request) {
    post.call(this, request);
    parcels.push(request.parcel.runs.reduce((total, { rows }) => total + rows.length, 0));
    if (request.parcel.last) tell?.();
  };`;
const MILLION = 1_000_000;
/** Enough rates that the valuation outlasts the other calls, but not so many that it is refused. */
const ENDLESS = 100;

function expectValued(block: any[][], members: number) {
  const values = Object.fromEntries(block);
  const payroll = (members * (members + 1)) / 2;
  expect([values.members, values.payroll]).toEqual([members, payroll]);
  expect((values['pv past service'] + values['pv future service']) / payroll).toBeCloseTo(1, 9);
}

/** What office.js tells Excel of a call that threw. */
const error = (failed: string, message: RegExp) => ({ failed, message: expect.stringMatching(message) });

let browser: Browser;
let open: OpenExcel;
const valued = (members: number) => open.page.evaluate((count) => valuation(count).answer, members);

beforeAll(async () => void (browser = await launchBrowser()), 600_000);
afterAll(() => browser?.close());
beforeEach(async () => void (open = await openExcel(browser, IN_PAGE)));
afterEach(() => open.close());

test('a light call starts no worker, even with fewer arguments than the function has', async () => {
  expect(await open.page.evaluate(() => excel.call('ANNUITY_DUE', [[0]], [[10]]).answer)).toEqual([[10]]);
  expect(open.page.workers()).toEqual([]);
});

test('a failed light call reaches Excel as a failure, with its message', async () => {
  const answer = await open.page.evaluate(() => excel.call('ANNUITY_DUE', [[2.5]], [[10]]).answer);
  expect(answer).toEqual(error('#VALUE!', /2\.5%/));
});

test('a million members are sent in small parcels, and all are valued', async () => {
  expectValued(await valued(MILLION), MILLION);
  expect(await open.page.evaluate(() => Math.max(...parcels))).toBeLessThan(10_000);
});

test('smaller calls are answered during a million-member valuation, and cancelling stops it', async () => {
  const ended = open.page.waitForEvent('worker').then((worker) => new Promise((done) => worker.on('close', done)));
  const seen = await open.page.evaluate(
    async ([members, rates]) => {
      const order: string[] = [];
      const noted = (name: string, { answer }: { answer: Promise<any> }) => answer.finally(() => order.push(name));
      const running = valuation(members, rates);
      const stopped = noted('running', running);
      await handedOver();
      const [queued, next] = [valuation(400_000, rates), valuation(400_000)];
      const [dropped, following] = [noted('queued', queued), noted('next', next)];
      const light = await noted('light', excel.call('ANNUITY_DUE', [[0]], [[10]]));
      const small = await noted('small', valuation(500));
      const medium = await noted('medium', valuation(50_000));
      queued.cancel();
      await dropped;
      running.cancel();
      return { light, small, medium, stopped: await stopped, following: await following, order };
    },
    [MILLION, ENDLESS],
  );
  await ended;
  expect(seen.order).toEqual(['light', 'small', 'medium', 'queued', 'running', 'next']);
  expect(seen.light).toEqual([[10]]);
  expectValued(seen.small, 500);
  expectValued(seen.medium, 50_000);
  expect(seen.stopped).toEqual(error('#N/A', /cancelled.*取り消/));
  expectValued(seen.following, 400_000);
});

test('errors cross to the worker and back, each in its own cell of a long result', async () => {
  const result = await open.page.evaluate(() => {
    const terms: unknown[][] = Array.from({ length: 50_000 }, (_, at) => [1 + (at % 100)]);
    terms[1] = [{ type: 'CustomFunctionError', code: '#DIV/0!' }];
    terms[45_000] = ['soon'];
    return excel.call('ANNUITY_DUE', [[0]], terms, null).answer;
  });
  expect(open.page.workers()).toHaveLength(1);
  expect(result[1]).toMatchObject([{ valueType: 'CustomFunctionError', code: '#DIV/0!' }]);
  expect(result[45_000]).toMatchObject([{ code: '#VALUE!', message: expect.stringMatching(/row 45001.*"soon"/) }]);
  const wrong = result.flatMap(([value]: unknown[], at: number) => (value === 1 + (at % 100) ? [] : at));
  expect([result.length, wrong]).toEqual([50_000, [1, 45_000]]);
});

test.each([
  ['throws', 'throw new Error("broken")'],
  ['ends without a word', 'close()'],
])('a worker that %s fails its call, and the next call gets a new one', async (_, fate) => {
  await valued(500);
  await open.page.workers()[0].evaluate(`void (self.postMessage = () => { ${fate}; })`);
  expect(await valued(500)).toEqual(error('#VALUE!', /stopped.*memory.*メモリ/));
  expectValued(await valued(500), 500);
});

describe('when no worker can start, small jobs run and large ones say why not', () => {
  const expectOnlySmall = async (reason: RegExp) => {
    expectValued(await valued(50_000), 50_000);
    expect(await valued(400_000)).toEqual(error('#VALUE!', reason));
  };

  test('the server has gone, until it is back', async () => {
    open.server.instead = (_, response) => response.writeHead(503).end();
    await expectOnlySmall(/server is running.*サーバー/);
    open.server.instead = undefined;
    expectValued(await valued(400_000), 400_000);
  });

  test('the server now has another build', async () => {
    const script = readFileSync(join(DIST, 'functions.js'), 'utf8').replace(/"[\da-f]{20}"/, '"another"');
    open.server.instead = (_, response) => response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(script);
    await expectOnlySmall(/updated.*更新/);
  });

  test('the browser forbids workers', async () => {
    await open.page.evaluate('void (window.Worker = function () { throw new DOMException("", "SecurityError"); })');
    await expectOnlySmall(/does not allow.*SecurityError.*許可/);
  });
});
