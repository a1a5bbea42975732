import { refusal } from '../../../support/call';
import { basis, pairs, plan } from '../blocks';
import { amountOf, mistakeIn, woman } from './support';

const RATES = pairs('service', 'rates', { 0: 1, 10: 2 });

test.each([
  ['MIN(pay,age,70)+MAX(1,service,2)', 90],
  ['AND(1,pay,age>50)+2*AND(pay,0)+4*AND(0,pay)+8*AND(age>70,1)+16*AND(pay,1)', 17],
  ['OR(0,pay)+2*OR(age>70,0)+4*OR(1,age>70)+8*OR(age>70,1)+16*OR(0,age>70)+32*OR(age>70,pay)', 45],
  ['NOT(pay)+2*NOT(pay-100)+4*NOT(age>60)+8*NOT(age>=60)+16*NOT(age=60)', 6],
  ['NOT(AND(age>70,pay>1))+2*NOT(OR(age>70,pay>1))', 1],
  ['IF(pay,3)+IF(pay-100,5)+IF(TRUE,10,20)+IF(FALSE,100,200)', 213],
  ['MIN(1,2)+MAX(10,20)', 21],
  ['ABS(50-pay)+ABS(-2)', 52],
  ['10+INT(-2.5)+INT(pay*0.29)', 36],
  ['ROUND(2.5,0)+ROUND(2.49,0)+ROUND(1.005,2)', 6.01],
  ['10+ROUND(-2.5,0)', 7],
  ['10+ROUNDUP(-2.1,0)+ROUNDDOWN(-2.9,0)', 5],
  ['ROUNDUP(1201,-2)+ROUNDDOWN(1.999,2.9)+ROUNDUP(0,0)', 1301.99],
  ['ROUNDUP(1.1*1e11,0)-1.1e11', 0],
  ['(0.1+0.2=0.3)+2*(0.1+0.2>0.3)+4*(0.3>=0.1+0.2)+8*(age=60.001)+16*(age<=60)', 21],
  ['0*pay+pay*0+1*pay*1+(0+pay+0-0)/1+1^pay+pay^1+0^2+pay^0', 302],
  ['DATE(2025,4,1)', 45_748],
  ['DATE(2025.9,3.9,1.9)-DATE(2025,2,1)', 28],
  ['SUM_OF(2,0,MIN(service,20))', 10],
  ['SUM_OF(1,10%,MIN(service,16),"advance")', 1.1 ** 15],
  ['SUM_OF(1,10%,MIN(service,16),"期末")', 1.1 ** 14],
  ['SUM_OF(1,-50%,MIN(service,16))', 0.5 ** 14],
  ['YEARS_SINCE(DATE(2030,4,1))', 10],
  ['YEARS_SINCE(DATE(2050,4,1))', 0],
  ['ACCRUAL_CHANGE(service,-100%)', 15],
  ['ACCRUAL_CHANGE(service,-50%,5)', 20],
  ['ACCRUAL_CHANGE(service,-50%,20)', 15],
  ['ACCRUAL_CHANGE(service,0)', 30],
  ['AT_EXIT(service)+AT_EXIT(pay)', 130],
])('%s is %d', (amount, expected) => expect(amountOf(amount)).toBeCloseTo(expected, 10));

test('tiers run to service at the exit, or to the service given', () =>
  expect(['TIERS(rates)', 'TIERS(rates,12)'].map((amount) => amountOf(amount, RATES))).toEqual([50, 14]));

test.each([
  ['IF(1)', /the arguments are IF\(condition, then, \[else]\)/],
  ['INT(1,2)', /the arguments are INT\(x\)/],
  ['ROUND(1)', /the arguments are ROUND\(x, digits\)/],
  ['SUM_OF(1,0,service,"advance",1)', /the arguments are SUM_OF/],
  ['2*SUM_OF(1,0,service,"middle")', /character 3: the timing of SUM_OF/],
  ['SUM_OF(1,0,service,1)', /the timing of SUM_OF/],
  ['SUM_OF(1,2)', /found 2 for the interest/],
  ['SUM_OF(1,-1)', /found -1 for the interest/],
  ['TIERS(service)', /tiers need a table by service/],
  ['YEARS_SINCE(20250401)', /write a date/],
  ['ACCRUAL_CHANGE(service,-101%)', /ACCRUAL_CHANGE takes plain numbers/],
  ['ACCRUAL_CHANGE(service,[bonus])', /ACCRUAL_CHANGE takes plain numbers/],
  ['ACCRUAL_CHANGE(service,-10%,[bonus])', /ACCRUAL_CHANGE takes plain numbers/],
  ['ACCRUAL_CHANGE(1+ACCRUAL_CHANGE(service,-10%),-10%)', /one change at most/],
  ['1/0', /character 2: it divides by zero\./],
  ['1e999', /the formula has no finite value/],
  ['0^0', /character 2: it has no finite value at age 60/],
  ['(0-pay)^0.5', /no finite value/],
  ['pay^200', /no finite value/],
  ['1+DATE(1899,1,1)', /character 3: it has no finite value/],
  ['DATE(10000,1,1)', /no finite value/],
  ['AVERAGE_OF(pay,0)', /no finite value/],
  ['2*AT_AGE(pay,44)', /character 3: the member is 45, and so already past 44/],
])('%s is refused', (amount, message) => expect(mistakeIn(amount)).toMatch(message));

test('tiers by age are refused', () =>
  expect(mistakeIn('TIERS(rates)', pairs('age', 'rates', { 20: 1 }))).toMatch(/tiers need a table by service/));

test('years since a date need a valuation date', () =>
  expect(refusal('VALUATION', 0, plan({ amount: 'YEARS_SINCE(DATE(2020,4,1))' }), basis(), woman())).toMatch(
    /valuation date/,
  ));
