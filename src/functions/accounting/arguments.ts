import { text } from '../../cells/messages';
import * as read from '../../cells/numbers';
import { rate, singleRate } from '../arguments';

/** Arguments that the functions on accounting share. */

const name = { en: 'rate', ja: '割引率' };

export const discountRate = { ...rate, name };
export const singleDiscountRate = { ...singleRate, name };

export const properShare = read.numberWhere((share) => share > 0 && share < 1, text('accounts.share'));
