import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PERMISSIVE = /^(MIT|ISC|Apache-2\.0|0BSD|BSD-[23]-Clause)$/;

function notice(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Record<
    string,
    string
  >;
  if (!PERMISSIVE.test(license)) throw new Error(`${name} is under ${license}, which may not be bundled.`);
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}\n`;
}

/** The licences of the packages that `files` came from. It throws on any that is not permissive. */
export function notices(files: Iterable<string>): string {
  const folders = new Set(
    [...files].flatMap(
      (file) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+(?=[\\/].*\.[cm]?js$)/.exec(file)?.[0] ?? [],
    ),
  );
  const packages = [...folders].filter((folder) => existsSync(join(folder, 'package.json'))).sort();
  return packages.map(notice).join(`\n${'-'.repeat(80)}\n\n`);
}
