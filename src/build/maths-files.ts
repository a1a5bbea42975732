import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** KaTeX's style sheet and its fonts, as [name, content], so that the pane typesets with nothing from elsewhere. */
export function mathsFiles(): [string, string | Buffer][] {
  const path = require.resolve('katex/dist/katex.min.css');
  const styles = readFileSync(path, 'utf8');
  const fonts = [...styles.matchAll(/fonts\/([\w-]+\.woff2)/g)].map(([, name]) => name);
  return [
    ['maths.css', styles.replace(/src:url\(fonts\/([\w-]+\.woff2)\)[^;}]*/g, 'src:url(assets/$1)')],
    ...fonts.map((name): [string, Buffer] => [`assets/${name}`, readFileSync(join(dirname(path), 'fonts', name))]),
  ];
}
