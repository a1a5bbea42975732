/** The catalogue's plain-text notation as TeX. What it does not know as mathematics it sets as words. */

const OPERATOR = /[=×Σ∫·^≈∝−+]| \/ /;
const SYMBOLS: Readonly<Record<string, string>> = {
  Σ: '\\sum ',
  Π: '\\prod ',
  '∫': '\\int ',
  '·': '\\cdot ',
  '−': '-',
  '′': "{}'",
  '…': '\\ldots ',
  '½': '\\frac12 ',
  '¾': '\\frac34 ',
  ',': ',\\allowbreak ',
  '/': '/\\allowbreak ',
  '\\': '\\backslash ',
  '~': '\\sim ',
};
const ACCENTS: Readonly<Record<string, string>> = { '\u0308': 'ddot', '\u0304': 'bar', '\u030a': 'mathring' };
const WORD = String.raw`[A-Za-z][A-Za-z’']+(?:[-_][A-Za-z]+)*\.?`;

function words(text: string): string {
  return text
    .split(/(?<= )/)
    .map((word) => `\\text{${word.replace(/_/g, '\\_')}}`)
    .join('\\allowbreak ');
}

type Rule = readonly [pattern: RegExp, write: (...groups: string[]) => string];

/** The first rule that matches at a place is taken. */
const RULES: readonly Rule[] = [
  [/ {2,}/uy, () => '\\quad '],
  [/( ?)"([A-Za-z ]+)"/uy, (space, quoted) => words(`${space}“${quoted}”`)],
  [/(?<=\d)( a )(?=[a-z]{3})/uy, words],
  [/((?:[a-z]\|)?[tkn]|[a-z]\|)([pq])(xy?)(?![a-z])/uy, (before, symbol, age) => `{}_{${before}}${symbol}_{${age}}`],
  [/(?:\((t[+−]1)\)|(t))V(?![a-z])/uy, (later, now) => `{}_{${toTex(later ?? now)}}V`],
  [
    /([lqpebμACDMNRS]\p{M}?)(′?)([₁₂]?)(xy?)(?![a-z])/uy,
    (symbol, prime, which, age) =>
      `${toTex(symbol)}${prime && "'"}${which && `^{(${which.normalize('NFKC')})}`}_{${age}}`,
  ],
  [/(?<=∫.* )d([tx])(?![a-z])/uy, (variable) => `\\,d${variable}`],
  [/dx(?![a-z])/uy, () => 'd_{x}'],
  [/(min|max|ln|log|exp)(?![a-z])/uy, (name) => `\\${name} `],
  [
    /\^(?:\(((?:[^()]|\([^()]*\))*)\)|(−?(?:[A-Za-z]+|[\d.]+|\S)))/uy,
    (group, single) => `{}^{${toTex(group ?? single)}}`,
  ],
  [/([⁰¹²³⁴-⁹⁺⁻ⁿˣʰ-ʸᴬ-ᵛᶜᶠᶻ]+)(½?)/uy, (raised, half) => `{}^{${toTex(raised.normalize('NFKC') + half)}}`],
  [/([₀-₉ₐ-ₜ]+)/uy, (lowered) => `{}_{${lowered.normalize('NFKC')}}`],
  [/(?<=\()I(?=A\))|(?<=\()([ID])(?=a\u0308)/uy, (letter = 'I') => letter],
  [/([A-Za-z])([\u0308\u0304\u030a])/uy, (letter, accent) => `\\${ACCENTS[accent]}{${letter}}`],
  [
    new RegExp(
      String.raw`((?:(?<=[\p{L}\p{N}\p{M})\]]) )?${WORD}(?: (?:a )?(?![a-z]{1,2}x\b|[A-Z]x\b|d[tx]\b|max\(|min\()${WORD})*(?: (?=[\p{L}\p{N}(]))?)`,
      'uy',
    ),
    words,
  ],
  [/([\u3000-\u9fff\uff00-\uffef]+)/uy, words],
  [/([#$%&_{}])/uy, (special) => `\\${special}`],
  [/(\^)/uy, () => '\\wedge '],
  [/(.)/suy, (character) => SYMBOLS[character] ?? character],
];

/** Notation that a space in front must not turn into a word. */
const NOTATION = / (?=(?:[a-z]\|)?[tkn]?[lqpebACDMNRS]xy?(?![a-z])|d[tx](?![a-z])|(?:min|max|ln)\(|tV)/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export function toTex(notation: string): string {
  const text = notation.replace(/[äā]/g, (letter) => letter.normalize('NFD'));
  let tex = '';
  for (let at = 0; at < text.length;) {
    if (matchAt(NOTATION, text, at)) {
      tex += '\\,';
      at++;
    }
    for (const [pattern, write] of RULES) {
      const match = matchAt(pattern, text, at);
      if (!match) continue;
      tex += write(...match.slice(1));
      at += match[0].length;
      break;
    }
  }
  return tex;
}

/** A formula's statements, each with its TeX unless it is only words. */
export function statements(formula: string): { text: string; tex?: string }[] {
  return formula.split(/; {2,}|, {2,}/).map((text) => ({ text, tex: OPERATOR.test(text) ? toTex(text) : undefined }));
}
