import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { metadata } from '../../src/build/metadata';
import { loadAddIn } from '../../src/engine/add-in';
import { catalogue, NAMESPACE } from '../../src/functions/catalogue';
import { parseXml } from '../../src/workbook/xml';
import { DIST, microsoftRuntime, ROOT } from '../support/excel';

const built = (name: string) => readFileSync(join(DIST, name), 'utf8');
const NAMES = catalogue.map(({ name }) => name);

describe("in Microsoft's runtime", () => {
  const runtime = microsoftRuntime();
  loadAddIn(DIST, runtime);
  const { mappings } = runtime._association;

  test('every function registers', () => {
    expect(Object.keys(mappings).sort()).toEqual([...NAMES].sort());
  });

  test('values and errors are what the runtime expects', () => {
    const run = mappings.ANNUITY_DUE.func ?? mappings.ANNUITY_DUE;
    expect(run([[0]], [[10]])).toEqual([[10]]);
    let error: any;
    try {
      run([[2.5]], [[10]]);
    } catch (thrown) {
      error = thrown;
    }
    expect(error).toBeInstanceOf(runtime.Error);
    expect([error.code, error.message]).toEqual([runtime.ErrorCode.invalidValue, expect.stringContaining('2.5%')]);
  });
});

test('the bundle needs nothing but the CustomFunctions global', () => {
  const registered: Record<string, any> = {};
  runInNewContext(built('functions.js'), {
    CustomFunctions: { associate: (id: string, run: unknown) => (registered[id] = run) },
  });
  expect(registered.ROUND_TO([[1.005]], [[0.01]])[0][0]).toBe(1.01);
});

describe('metadata', () => {
  test.each(['functions.json', 'functions.ja.json'])(
    '%s passes ranges and errors through, with help for everything',
    (file) => {
      const { functions, ...flags } = JSON.parse(built(file));
      const language = file.includes('.ja.') ? 'ja' : 'en';
      expect(flags).toEqual({ allowErrorForDataTypeAny: true });
      expect(functions).toMatchObject(
        catalogue.map(({ name, help, args }) => ({
          id: name,
          name,
          description: help[language],
          options: { cancelable: true },
          result: { dimensionality: 'matrix' },
          parameters: args.map((argument) => ({
            name: argument.name[language],
            description: argument.help[language],
            type: 'any',
            dimensionality: 'matrix',
            ...(argument.optional && { optional: true }),
          })),
        })),
      );
    },
  );

  test('the build fails on missing help or a repeated name', async () => {
    const [entry] = catalogue;
    const [first, ...rest] = entry.args;
    await expect(metadata([{ ...entry, help: { ...entry.help, ja: '' } }], 'en')).rejects.toThrow(/"ja" help/);
    await expect(
      metadata([{ ...entry, args: [{ ...first, help: { ...first.help, en: ' ' } }, ...rest] }], 'en'),
    ).rejects.toThrow(/"en" help/);
    await expect(metadata([entry, entry], 'en')).rejects.toThrow(/Two functions/);
  });
});

describe('the manifest', () => {
  const text = readFileSync(join(ROOT, 'manifest.xml'), 'utf8');
  const all = (pattern: RegExp) => [...new Set([...text.matchAll(pattern)].map(([, found]) => found))].sort();

  test('uses exactly the resources it defines, by ids of at most 32 characters', () => {
    expect(all(/resid="([^"]*)"/g)).toEqual(all(/<bt:\w+ id="([^"]{1,32})"/g));
  });

  test('points only at built files', () => {
    const urls = all(/Value="(http[^"]*)"/g);
    expect(urls).toContain('https://localhost:3443/functions.ja.json');
    expect(urls.filter((url) => !existsSync(join(DIST, url.replace('https://localhost:3443/', ''))))).toEqual([]);
  });

  test("has the namespace, a shared runtime and the package's version", () => {
    const app = parseXml(text).first('OfficeApp')!;
    const strings = app.all('VersionOverrides', 'Resources', 'ShortStrings', 'String');
    expect(strings.find((string) => string.attribute('id') === 'Namespace')!.attribute('DefaultValue')).toBe(NAMESPACE);
    expect(app.first('VersionOverrides', 'Hosts', 'Host', 'Runtimes', 'Runtime')!.attribute('lifetime')).toBe('long');
    expect(app.first('Version')!.text).toBe(
      `${JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version}.0`,
    );
  });
});
