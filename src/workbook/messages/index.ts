import { catalogue } from '../../core/messages/catalogue';
import { en } from './en';
import { ja } from './ja';

export const { refusal } = catalogue(en, ja);
