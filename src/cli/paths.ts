import { join } from 'node:path';

/** The package's own folder. This file is two levels below it both as source and inside `dist/node/program.js`. */
const ROOT = join(__dirname, '..', '..');

export const PATHS = {
  dist: join(ROOT, 'dist'),
  manifest: join(ROOT, 'manifest.xml'),
  assets: join(ROOT, 'assets'),
  docs: join(ROOT, 'docs'),
  example: { en: join(ROOT, 'assets', 'valuation.xlsx'), ja: join(ROOT, 'assets', 'valuation-ja.xlsx') },
};
