const { createHash } = require('node:crypto');
const { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const ROOT = join(__dirname, '..', '..');

/** What the bundles and the library are made from, and what else the manual is. */
const CODE = ['src', 'manifest.xml', 'package.json', 'package-lock.json', 'tsconfig.json', 'webpack.config.js'];
const ICONS = readdirSync(join(ROOT, 'assets')).flatMap((name) => (name.endsWith('.png') ? `assets/${name}` : []));
const PAGES = ['docs', 'assets', ...readdirSync(ROOT).filter((name) => name.endsWith('.md'))];

function filesAt(path) {
  if (!existsSync(join(ROOT, path))) return [];
  if (!statSync(join(ROOT, path)).isDirectory()) return [path];
  return readdirSync(join(ROOT, path))
    .filter((name) => !name.startsWith('.'))
    .sort()
    .flatMap((name) => filesAt(`${path}/${name}`));
}

/** A hash of names and contents. Dates would not do: a checkout changes them, and a deleted file has none. */
function fingerprint(paths = [...CODE, ...ICONS]) {
  const hash = createHash('sha256');
  for (const path of paths.flatMap(filesAt)) hash.update(`${path}\0`).update(readFileSync(join(ROOT, path)));
  return hash.digest('hex');
}

/** Records, in a `dist` that has just been emptied, the code that it is about to be built from. */
function stampSources(dist) {
  mkdirSync(join(dist, '.stamps'), { recursive: true });
  writeFileSync(join(dist, '.stamps', 'sources'), fingerprint());
}

/** Throws if `dist` was built from other code than today's. */
function checkFresh(dist) {
  const stamp = join(dist, '.stamps', 'sources');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint()) return;
  throw new Error('dist is missing, or was built from other sources. Run "npm run build", or test with "npm test".');
}

module.exports = { checkFresh, CODE, fingerprint, PAGES, ROOT, stampSources };
