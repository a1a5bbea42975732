import { yesNo } from '../../cells/keywords';
import type { Vocabulary } from '../../cells/vocabulary';
import type { Language } from '../../core/errors';
import { byOption } from '../formulas';
import { FORMATS } from '../looks';
import { type Entered, f, type Line } from '../template';

/** Writes a template in one language, taking keys and keywords from the vocabularies that read them. */
export class Wording {
  /** The `language` argument, as a formula has it. */
  readonly code: string;

  constructor(private readonly language: Language) {
    this.code = `"${language}"`;
  }

  say(en: string, ja: string): string {
    return this.language === 'en' ? en : ja;
  }

  word<K extends string>(words: Vocabulary<K>, key: NoInfer<K>): string {
    return words.label(key, this.language);
  }

  words<K extends string>(words: Vocabulary<K>, keys: readonly NoInfer<K>[] = words.keys): string[] {
    return keys.map((key) => this.word(words, key));
  }

  /** A labelled value. */
  line(en: string, ja: string, value: Entered, details?: Pick<Line, 'format' | 'name'>): Line {
    return { label: this.say(en, ja), value, ...details };
  }

  /** An amount that a formula gives. */
  amount(en: string, ja: string, formula: string, name?: string): Line {
    return this.line(en, ja, f(formula), { format: FORMATS.amount, name });
  }

  /** A key of a block, and its value. */
  key<K extends string>(keys: Vocabulary<K>, key: NoInfer<K>, value: Entered, format?: string): Line {
    return { label: this.word(keys, key), value, format };
  }

  /** A keyword with its drop-down. */
  choice<K extends string>(label: string, { words }: { words: Vocabulary<K> }, key: NoInfer<K>, name?: string): Line {
    return { label, value: this.word(words, key), options: this.words(words), name };
  }

  /** A formula that depends on the answer, yes or no, in the cell `name`. */
  ifYes(name: string, yes: string, no: string): string {
    return byOption(name, this.words(yesNo.words, ['yes', 'no']), [yes, no]);
  }

  get inputNote(): string {
    return this.say(
      'Shaded cells are inputs. All the figures in them are made up.',
      '色付きのセルが入力欄です。数値はすべて架空のものです。',
    );
  }
}
