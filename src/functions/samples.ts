import type { Text } from '../core/errors';

/** The made-up inputs that several examples share. The script that Excel runs carries none of them. */

export const CURVE = '{"term","rate";1,0.005;5,0.009;10,0.014;20,0.022}';

/** Amounts, then their times. */
export const FLOWS = '{300,450,500,350},{5,10,15,20}';
export const ABOUT_FLOWS: Text = {
  en: 'Benefits, in millions of yen, that fall due in 5, 10, 15 and 20 years',
  ja: '5年後、10年後、15年後、20年後に支払う給付 (百万円)',
};

export const PLAN =
  '{"retirement age",60;"pay period","month";"benefit base","final pay";"multiple per year",1;"withdrawal factor",0.8}';
export const BASIS = '{"service","withdrawal";0,0.08;5,0.04;10,0.02}';
export const CENSUS = '{"id","age","service","pay";1001,35,13,320000;1002,57,35,450000}';

/** What an example on `PLAN` is about. */
export function onSamplePlan(en: string, ja: string): Text {
  return {
    en: `The plan pays a month's final pay for each year of service, and 80% of that on withdrawal. ${en}`,
    ja: `退職時の給与月額 × 勤続年数 (自己都合はその80%) を支給する制度。${ja}`,
  };
}

export function inMillions(en: string, ja: string): Text {
  return { en: `${en}. Amounts are in millions of yen`, ja: `${ja}。金額は百万円単位です` };
}

/** Those of worked example C-4.1. */
export const VALUES =
  '{"pv pensioners",20000;"pv past service",40000;"pv future service",20000;"pv entrants",2000;"pv pay",60000;"pv entrant pay",40000}';

/** A rate, a method, the values of a stationary plan, and its fund. */
export const STATIONARY =
  '2.5%,"closed aggregate",{"pv pensioners",4000;"pv past service",9000;"pv future service",5000;"pv pay",50000;"payroll",4000;"benefits",700},10000';

/** The same four, the years to project, and three paths of returns. */
export const THREE_PATHS =
  '2.5%,"given",{"normal contribution",400;"benefits",500;"reserve",10000},10000,2,{"trial","year","fund return";1,1,0.08;1,2,0.05;2,1,-0.04;2,2,0.03;3,1,0.02;3,2,-0.01}';

export const ACCOUNTS =
  '{"year",2025;"opening obligation",1000;"closing obligation",1090;"service cost",80;"discount rate",0.02;"paid by employer",60;"loss years",10}';

export const SNAPSHOTS = '{"year","id","age";2024,1,30;2024,2,30;2024,3,30;2024,4,30;2025,1,31;2025,2,31;2025,3,31}';

/** A public scheme's return, projection and fund. */
export const SCHEME =
  '3%,{"year","outgo","other income","payroll";2025,54,11,220;2026,55,11.2,222;2027,56,11.4,224;2028,57,11.6,226},56';
