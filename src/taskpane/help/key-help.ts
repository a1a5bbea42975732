import { Fields, type FieldSet } from '../../cells/fields';
import type { Vocabulary } from '../../cells/vocabulary';
import type { Text } from '../../core/errors';
import { textIfAny } from '../words';

const QUESTIONS: Readonly<Record<string, string | undefined>> = {
  'plan keys': 'ask',
  'basis keys': 'assume',
};

/** A key in plain words, where the pane has some for it. */
export function questionOf(words: Vocabulary<string>, key: string): Text | undefined {
  return textIfAny(`${QUESTIONS[words.name]}.${key}`);
}

/** The keywords that a key takes, if it takes nothing else. */
export function keywordsOf(words: Vocabulary<string>, key: string): Vocabulary<string> | undefined {
  if (!(words instanceof Fields)) return undefined;
  return ((words as Fields<FieldSet>).reader(key) as { words?: Vocabulary<string> }).words;
}
