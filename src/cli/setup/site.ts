import { copyFileSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Command, textFlag } from '../command';
import { identity, manifestFor } from '../manifest';
import { PATHS } from '../paths';
import { builtFiles, publishedFile } from '../server';
import { sitePage } from './site-page';

/** The address of a folder on a web server, ending with a slash. */
export function siteUrl(given: string | undefined): string {
  const url = given !== undefined && URL.canParse(given) ? new URL(given) : undefined;
  if (url?.protocol !== 'https:' || url.search || url.hash || url.username) {
    throw new Error('--url takes the https:// address of a folder, such as https://intranet.example.com/pension/');
  }
  return url.origin + url.pathname.replace(/\/?$/, '/');
}

export const site: Command = {
  usage: '--url https://… [--out FOLDER]',
  summary: "Write the add-in as a static folder for a firm's own web server, with installation steps and the manual.",
  operands: 0,
  flags: { url: 'string', out: 'string' },
  run(_, flags) {
    const url = siteUrl(textFlag(flags, 'url'));
    const out = textFlag(flags, 'out') ?? 'pension-functions-site';
    if (existsSync(out) && readdirSync(out).length > 0 && !existsSync(join(out, 'functions.ja.json'))) {
      throw new Error(`"${out}" already holds other files. Give an empty or new folder with --out.`);
    }
    const workbooks = readdirSync(PATHS.assets).filter((name) => name.endsWith('.xlsx'));
    mkdirSync(join(out, 'assets'), { recursive: true });
    for (const name of builtFiles(PATHS.dist)) {
      mkdirSync(dirname(join(out, name)), { recursive: true });
      writeFileSync(join(out, name), publishedFile(PATHS.dist, name, url));
    }
    for (const name of workbooks) copyFileSync(join(PATHS.assets, name), join(out, 'assets', name));
    writeFileSync(join(out, 'manifest.xml'), manifestFor(url));
    writeFileSync(join(out, 'index.html'), sitePage(identity().id));
    console.log(`Wrote ${out}. Publish it at ${url} and send colleagues that link.`);
    console.log('The server must send "Access-Control-Allow-Origin: *" with functions.json and functions.ja.json.');
    return 0;
  },
};
