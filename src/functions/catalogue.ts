import * as approximations from './accounting/approximations';
import * as obligation from './accounting/obligation';
import * as simplified from './accounting/simplified';
import * as accounts from './accounting/year-end';
import * as experience from './experience/studies';
import * as dates from './dates';
import type { Entry, Subject } from './entry';
import * as amortization from './funding/amortization';
import * as methods from './funding/methods';
import * as projection from './funding/projection';
import * as statutoryCensus from './statutory/census';
import * as risk from './statutory/risk';
import * as special from './statutory/special-contributions';
import * as tests from './statutory/tests';
import * as transfers from './statutory/transfers';
import * as yearEnd from './statutory/year-end';
import * as interest from './interest';
import * as annuities from './life/annuities';
import * as insurance from './insurance';
import * as severalLives from './life/several-lives';
import * as survival from './life/survival';
import * as tables from './life/tables';
import * as census from './plan/census';
import * as checks from './plan/checks';
import * as member from './plan/member';
import * as adjustment from './public-pension/adjustment';
import * as awards from './public-pension/awards';
import * as scheme from './public-pension/scheme';
import * as hedging from './risk/hedging';
import * as simulation from './risk/simulation';
import * as tools from './tools';

/** A subject's entries are the exports of its files, in the order of their names. */
function subject(id: string, en: string, ja: string, ...files: Readonly<Record<string, Entry>>[]): Subject {
  const entries = files.flatMap((file) => Object.values(file)).sort((a, b) => (a.name < b.name ? -1 : 1));
  return { id, title: { en, ja }, entries };
}

export const NAMESPACE = 'PENSION';

export const subjects: readonly Subject[] = [
  subject('interest', 'Interest', '利息', interest),
  subject('life-tables', 'Life tables', '生命表', survival, tables),
  subject('annuities', 'Annuities', '年金現価', annuities),
  subject('insurance', 'Insurance', '生命保険', insurance),
  subject('several-lives', 'Several lives', '連生', severalLives),
  subject('plan', 'Plan valuation', '給付現価と給与現価', member, census),
  subject('checks', 'Checking data', 'データの確認と集計', checks),
  subject('funding', 'Funding', '財政方式と財政予測', methods, projection),
  subject('risk', 'Simulation and hedging', 'ALM・リスク管理', simulation, hedging),
  subject('amortization', 'Amortization', '過去勤務債務の償却', amortization),
  subject(
    'statutory',
    'DB funding rules',
    'DB の財政運営基準',
    statutoryCensus,
    risk,
    special,
    tests,
    transfers,
    yearEnd,
  ),
  subject('accounting', 'Accounting', '退職給付会計', obligation, approximations, simplified, accounts),
  subject('experience', 'Setting assumptions', '基礎率の算定', experience),
  subject('public-pension', 'Public pension', '共済年金', awards, scheme, adjustment),
  subject('dates', 'Dates', '日付', dates),
  subject('tools', 'Rounding and tools', '端数処理・ツール', tools),
];

export const catalogue: readonly Entry[] = subjects.flatMap(({ entries }) => entries);
