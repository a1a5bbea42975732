import type { Language, Text } from '../../core/errors';
import { catalogue, type Catalogue } from '../../core/messages/catalogue';
import { en } from './en';
import { ja } from './ja';

type Code = keyof typeof en;
type Names<Template> = Template extends `${string}{${infer Name}}${infer Rest}` ? Name | Names<Rest> : never;
type Details<C extends Code> = [Names<(typeof en)[C]>] extends [never]
  ? []
  : [details: Readonly<Record<Names<(typeof en)[C]>, string | number | Text>>];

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
export function say<C extends Code>(code: C, ...details: Details<C>): string {
  return inLanguage((words.text as (code: Code, ...details: unknown[]) => Text)(code, ...details));
}

export const refusal: Catalogue<typeof en>['refusal'] = words.refusal;

/** A text that only some keys, functions or templates have. */
export function textIfAny(code: string): Text | undefined {
  return Object.hasOwn(en, code) ? { en: en[code as Code], ja: ja[code as Code] } : undefined;
}

export function list(items: readonly string[]): string {
  return items.join(say('comma'));
}

export function figure(value: number): string {
  const digits = Math.abs(value) >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 };
  return value.toLocaleString(current, digits);
}
