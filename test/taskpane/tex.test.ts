import katex from 'katex';
import { catalogue } from '../../src/functions/catalogue';
import { statements, toTex } from '../../src/taskpane/help/tex';

const bare = (tex: string) => tex.replace(/\\allowbreak|\\,|\{\}| /g, '');

test.each([
  ['ä = Σ v^t · tpx', String.raw`\ddot{a}=\sumv^{t}\cdot_{t}p_{x}`],
  ['u|tqx', String.raw`_{u|t}q_{x}`],
  ['C̄x = vˣ⁺½ dx', String.raw`\bar{C}_{x}=v^{x+\frac12}d_{x}`],
  ['e̊x = ∫ tpx dt', String.raw`\mathring{e}_{x}=\int_{t}p_{x}dt`],
  ['(v(a) / v(b))^(1/(b − a)) − 1', '(v(a)/v(b))^{1/(b-a)}-1'],
  ['(1 + i)^−t', '(1+i)^{-t}'],
  ['(t+1)V = tV', '_{t+1}V=_{t}V'],
  ['max(0, fund) × 5%', String.raw`\max(0,\text{fund})×5\%`],
])('%s', (notation, tex) => {
  expect(bare(toTex(notation))).toBe(tex);
});

test('every formula in the catalogue is typeset, and keeps its letters and digits', () => {
  const marks = (text: string) =>
    text
      .normalize('NFKD')
      .replace(/[^A-Za-z\d]/g, '')
      .split('')
      .sort()
      .join('');
  for (const { text, tex } of catalogue.flatMap(({ formula }) => statements(formula))) {
    if (tex === undefined) continue;
    const mathml = katex.renderToString(tex, { strict: false, output: 'mathml' });
    expect([text, marks(mathml.replace(/<annotation[^]*|<[^>]*>|&#?\w+;/g, ''))]).toEqual([text, marks(text)]);
  }
});
