import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compileFunction, runInNewContext } from 'node:vm';
import Decimal from 'decimal.js';
import ts from 'typescript';
import { pack } from '../../src/build/pack';
import { terseSyntax } from '../../src/build/terse-syntax';
import trimDecimal from '../../src/build/trim-decimal';
import { unpack } from '../../src/build/unpack';
import { catalogue } from '../../src/functions/catalogue';
import { spill } from '../support/call';
import { addIn, DIST, ROOT } from '../support/excel';

const SCRIPT = readFileSync(join(DIST, 'functions.js'), 'utf8');
const sources = (folders: string[]) =>
  folders
    .map((folder) => join(ROOT, 'src', folder))
    .flatMap((root) => readdirSync(root, { recursive: true, encoding: 'utf8' }).map((path) => join(root, path)))
    .filter((path) => path.endsWith('.ts'));

const tableIn = (path: string) => Object.values(jest.requireActual<object>(path))[0];

describe('the built script', () => {
  test('holds every message as the source has it', () => {
    const [, atOnce, count, onUse] = /\("([^"]*)",(\d+),"([^"]*)"\)\);\s*$/.exec(SCRIPT)!;
    const built = unpack(atOnce, Number(count), onUse).map((constant) => JSON.stringify(constant));
    const files = sources(['core', 'cells']).filter((path) =>
      /messages.*[\\/](en|ja)\.ts$/.test(path.slice(ROOT.length)),
    );
    expect(files.map(dirname)).toContain(join(ROOT, 'src', 'core', 'messages'));
    const isIntact = (path: string) => built.includes(JSON.stringify(tableIn(path)));
    expect(files.filter((path) => !isIntact(path))).toEqual([]);
  });

  test('refuses in the words of the source', () => {
    const said = (cells: any[][]) => cells.map((row) => row.map((cell) => cell?.message ?? cell));
    for (const { name, run } of addIn().functions) {
      const { args } = catalogue.find((entry) => entry.name === name)!;
      for (const cell of ['junk', -1, 0.5]) {
        const ranges = args.map(({ optional }) => (optional ? null : [[cell]]));
        expect([name, said(run(...ranges))]).toEqual([name, said(spill(name, ...ranges))]);
      }
    }
  });

  test('unpacks the messages only when one is read', () => {
    const registered: Record<string, any> = {};
    const parse = jest.fn(JSON.parse);
    const host = { associate: (id: string, run: unknown) => (registered[id] = run), Error };
    compileFunction(SCRIPT, ['CustomFunctions', 'Worker', 'JSON'])(host, undefined, {
      parse,
      stringify: JSON.stringify,
    });
    expect(registered.ANNUITY_DUE([[0]], [[1], [2]])).toEqual([[1], [2]]);
    expect(parse).toHaveBeenCalledTimes(1);
    registered.ANNUITY_DUE([[0], [2.5]], [[10]]);
    expect(parse).toHaveBeenCalledTimes(2);
  });

  test('makes no code from text', () => {
    const registered = new Set();
    const CustomFunctions = { associate: (id: string) => registered.add(id) };
    runInNewContext(SCRIPT, { CustomFunctions }, { contextCodeGeneration: { strings: false, wasm: false } });
    expect(registered.size).toBe(catalogue.length);
  });
});

test.each([
  'let a={longPropertyName:1},{longPropertyName:b}=a;a.longPropertyName++;return[a,b,a?.longPropertyName,a.b?.longPropertyName]',
  'let f=a=>{switch(a){case"a string of some length":return"a string of some length"in{"a string of some length":1}}};return f("a string of some length")',
  'let f=()=>["a table that is made anew","each time"];f().pop();return f()',
  'let a=[];for(let i=0;i<2;i++)a.push(["a table that is made anew","each time"]);return a[0]===a[1]',
  'return[[1e999,-0,,"beyond what JSON can carry"],[-.5,1e-7,!0,!1,"within what JSON can carry \\ud800 年金"]]',
  'return["12345678901234","1234567890","12345678901234","1234567890","1234567890","1234567890",void 0]',
  'let a={b:"a sentence that is long enough to be a message",c:"and another that is just as long as that",d:"and a third, of much the same length"};return[Object.keys(a),"c"in a,{...a}]',
  'class A{someLongMethodName(){return this.someLongGetterName}get someLongGetterName(){return 2}}return[new A().someLongMethodName(),new A().someLongMethodName(),new A().someLongGetterName,new A().someLongGetterName]',
  'let a={Number:1,String:2},{Number:b}=a;return[a.Number,a.String,b,Number("1"),Number("2"),Number("3"),Number.isNaN(1),Number.isNaN(NaN),Number.isNaN(2),Math.max(1,2),Math.max(3,4),Math.max(),void 0,void 0,void 0,void 0,void 0,a.c===void 0]',
  'let a={"some.code":"a message that is long enough to pack","other.code":"and another, as long as that one"},b={"other.code":"二つ目のメッセージです。","some.code":"一つ目のメッセージです。"};return[a["some.code"],b["other.code"],Object.entries(b)]',
])('packing changes nothing in %s', async (script) => {
  const packed = await pack(script, 'var unpack=given', () => true);
  expect(compileFunction(`return ${packed}`, ['given'])(unpack)).toEqual(compileFunction(script)());
});

test.each([
  'const a = f(2); function f(x, y = g(x)) { return x + y; } function g(x) { const z = x * x; return z; } return a;',
  'const a = f(1, 2); function f() { return arguments.length; } function* g() { yield 1; } function h() { return this; } return [a, [...g()], h.call(3) + 1];',
  'const made = []; for (const x of [1, 2]) made.push(() => x); return made.map((f) => f());',
])('the terse syntax changes nothing in %s', (script) => {
  const { outputText } = ts.transpileModule(script, {
    compilerOptions: { target: ts.ScriptTarget.ES2020 },
    transformers: { after: [terseSyntax] },
  });
  expect(outputText).not.toContain('const');
  expect(compileFunction(outputText)()).toEqual(compileFunction(script)());
});

test('no method cut from decimal.js is called, by us or by what is left of it', () => {
  const trimmed = trimDecimal(readFileSync(require.resolve('decimal.js/decimal.mjs'), 'utf8'));
  const Trimmed = compileFunction(trimmed.replace('export var', 'var').replace('export default', 'return'))();
  const cut = [
    ...Object.keys(Decimal.prototype).filter((name) => !(name in Trimmed.prototype)),
    ...Object.keys(Decimal).filter((name) => typeof (Decimal as any)[name] === 'function' && !(name in Trimmed)),
  ];
  expect(cut).toContain('cos');
  const call = new RegExp(`(?<!Math)\\.(${cut.join('|')})\\(`);
  const texts = sources(['core', 'cells', 'functions']).map((path) => readFileSync(path, 'utf8'));
  expect(texts.filter((text) => text.includes('Exact')).flatMap((text) => call.exec(text)?.[0] ?? [])).toEqual([]);
  expect(new Trimmed(1.21).pow(0.5).ln().exp().toNearest(0.001).toNumber()).toBe(1.1);
});
