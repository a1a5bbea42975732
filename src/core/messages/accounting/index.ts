import { type Catalogue, catalogue } from '../catalogue';
import { en } from './en';
import { ja } from './ja';

type Messages = Catalogue<typeof en>;

const messages = catalogue(en, ja);

export const noAnswer: Messages['noAnswer'] = messages.noAnswer;
export const refusal: Messages['refusal'] = messages.refusal;
export const text: Messages['text'] = messages.text;
