// Brings dist up to date. It is plain JavaScript with no dependencies, because it also runs before they are installed.
//   --install  first install the packages, if they differ from the lock file's
//   --force    build even what has not changed
//   --watch    build again after each change

const { spawnSync } = require('node:child_process');
const { existsSync, lstatSync, mkdirSync, readFileSync, rmSync, watch, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { parseArgs } = require('node:util');
const { CODE, fingerprint, PAGES, ROOT } = require('./fingerprint');

const STAMPS = join(ROOT, 'dist', '.stamps');

/** In order. The first empties dist, and with it the stamps of the others. */
const STEPS = [
  { script: 'build:bundles', inputs: () => fingerprint() + process.version },
  { script: 'build:library', inputs: () => fingerprint() },
  { script: 'build:manual', inputs: () => fingerprint() + fingerprint(PAGES) },
];

function npm(args) {
  return spawnSync(`npm ${args}`, { cwd: ROOT, stdio: 'inherit', shell: true }).status === 0;
}

function readJson(...path) {
  return existsSync(join(ROOT, ...path)) ? JSON.parse(readFileSync(join(ROOT, ...path), 'utf8')) : undefined;
}

function isInstalled() {
  const { '': locked, ...packages } = readJson('package-lock.json').packages;
  const wanted = ({ dependencies, devDependencies }) => JSON.stringify([dependencies, devDependencies]);
  return (
    wanted(locked) === wanted(readJson('package.json')) &&
    Object.entries(packages).every(
      ([folder, { version, optional }]) => optional || readJson(folder, 'package.json')?.version === version,
    )
  );
}

/** A node_modules that is a link belongs to another checkout, and is never installed into. */
function install() {
  const isLinked = lstatSync(join(ROOT, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink();
  return isLinked || isInstalled() || npm('install --include=dev --ignore-scripts --no-audit --no-fund');
}

function build() {
  for (const { script, inputs } of STEPS) {
    const stamp = join(STAMPS, script.replace(':', '-'));
    const current = inputs();
    if (existsSync(stamp) && readFileSync(stamp, 'utf8') === current) continue;
    rmSync(stamp, { force: true });
    if (!npm(`run ${script}`)) return false;
    mkdirSync(STAMPS, { recursive: true });
    writeFileSync(stamp, current);
  }
  return true;
}

/** It watches folders and not files, which editors replace when they save. */
function keepBuilding() {
  let timer;
  const again = () => console.log(`${build() ? 'Up to date' : 'The build failed'}. Watching; Ctrl+C stops.`);
  const soon = () => {
    clearTimeout(timer);
    timer = setTimeout(again, 200);
  };
  for (const folder of ['src', 'docs', 'assets']) watch(join(ROOT, folder), { recursive: true }, soon);
  watch(ROOT, (_, name) => [...CODE, ...PAGES].includes(name) && soon());
  again();
}

const flag = { type: 'boolean' };
const { values } = parseArgs({ options: { install: flag, force: flag, watch: flag } });
if (values.force) rmSync(STAMPS, { recursive: true, force: true });
if (values.install && !install()) process.exitCode = 1;
else if (values.watch) keepBuilding();
else if (!build()) process.exitCode = 1;
