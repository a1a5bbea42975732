import type { Entry, Subject } from './entry';
import * as tools from './tools';

/** A subject's entries are the exports of its files, in the order of their names. */
function subject(id: string, en: string, ja: string, ...files: Readonly<Record<string, Entry>>[]): Subject {
  const entries = files.flatMap((file) => Object.values(file)).sort((a, b) => (a.name < b.name ? -1 : 1));
  return { id, title: { en, ja }, entries };
}

export const NAMESPACE = 'PENSION';

export const subjects: readonly Subject[] = [subject('tools', 'Tools', 'ツール', tools)];

export const catalogue: readonly Entry[] = subjects.flatMap(({ entries }) => entries);
