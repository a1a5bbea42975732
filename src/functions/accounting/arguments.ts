import * as read from '../../cells/numbers';
import { rate, singleRate } from '../arguments';

/** Arguments that the functions on accounting share. */

const name = { en: 'rate', ja: '割引率' };

export const discountRate = { ...rate, name };
export const singleDiscountRate = { ...singleRate, name };

export const properShare = read.numberWhere(
  (share) => share > 0 && share < 1,
  'Give a share under 100%, such as 10%.',
  '10% のように100%未満の割合を指定してください。',
);
