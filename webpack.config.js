require('tsx/cjs');
const { readdirSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { BannerPlugin, Compilation, sources } = require('webpack');
const { metadata } = require('./src/build/metadata.ts');
const { notices } = require('./src/build/notices.ts');
const { catalogue } = require('./src/functions/catalogue.ts');
const { dependencies } = require('./package.json');

const read = (...path) => readFileSync(join(__dirname, ...path));
const copies = (folder, pattern, to = '') =>
  readdirSync(join(__dirname, folder))
    .filter((name) => pattern.test(name))
    .map((name) => [to + name, read(folder, name)]);

/** A plugin that adds the [name, content] pairs from `make`, and the licences of what was bundled. */
const emit = (make = () => []) => ({
  apply: (compiler) =>
    compiler.hooks.thisCompilation.tap('emit', (compilation) =>
      compilation.hooks.processAssets.tapPromise(
        { name: 'emit', stage: Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE },
        async () => {
          const bundled = [...compilation.modules]
            .flatMap((module) => module.modules ?? module)
            .map((module) => module.resource ?? '');
          for (const [name, content] of [...(await make()), ['licences.txt', notices(bundled)]]) {
            compilation.emitAsset(name, new sources.RawSource(content));
          }
        },
      ),
    ),
});

const shared = {
  mode: 'production',
  context: __dirname,
  resolve: { extensions: ['.ts', '.js'] },
  module: {
    rules: [
      { test: /\.ts$/, loader: 'ts-loader', options: { transpileOnly: true, compilerOptions: { module: 'ES2020' } } },
    ],
  },
  stats: 'errors-warnings',
};

/** What Excel loads. */
const addIn = {
  ...shared,
  target: ['web', 'es2020'],
  entry: { functions: './src/functions/register.ts', taskpane: './src/taskpane/main.ts' },
  output: { path: join(__dirname, 'dist'), clean: { keep: /^node\b/ } },
  performance: {
    hints: 'error',
    maxAssetSize: 300_000,
    maxEntrypointSize: 300_000,
    assetFilter: (name) => name === 'functions.js',
  },
  plugins: [
    emit(async () => [
      ['functions.json', await metadata(catalogue, 'en')],
      ['functions.ja.json', await metadata(catalogue, 'ja')],
      ...copies('src/taskpane', /\.(html|css)$/),
      ...copies('assets', /^icon-.*\.png$/, 'assets/'),
    ]),
  ],
};

/** The command, with the spreadsheet engine inside it. */
const command = {
  ...shared,
  target: 'node20',
  entry: { cli: './src/cli/main.ts' },
  output: { path: join(__dirname, 'dist/node'), clean: { keep: /^core\b/ } },
  externals: Object.keys(dependencies).map((name) => ({ [name]: `commonjs ${name}` })),
  optimization: { minimize: false },
  plugins: [new BannerPlugin({ banner: '#!/usr/bin/env node', raw: true, entryOnly: true }), emit()],
};

module.exports = [addIn, command];
