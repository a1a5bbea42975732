import { type BrandVariants, createDarkTheme, createLightTheme } from '@fluentui/tokens';

/** Greens from dark to light, with Excel's own at 80, where Fluent takes its brand colour from. */
const GREENS: BrandVariants = {
  10: '#03160b',
  20: '#052513',
  30: '#07331b',
  40: '#094123',
  50: '#0a4f2a',
  60: '#0c5f32',
  70: '#0e6d39',
  80: '#107c41',
  90: '#2a9358',
  100: '#4cb377',
  110: '#60bd86',
  120: '#7bc99b',
  130: '#9ad6b3',
  140: '#b7e2c8',
  150: '#d3eede',
  160: '#ebf7f0',
};

/** Office's theme where it tells it, and otherwise the system's. */
function isDark(): boolean {
  const colour = Office.context?.officeTheme?.bodyBackgroundColor ?? '';
  const background = /^#?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(colour);
  if (!background) return matchMedia('(prefers-color-scheme: dark)').matches;
  return background.slice(1).reduce((total, part) => total + parseInt(part, 16), 0) < 3 * 128;
}

const FONTS = "'Segoe UI', -apple-system, 'Yu Gothic UI', 'Hiragino Sans', system-ui, sans-serif";

export function followTheme(): void {
  const root = document.documentElement;
  const theme = isDark() ? 'dark' : 'light';
  if (root.dataset.theme === theme) return;
  root.dataset.theme = theme;
  const tokens = { ...(theme === 'dark' ? createDarkTheme : createLightTheme)(GREENS), fontFamilyBase: FONTS };
  for (const [name, value] of Object.entries(tokens)) root.style.setProperty(`--${name}`, String(value));
}
