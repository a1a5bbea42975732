require('tsx/cjs');
const { execFileSync } = require('node:child_process');
const { readdirSync, readFileSync, rmSync } = require('node:fs');
const { join } = require('node:path');
const { transformSync } = require('esbuild');
const MinimizerPlugin = require('minimizer-webpack-plugin');
const { BannerPlugin, Compilation, sources } = require('webpack');
const { coldNames } = require('./src/build/cold-names.ts');
const { deferMessages } = require('./src/build/defer-messages.ts');
const { stampSources } = require('./src/build/fingerprint.js');
const { mathsFiles } = require('./src/build/maths-files.ts');
const { metadata } = require('./src/build/metadata.ts');
const { notices } = require('./src/build/notices.ts');
const { pack } = require('./src/build/pack.ts');
const { stripHelp } = require('./src/build/strip-help.ts');
const { terseSyntax } = require('./src/build/terse-syntax.ts');
const { catalogue } = require('./src/functions/catalogue.ts');
const { dependencies } = require('./package.json');

const dist = join(__dirname, 'dist');
rmSync(dist, { recursive: true, force: true });
stampSources(dist);

const copies = (folder, pattern, to = '') =>
  readdirSync(join(__dirname, folder))
    .filter((name) => pattern.test(name))
    .map((name) => [to + name, readFileSync(join(__dirname, folder, name))]);

/** A plugin that adds the [name, content] pairs from `make`, and the licences of what was bundled. */
const emit = (script, make) => ({
  apply: (compiler) =>
    compiler.hooks.thisCompilation.tap('emit', (compilation) =>
      compilation.hooks.processAssets.tapPromise(
        { name: 'emit', stage: Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE },
        async () => {
          const bundled = [...compilation.modules]
            .flatMap((module) => module.modules ?? module)
            .map((module) => module.resource ?? '');
          for (const [name, content] of [...(await make()), [`${script}.licences.txt`, notices(bundled)]]) {
            compilation.emitAsset(name, new sources.RawSource(content));
          }
        },
      ),
    ),
});

/** A plugin that packs the text in the minified functions.js, and moves unpack.js into it. A debug build is left as it is. */
const packText = {
  apply: (compiler) =>
    compiler.options.mode === 'production' &&
    compiler.hooks.thisCompilation.tap('packText', (compilation) =>
      compilation.hooks.processAssets.tapPromise(
        { name: 'packText', stage: Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_INLINE },
        async (assets) => {
          const [script, unpacker] = ['functions.js', 'unpack.js'].map((name) => assets[name].source().toString());
          compilation.deleteAsset('unpack.js');
          // esbuild gives the shortest names to the variables that are used most.
          const options = { minify: true, target: 'es2020', charset: 'utf8', legalComments: 'inline' };
          const { code } = transformSync(await pack(script, unpacker, coldNames()), options);
          compilation.updateAsset('functions.js', new sources.RawSource(code));
        },
      ),
    ),
};

/** A plugin that runs the built command once, for it to save its bytecode. */
const saveBytecode = {
  apply: (compiler) =>
    compiler.hooks.afterEmit.tap('saveBytecode', () => {
      const env = { ...process.env, PENSION_SAVE_BYTECODE: '1' };
      execFileSync(process.execPath, [join(dist, 'node', 'cli.js'), '--help'], { env });
    }),
};

const bundle = (name, entry, { files = () => [], transformers = {}, rules = [], plugins = [], ...rest }) => ({
  name,
  mode: 'production',
  target: ['web', 'es2020'],
  context: __dirname,
  entry: typeof entry === 'string' ? { [name]: entry } : entry,
  output: { path: dist },
  resolve: { extensions: ['.ts', '.js'] },
  module: {
    rules: [
      {
        test: /\.ts$/,
        loader: 'ts-loader',
        options: {
          instance: name,
          transpileOnly: true,
          compilerOptions: { module: 'ES2020', sourceMap: process.argv.includes('--devtool') },
          getCustomTransformers: () => transformers,
        },
      },
      ...rules,
    ],
  },
  performance: false,
  stats: 'errors-warnings',
  plugins: [...plugins, emit(name, files)],
  ...rest,
});

module.exports = [
  bundle(
    'functions',
    {
      functions: './src/functions/register.ts',
      unpack: { import: './src/build/unpack.ts', library: { type: 'var', name: 'unpack', export: 'unpack' } },
    },
    {
      transformers: { before: [stripHelp, deferMessages], after: [terseSyntax] },
      rules: [{ test: /decimal\.mjs$/, loader: require.resolve('./src/build/trim-decimal.ts') }],
      plugins: [packText],
      // A function that is moved inside its one caller is made anew on each call, and loses its compiled code.
      optimization: {
        minimizer: [new MinimizerPlugin({ terserOptions: { compress: { passes: 2, reduce_funcs: false } } })],
      },
      performance: { hints: 'error', maxAssetSize: 450_000, maxEntrypointSize: 450_000 },
      files: async () => [
        ['functions.json', await metadata(catalogue, 'en')],
        ['functions.ja.json', await metadata(catalogue, 'ja')],
      ],
    },
  ),
  bundle('taskpane', './src/taskpane/main.ts', {
    files: () => [
      ...copies('src/taskpane', /\.(html|css)$/),
      ...copies('assets', /^icon-.*\.png$/, 'assets/'),
      ...mathsFiles(),
    ],
    // Far quicker than the default, and the pane has no limit on its size to meet.
    optimization: { minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.esbuildMinify })] },
  }),
  bundle('manual', './src/manual/main.ts', {}),
  // The command, with the spreadsheet engine inside it.
  bundle(
    'node/cli',
    { 'node/cli': './src/cli/launch.ts', 'node/program': './src/cli/main.ts' },
    {
      target: 'node20',
      externals: Object.keys(dependencies).map((name) => ({ [name]: `commonjs ${name}` })),
      optimization: {
        minimizer: [new MinimizerPlugin({ test: /program\.js$/, minify: MinimizerPlugin.esbuildMinify })],
      },
      plugins: [new BannerPlugin({ banner: '#!/usr/bin/env node', raw: true, test: /cli\.js$/ }), saveBytecode],
    },
  ),
];
