import { formulas } from '../support/excel';

/** Figures that follow from the tables of the SULT at 5% (Dickson, Hardy and Waters) and the ILT at 6% (Bowers and others). */
const KNOWN = [
  ['100000*PENSION.SURVIVAL("SULT",20,62)', '70507.19'],
  ['PENSION.ANNUITY_DUE(5%,"life","SULT",65)', '13.5498'],
  ['PENSION.COMMUTATION(5%,"SULT","N",65)/PENSION.COMMUTATION(5%,"SULT","D",65)', '13.5498'],
  ['PENSION.FORM_FACTOR(5%,"SULT",65,"life annuity","lump sum")', '13.5498'],
  ['PENSION.INSURANCE(5%,"life","SULT",63)', '0.32785'],
  ['PENSION.JOINT_ANNUITY(5%,"life","SULT",65,"SULT",65)', '11.6831'],
  ['PENSION.MULTI_LIFE_ANNUITY(5%,"life","SULT",{65,65},2)', '11.6831'],
  ['SUM(PENSION.PICK(PENSION.JOINT_ANNUITY_PAYMENTS(5%,"life","SULT",65,"SULT",65),"pv"))', '11.6831'],
  ['PENSION.JOINT_INSURANCE(5%,"life","SULT",65,"SULT",65)', '0.44366'],
  ['PENSION.MULTI_LIFE_INSURANCE(6%,"life","ILT",{60,70},1)', '0.3118'],
];

test('the built-in textbook tables give their known figures', async () => {
  const results = await formulas(KNOWN.map(([formula]) => formula));
  const found = KNOWN.map(([formula, figure], at) => [formula, results[at][0][0].toFixed(figure.split('.')[1].length)]);
  expect(found).toEqual(KNOWN);
});
