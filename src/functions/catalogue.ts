import type { Entry, Subject } from './entry';
import * as interest from './interest';
import * as annuities from './life/annuities';
import * as insurance from './life/insurance';
import * as severalLives from './life/several-lives';
import * as survival from './life/survival';
import * as tables from './life/tables';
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
  subject('tools', 'Tools', 'ツール', tools),
];

export const catalogue: readonly Entry[] = subjects.flatMap(({ entries }) => entries);
