import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { request, type Server } from 'node:https';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { identity } from '../../src/cli/manifest';
import { listen } from '../../src/cli/server';
import { certificate } from '../../src/cli/setup/certificate';
import { setupCommands } from '../../src/cli/setup/commands';
import { Machine } from '../../src/cli/setup/machine';
import { DIST } from '../support/excel';
import { scratchFolder } from '../support/scratch';

const root = scratchFolder();
const log = jest.spyOn(console, 'log').mockImplementation();
const { id } = identity();

/** A computer whose programs are recorded and not run. */
function computer(platform: NodeJS.Platform, hasExcel = true, locale = 'en-GB') {
  const [home, ran] = [join(root, platform), [] as string[]];
  const machine = new Machine(
    platform,
    home,
    (program, args) => ran.push([program, ...args].join(' ')) > 0 && hasExcel,
  );
  const language = machine.language(locale);
  machine.language = () => language;
  return { home, ran, machine, commands: setupCommands(machine, async () => void ran.push('serve')) };
}

test('on Windows, start serves, writes one registry value and opens a copy of the example', async () => {
  const { ran, machine, commands } = computer('win32');
  const [manifest, copy] = ['manifest.xml', 'valuation.xlsx'].map((name) => join(machine.folder, name));
  const key = String.raw`HKCU\SOFTWARE\Microsoft\Office\16.0\Wef\Developer`;
  await commands.start.run([], { port: '4000' });
  expect(ran.slice(1)).toEqual(['serve', `reg add ${key} /v ${id} /t REG_SZ /d ${manifest} /f`, `explorer ${copy}`]);
  expect(readFileSync(manifest, 'utf8')).toContain('https://localhost:4000/functions.js');

  writeFileSync(copy, 'my work');
  await commands.start.run([], {});
  await commands.uninstall.run([], {});
  expect([ran.at(-1), existsSync(manifest), readFileSync(copy, 'utf8')]).toEqual([
    `reg delete ${key} /v ${id} /f`,
    false,
    'my work',
  ]);
});

test('on a Japanese computer, start opens the Japanese example', async () => {
  const { ran, machine, commands } = computer('darwin', true, 'ja-JP');
  await commands.start.run([], {});
  const copy = join(machine.folder, 'valuation-ja.xlsx');
  expect(ran.at(-1)).toBe(`open -a Microsoft Excel ${copy}`);
  expect(readFileSync(copy).equals(readFileSync(join(DIST, '..', 'assets', 'valuation-ja.xlsx')))).toBe(true);
});

test('on a Mac, install copies one file and uninstall removes it', async () => {
  const { home, commands } = computer('darwin');
  const manifest = join(home, 'Library/Containers/com.microsoft.Excel/Data/Documents/wef', `${id}.manifest.xml`);
  await commands.install.run([], { url: 'https://intranet.example.com/a&b' });
  expect(readFileSync(manifest, 'utf8')).toContain('https://intranet.example.com/a&amp;b/taskpane.html');
  await commands.uninstall.run([], {});
  expect(existsSync(manifest)).toBe(false);
});

test('with no Excel, start prints the valuation and the steps for the web, and changes nothing', async () => {
  const { home, ran, commands } = computer('linux', false);
  log.mockClear();
  expect(await commands.start.run([], {})).toBe(0);
  expect(log.mock.calls.join('\n')).toMatch(/pv past service +[\d,]{9}[^]*Upload My Add-in/);
  expect([ran, existsSync(home)]).toEqual([[], false]);
});

describe('the server', () => {
  const { machine } = computer('freebsd');
  let server: Server;
  beforeAll(async () => {
    server = await listen(DIST, 0, await certificate(machine, false));
  });
  afterAll(() => void server.close());

  const ask = (path: string, method = 'GET') =>
    new Promise<any>((resolve, reject) => {
      const { address: host, port } = server.address() as AddressInfo;
      const ca = readFileSync(join(machine.folder, 'ca.crt'));
      request({ host, port, path, method, ca, servername: 'localhost', agent: false }, (response) =>
        resolve(response.resume()),
      )
        .on('error', reject)
        .end();
    });

  test('binds loopback, and sends the built files with the CORS header', async () => {
    expect(server.address()).toMatchObject({ address: '127.0.0.1' });
    const { statusCode, headers } = await ask('/functions.json?_host_Info=Excel');
    expect([statusCode, headers['access-control-allow-origin'], headers['content-type']]).toEqual([
      200,
      '*',
      'application/json; charset=utf-8',
    ]);
  });

  test('serves nothing else', async () => {
    for (const path of ['/../package.json', '/%2e%2e/package.json', '/node/cli.js', '/assets/'])
      expect((await ask(path)).statusCode).toBe(404);
    expect((await ask('/functions.js', 'POST')).statusCode).toBe(405);
  });

  test('says when its port is taken', async () => {
    await expect(listen(DIST, (server.address() as AddressInfo).port, {})).rejects.toThrow(/in use/);
  });
});
