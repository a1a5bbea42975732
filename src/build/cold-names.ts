import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The code that runs for each cell, member, year of age or path. */
const HOT = /^(cells\/[^/]+|core\/(plan\/(engine|formula)|life|interest|insurance|dates|risk)\/.+|core\/[^/]+)\.ts$/;
const COMMENTS_AND_STRINGS = /\/\*[^]*?\*\/|\/\/.*|'.*?'/g;

/** Tells whether a property's name is one that the hot code never mentions. */
export function coldNames(): (name: string) => boolean {
  const root = join(__dirname, '..');
  const hot = new Set(
    readdirSync(root, { recursive: true, encoding: 'utf8' })
      .filter((path) => HOT.test(path.replaceAll('\\', '/')))
      .flatMap((path) => readFileSync(join(root, path), 'utf8').replace(COMMENTS_AND_STRINGS, '').match(/\w+/g) ?? []),
  );
  return (name) => !hot.has(name);
}
