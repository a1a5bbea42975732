import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Language } from '../../core/errors';
import { identity, manifestFor } from '../manifest';

const DEVELOPER_KEY = String.raw`HKCU\SOFTWARE\Microsoft\Office\16.0\Wef\Developer`;
const EXCEL_KEY = String.raw`HKLM\SOFTWARE\Microsoft\Windows\CurrentVersion\App Paths\excel.exe`;
const MAC_CONTAINER = 'Library/Containers/com.microsoft.Excel';

/** The computer that the add-in is installed on. */
export class Machine {
  /** @param run Runs a program without a shell, and says whether it succeeded. */
  constructor(
    readonly platform: NodeJS.Platform = process.platform,
    private readonly home = homedir(),
    private readonly run = (program: string, args: readonly string[]): boolean =>
      spawnSync(program, args, { stdio: 'ignore' }).status === 0,
  ) {}

  /** Where the add-in keeps its manifest and its copy of the example. */
  get folder(): string {
    return join(this.home, '.pension-functions');
  }

  /** Whether desktop Excel exists for this system at all. */
  get canRunExcel(): boolean {
    return this.platform === 'win32' || this.platform === 'darwin';
  }

  /** Japanese on a computer that is set to it, and otherwise English. */
  language(locale = Intl.DateTimeFormat().resolvedOptions().locale): Language {
    return /^ja\b/.test(locale) ? 'ja' : 'en';
  }

  hasExcel(): boolean {
    if (this.platform === 'win32')
      return this.run('reg', ['query', EXCEL_KEY]) || this.run('reg', ['query', String.raw`HKCR\Excel.Application`]);
    return this.platform === 'darwin' && this.run('open', ['-Ra', 'Microsoft Excel']);
  }

  /** Sideloads the add-in as served from `url`, where desktop Excel can run, and gives the path of its manifest. */
  install(url: string): string {
    const path = this.manifestPath();
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, manifestFor(url));
    if (
      this.platform === 'win32' &&
      !this.run('reg', ['add', DEVELOPER_KEY, '/v', identity().id, '/t', 'REG_SZ', '/d', path, '/f'])
    ) {
      throw new Error(`Could not write the registry value under ${DEVELOPER_KEY}.`);
    }
    return path;
  }

  /** Undoes `install`, and says whether there was anything to undo. */
  uninstall(): boolean {
    const found = existsSync(this.manifestPath());
    rmSync(this.manifestPath(), { force: true });
    return (
      (this.platform === 'win32' && this.run('reg', ['delete', DEVELOPER_KEY, '/v', identity().id, '/f'])) || found
    );
  }

  open(workbook: string): void {
    if (this.platform === 'win32') this.run('explorer', [workbook]);
    else this.run('open', ['-a', 'Microsoft Excel', workbook]);
  }

  private manifestPath(): string {
    return this.platform === 'darwin'
      ? join(this.home, MAC_CONTAINER, 'Data/Documents/wef', `${identity().id}.manifest.xml`)
      : join(this.folder, 'manifest.xml');
  }
}
