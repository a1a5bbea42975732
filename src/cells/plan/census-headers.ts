import { type Cell, isMissing, passOnError } from '../cell';
import { date } from '../dates';
import { Fields } from '../fields';
import { orZero, sex } from '../keywords';
import { form } from '../life/keywords';
import { age, nonNegative, orWithMonths, term, years } from '../numbers';
import type { CellReader } from '../reader';
import { text } from '../text';
import { status } from './keywords';

/** `-` is read like a blank: the row's status decides whether the figure is needed. */
function orDash(read: CellReader<number>): CellReader<number> {
  return (cell) => (typeof cell !== 'number' && isMissing(cell) ? 0 : read(cell));
}

function months(cell: Cell): number {
  return nonNegative(typeof cell === 'string' ? cell.replace(/[かカヵヶケ箇]?月\s*$/, '') : cell);
}

function id(cell: Cell): string | number {
  passOnError(cell);
  return typeof cell === 'number' && cell !== 0 ? cell : text(cell);
}

export const CENSUS_HEADERS = new Fields('census headers', {
  id: [id, 'ID', '加入者番号', '社員番号', '従業員番号', '番号', 'member id', 'employee id'],
  status: [status, '区分', '状態'],
  sex: [sex, '性別', 'gender'],
  age: [orWithMonths(age), '年齢'],
  service: [orDash(orWithMonths(years)), '勤続年数', '加入期間', '勤続'],
  birthDate: [date, '生年月日', 'date of birth', 'DOB'],
  hireDate: [date, '入社年月日', '入社日', '加入年月日', '加入日', 'date of hire'],
  pay: [orDash(nonNegative), '給与', 'salary', '年間給与', '基準給与'],
  count: [
    nonNegative,
    '人数',
    'heads',
    'members',
    'number of members',
    'headcount',
    'lives',
    '加入者数',
    '人員',
    '従業員数',
  ],
  accrued: [orDash(nonNegative), '累計額', '給与累計', 'ポイント累計', '仮想個人勘定残高'],
  pension: [orDash(nonNegative), '年金額'],
  benefit: [text, '給付名'],
  form: [form, '給付形態'],
  startAge: [age, '支給開始年齢'],
  term: [orWithMonths(term), '残存期間'],
  guarantee: [orZero(orDash(orWithMonths(years))), '残存保証期間'],
  group: [text, 'グループ', '職種', '職群'],
  retirementAge: [orDash(age), '定年年齢'],
  retirementDate: [date, '定年退職日', '定年退職予定日', '定年予定日'],
  spouseAge: [orDash(age), '配偶者の年齢', '配偶者年齢', "spouse's age"],
  spouseBirthDate: [date, '配偶者の生年月日', '配偶者生年月日', "spouse's birth date"],
  serviceMonths: [orDash(months), '勤続月数'],
  exitDate: [date, '退職年月日'],
  exitCause: [text, '退職事由'],
  leavingBenefit: [orDash(nonNegative), '要支給額'],
});

export type CensusKey = (typeof CENSUS_HEADERS.keys)[number];
