import { catalogue } from './catalogue';
import { en } from './en';
import { ja } from './ja';

export const { noAnswer, refusal, text } = catalogue(en, ja);
