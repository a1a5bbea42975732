import { readFileSync } from 'node:fs';
import type { AddInIdentity } from '../workbook/xlsx/add-in';
import { escapeXml, parseXml } from '../workbook/xml';
import { PATHS } from './paths';

export const DEFAULT_PORT = 3443;

export function localUrl(port: number): string {
  return `https://localhost:${port}/`;
}

/** The manifest for an add-in served from `url`, which ends with a slash. */
export function manifestFor(url: string): string {
  return readFileSync(PATHS.manifest, 'utf8').replaceAll(localUrl(DEFAULT_PORT), () => escapeXml(url));
}

export function identity(): AddInIdentity {
  const manifest = parseXml(readFileSync(PATHS.manifest, 'utf8'));
  return {
    id: manifest.first('OfficeApp', 'Id')?.text ?? '',
    version: manifest.first('OfficeApp', 'Version')?.text ?? '',
  };
}
