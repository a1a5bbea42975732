import { argument, optional } from '../cells/argument';
import { ageConvention, date, serviceConvention } from '../cells/dates';
import { ageAt, serviceBetween } from '../core/dates/age';
import { toSerial } from '../core/dates/calendar';
import { entry } from './entry';

export const AGE_AT = entry({
  name: 'AGE_AT',
  help: {
    en: 'Age on a date, under a stated convention; era dates are read too',
    ja: '基準日の年齢。数え方を指定でき、和暦の日付も使えます',
  },
  formula: 'whole months from birth, rounded as the convention says',
  search: ['DATEDIF', '満年齢', '保険年齢', '年度末年齢', '和暦'],
  example: {
    about: { en: '50 years and 7 months is an insurance age of 51', ja: '50歳7か月は、保険年齢では51歳です' },
    formula: '=PENSION.AGE_AT("1975-08-20","2026-03-31","insurance")',
    result: 51,
  },
  args: [
    argument(
      'birthDate',
      '生年月日',
      date,
      'A date, or text such as 1960/4/1 or S35.4.1',
      '日付、または 1960/4/1 や 昭和35年4月1日 などの文字列',
    ),
    argument('date', '基準日', date, 'The date to take the age at', '年齢を求める日'),
    optional(
      argument(
        'convention',
        '数え方',
        ageConvention,
        'last birthday (default), legal, nearest, insurance, fiscal year end, exact or months',
        '満年齢 (既定)、法定年齢、最近接年齢、保険年齢、年度末年齢、厳密、満月数',
      ),
      'last birthday',
    ),
  ],
  run: ageAt,
});

export const SERVICE_BETWEEN = entry({
  name: 'SERVICE_BETWEEN',
  help: {
    en: 'Years of service from a first day to a last day, both counted',
    ja: '初日から末日まで (両端を含む) の勤続年数',
  },
  formula: 'whole months / 12, rounded as the convention says',
  search: ['DATEDIF', 'YEARFRAC', '勤続年数', '加入期間'],
  example: {
    about: {
      en: 'From 1 April 2000 to 30 September 2025, written as era dates',
      ja: '平成12年4月1日に入社し、令和7年9月30日に退職した場合',
    },
    formula: '=PENSION.SERVICE_BETWEEN("H12.4.1","R7.9.30")',
    result: 25.5,
  },
  args: [
    argument('firstDay', '初日', date, 'The first day of service', '勤続の初日 (入社日)'),
    argument('lastDay', '末日', date, 'The last day of service', '勤続の末日'),
    optional(
      argument(
        'convention',
        '数え方',
        serviceConvention,
        'months (default), months up, calendar months, years, years up, nearest or exact',
        '満月数 (既定)、月未満切上げ、暦月、満年数、年未満切上げ、四捨五入、厳密',
      ),
      'months',
    ),
  ],
  run: serviceBetween,
});

export const TO_DATE = entry({
  name: 'TO_DATE',
  help: {
    en: 'The serial number of a date written as text, era dates included',
    ja: '和暦などの文字列の日付をシリアル値に変換します',
  },
  formula: 'days since 1899-12-30',
  search: ['DATEVALUE', 'era', '和暦', '西暦'],
  example: {
    about: { en: '1 April 2025, written as an era date', ja: '結果のセルを日付の表示形式にすると 2025/4/1 になります' },
    formula: '=PENSION.TO_DATE("令和7年4月1日")',
    result: 45748,
  },
  args: [
    argument(
      'date',
      '日付',
      date,
      'Text such as 2025/4/1, 20250401 or R7.4.1',
      '2025/4/1、20250401、令和7年4月1日 などの文字列',
    ),
  ],
  run: toSerial,
});
