import type { Vocabulary } from '../../cells/vocabulary';
import type { Language, Text } from '../../core/errors';
import { catalogue, type Catalogue, type Details } from '../../core/messages/catalogue';
import { en } from './en';
import { ja } from './ja';

type Code = keyof typeof en;

const words = catalogue(en, ja);
let current: Language = 'en';

export function language(): Language {
  return current;
}

export function setLanguage(chosen: Language): void {
  current = chosen;
}

export function inLanguage(text: Text): string {
  return text[current];
}

/** One of the pane's texts, in Excel's language. */
export function say<C extends Code>(code: C, ...details: Details<(typeof en)[C]>): string {
  return inLanguage((words.text as (code: Code, ...details: unknown[]) => Text)(code, ...details));
}

export const refusal: Catalogue<typeof en>['refusal'] = words.refusal;

/** A text that only some keys, functions or templates have. */
export function textIfAny(code: string): Text | undefined {
  return Object.hasOwn(en, code) ? { en: en[code as Code], ja: ja[code as Code] } : undefined;
}

/** A key, a header or a keyword, in Excel's language. */
export function labelOf<K extends string>(vocabulary: Vocabulary<K>, key: NoInfer<K>): string {
  return vocabulary.label(key, current);
}

export function list(items: readonly string[]): string {
  return items.join(say('comma'));
}

export function figure(value: number): string {
  const digits = Math.abs(value) >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 };
  return value.toLocaleString(current, digits);
}
