import { InputError, type Message, NoAnswer, shown, type Text } from '../errors';

/** What stands for a `{name}` in a message. A `Text` is written in the message's own language. */
export type Detail = string | number | Text;

type Names<Template> = Template extends `${string}{${infer Name}}${infer Rest}` ? Name | Names<Rest> : never;
export type Details<Template> = [Names<Template>] extends [never]
  ? []
  : [details: Readonly<Record<Names<Template>, Detail>>];

/** Messages by code. Each way of asking for one takes exactly the details that its English text names. */
export interface Catalogue<English> {
  readonly text: <Code extends keyof English>(code: Code, ...details: Details<English[Code]>) => Message;
  readonly refusal: <Code extends keyof English>(code: Code, ...details: Details<English[Code]>) => InputError;
  readonly noAnswer: <Code extends keyof English>(code: Code, ...details: Details<English[Code]>) => NoAnswer;
}

function filled(template: string, language: keyof Text, details: Readonly<Record<string, Detail>>): string {
  return template.replace(/\{(\w+)\}/g, (_, name: string) => {
    const detail = details[name];
    return typeof detail === 'number' ? shown(detail) : typeof detail === 'string' ? detail : detail[language];
  });
}

export function catalogue<English extends Readonly<Record<string, string>>>(
  en: English,
  ja: Readonly<Record<keyof English, string>>,
): Catalogue<English> {
  const text = (code: keyof English, details: Readonly<Record<string, Detail>> = {}): Message => ({
    en: filled(en[code], 'en', details),
    ja: filled(ja[code], 'ja', details),
    code: String(code),
  });
  const raising =
    (Kind: typeof InputError) =>
    (code: keyof English, details?: Readonly<Record<string, Detail>>): InputError => {
      const { en, ja } = text(code, details);
      return new Kind(en, ja, String(code));
    };
  return { text, refusal: raising(InputError), noAnswer: raising(NoAnswer) } as Catalogue<English>;
}
