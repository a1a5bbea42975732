import { type Catalogue, catalogue } from '../../../core/messages/catalogue';
import { en } from './en';
import { ja } from './ja';

type Messages = Catalogue<typeof en>;

const messages = catalogue(en, ja);

// The library's declaration files need these types by name.
export const refusal: Messages['refusal'] = messages.refusal;
export const text: Messages['text'] = messages.text;
