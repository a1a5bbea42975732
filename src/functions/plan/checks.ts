import { argument, optional } from '../../cells/argument';
import * as read from '../../cells/numbers';
import { census as cells } from '../../cells/plan/census';
import { checkData } from '../../cells/plan/checks/check-data';
import { LEVELS } from '../../cells/plan/checks/report';
import { table, word } from '../../cells/result';
import { keyword, Vocabulary } from '../../cells/vocabulary';
import { aYearAgo } from '../../core/plan/checks/last-year';
import { movementOf, MOVES } from '../../core/plan/checks/movement';
import { peopleOf } from '../../core/plan/checks/people';
import { language } from '../arguments';
import { entry } from '../entry';
import { BASIS, CENSUS, PLAN } from '../samples';
import { basis, by, census, plan } from './arguments';
import { Inputs } from './inputs';
import { gridTable, summaryTable } from './summaries';

const FINDING_HEADERS = new Vocabulary('finding headers', {
  level: ['重要度'],
  row: ['行'],
  id: ['ID'],
  column: ['列'],
  message: ['内容'],
});

const previous = argument(
  'previous',
  '前年の加入者データ',
  cells,
  'The census a year earlier, with the same ids',
  '1年前の加入者データ (同じIDを使います)',
);

export const CHECK_DATA = entry({
  name: 'CHECK_DATA',
  help: {
    en: 'Everything that is wrong or doubtful in a plan, a basis and a census, and how each column was read',
    ja: '制度、基礎率、加入者データの誤りと疑わしい点、各列の読み方を一覧にします',
  },
  formula: 'level, row, id, column, message',
  search: [
    'validation',
    'data quality',
    'データチェック',
    'データ検証',
    'エラーチェック',
    '人事データ',
    '要支給額',
    '突合',
  ],
  example: {
    about: {
      en: "One member's pay is not a number, and the other would have been hired at 4",
      ja: '1人は給与が数値でなく、もう1人は4歳で入社したことになるデータ',
    },
    formula: `=PENSION.PICK(PENSION.CHECK_DATA(${PLAN},${BASIS},{"age","service","pay";35,31,320000;57,35,"?"}),"level")`,
    result: [['error'], ['warning'], ['note']],
  },
  args: [{ ...plan, reader: cells }, { ...basis, reader: cells }, census, optional(previous), language],
  run: (plan, basis, census, previous) =>
    table(
      FINDING_HEADERS,
      checkData({ plan, basis, census, previous }).map((finding) => ({
        ...finding,
        level: word(LEVELS, finding.level),
      })),
    ),
});

export const CENSUS_SUMMARY = entry({
  name: 'CENSUS_SUMMARY',
  help: {
    en: 'Counts, means and totals of a census, by group and status',
    ja: '加入者データの人数、平均、合計をグループ別・区分別に集計します',
  },
  formula: 'mean = Σ count × figure / Σ count',
  search: ['statistics', 'head count', '人員統計', '基礎統計', '平均年齢', '平均勤続年数'],
  example: {
    about: {
      en: 'Two members with 13 and 35 years of service. The rows are for active members and for everyone',
      ja: '勤続13年と35年の2人。加入者の行と合計の行です',
    },
    formula: `=PENSION.PICK(PENSION.CENSUS_SUMMARY(${PLAN},${BASIS},${CENSUS}),"mean service")`,
    result: [[24], [24]],
  },
  args: [plan, basis, census, by, language],
  run: (plan, basis, census, by) => summaryTable(Inputs.of(plan, basis), census, by),
});

const gridFigure = keyword('figure of a grid', { count: ['人数'], meanPay: ['平均給与'], totalPay: ['給与合計'] });

export const CENSUS_GRID = entry({
  name: 'CENSUS_GRID',
  help: {
    en: 'Active members by bands of age and of service, with totals',
    ja: '加入者の年齢階層別・勤続年数別の分布表',
  },
  formula: 'band = width × ⌊years / width⌋',
  search: ['age and service', 'distribution', 'scatter', '人員構成', '人員分布', '年齢別', '勤続年数別'],
  example: {
    about: { en: 'Two members, in bands of 20 years', ja: '2人の加入者を、20年刻みで集計します' },
    formula: `=PENSION.CENSUS_GRID(${PLAN},${BASIS},${CENSUS},"count",20)`,
    result: [
      ['age / service', '0–19', '20–39', 'total'],
      ['20–39', 1, 0, 1],
      ['40–59', 0, 1, 1],
      ['total', 1, 1, 2],
    ],
    names: { 'age / service': '年齢 / 勤続年数' },
  },
  args: [
    plan,
    basis,
    census,
    optional(
      argument(
        'figure',
        '集計値',
        gridFigure,
        'count (default), mean pay or total pay',
        '人数 (既定)、平均給与、給与合計',
      ),
      'count',
    ),
    optional(
      argument('width', '階層の幅', read.integer(1, 100), 'The years in a band; 5 by default', '1階層の年数。既定は5'),
      5,
    ),
    language,
  ],
  run: (plan, basis, census, figure, width) => gridTable(Inputs.of(plan, basis), census, figure, width),
});

const MOVEMENT_HEADERS = new Vocabulary('member movement headers', {
  movement: ['異動'],
  active: ['加入者'],
  deferred: ['待期者'],
  pensioner: ['受給者'],
  total: ['合計'],
});

const MOVE_WORDS = new Vocabulary('member movements', {
  opening: ['期首'],
  joined: ['新規'],
  toActive: ['加入者へ'],
  toDeferred: ['待期者へ'],
  toPensioner: ['受給者へ'],
  retired: ['定年退職'],
  left: ['その他の減少'],
  closing: ['期末'],
});

export const CENSUS_MOVEMENT = entry({
  name: 'CENSUS_MOVEMENT',
  help: {
    en: "The movement of members by status, from last year's census to this year's",
    ja: '前年の加入者データから当年までの、区分別の人数の異動',
  },
  formula: 'opening + Σ movements = closing',
  search: ['reconciliation of members', 'roll forward', '異動状況', '人員の増減'],
  example: {
    about: {
      en: 'Of two members a year ago, one has retired, and another has come in',
      ja: '前年の2人のうち1人が定年退職し、1人が加わった場合',
    },
    formula: `=PENSION.PICK(PENSION.CENSUS_MOVEMENT(${PLAN},${BASIS},${CENSUS},{"id","age","service";1001,34,12;1003,59,37}),"active")`,
    result: [[2], [1], [0], [0], [0], [-1], [0], [2]],
  },
  args: [plan, basis, census, previous, language],
  run: (plan, basis, census, earlier) => {
    const inputs = Inputs.of(plan, basis);
    const movement = movementOf(
      peopleOf(aYearAgo(inputs.scheme), inputs.census(earlier, previous.name, -1)),
      peopleOf(inputs.scheme, inputs.census(census)),
    );
    const rows = MOVES.map((move) => {
      const { active, deferred, pensioner } = movement[move];
      return { movement: word(MOVE_WORDS, move), ...movement[move], total: active + deferred + pensioner };
    });
    return table(MOVEMENT_HEADERS, rows);
  },
});
