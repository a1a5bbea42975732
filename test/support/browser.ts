import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const USUAL = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  String.raw`C:\Program Files\Google\Chrome\Application\chrome.exe`,
  String.raw`C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe`,
];

function found(): string | undefined {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [process.env.CHROMIUM ?? '', ...onPath, ...USUAL, chromium.executablePath()].find((path) => existsSync(path));
}

/** Debian's package when running as root where there is apt; otherwise Playwright's own download. */
function install(): void {
  const run = (program: string, ...args: string[]) => spawnSync(program, args, { stdio: 'inherit' }).status === 0;
  if (process.getuid?.() === 0 && run('apt-get', 'update', '-qq') && run('apt-get', 'install', '-y', '-qq', 'chromium'))
    return;
  run(process.execPath, join(dirname(require.resolve('playwright-core')), 'cli.js'), 'install', 'chromium');
}

/** A Chromium from this machine, installed first if there is none. It throws rather than let the tests be skipped. */
export function launchBrowser(): Promise<Browser> {
  if (!found()) install();
  const executablePath = found();
  if (!executablePath)
    throw new Error('No Chromium, Chrome or Edge was found or could be installed. Set CHROMIUM to the path of one.');
  return chromium.launch({
    executablePath,
    args: ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'],
  });
}
