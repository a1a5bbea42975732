import { strToU8, zipSync } from 'fflate';
import { tag } from '../xml';

const OPEN_XML = 'http://schemas.openxmlformats.org';
export const NAMESPACES = {
  main: `${OPEN_XML}/spreadsheetml/2006/main`,
  relations: `${OPEN_XML}/officeDocument/2006/relationships`,
  drawing: `${OPEN_XML}/drawingml/2006/main`,
  chart: `${OPEN_XML}/drawingml/2006/chart`,
  sheetDrawing: `${OPEN_XML}/drawingml/2006/spreadsheetDrawing`,
};

/** A part of an .xlsx file. Its parent refers to the nth of its children as `rId<n>`, from 1. */
export interface Part {
  readonly path: string;
  readonly contentType: string;
  readonly relation: string;
  readonly xml: string;
  readonly children?: readonly Part[];
}

/** A part of one of the standard's own types, given by the last words of its content type and relation. */
export function standardPart(part: Part): Part {
  return {
    ...part,
    contentType: `application/vnd.openxmlformats-officedocument.${part.contentType}+xml`,
    relation: `${NAMESPACES.relations}/${part.relation}`,
  };
}

/** The part that lists the links of the part at `path`. */
export function linksPath(path: string): string {
  return path.replace(/[^/]*$/, '_rels/$&.rels');
}

function relative(from: string, to: string): string {
  const folders = from.split('/').slice(0, -1);
  const steps = to.split('/');
  while (folders.length > 0 && folders[0] === steps[0]) [folders, steps].forEach((path) => path.shift());
  return [...folders.map(() => '..'), ...steps].join('/');
}

function relationships(path: string, children: readonly Part[]): [string, string] {
  const links = children.map((child, at) =>
    tag('Relationship', { Id: `rId${at + 1}`, Type: child.relation, Target: relative(path, child.path) }),
  );
  return [linksPath(path), tag('Relationships', { xmlns: `${OPEN_XML}/package/2006/relationships` }, links)];
}

/** The parts as a zip file. The same parts always give the same bytes. */
export function pack(roots: readonly Part[]): Uint8Array {
  const flatten = (part: Part): Part[] => [part, ...(part.children ?? []).flatMap(flatten)];
  const parts = roots.flatMap(flatten);
  const types = tag(
    'Types',
    { xmlns: `${OPEN_XML}/package/2006/content-types` },
    tag('Default', { Extension: 'rels', ContentType: 'application/vnd.openxmlformats-package.relationships+xml' }),
    tag('Default', { Extension: 'xml', ContentType: 'application/xml' }),
    parts.map(({ path, contentType }) => tag('Override', { PartName: `/${path}`, ContentType: contentType })),
  );
  const files = [
    ['[Content_Types].xml', types],
    relationships('', roots),
    ...parts.flatMap(({ path, xml, children = [] }) => [
      [path, xml],
      ...(children.length > 0 ? [relationships(path, children)] : []),
    ]),
  ];
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  return zipSync(Object.fromEntries(files.map(([path, xml]) => [path, strToU8(declaration + xml)])), {
    mtime: new Date(2020, 0, 1),
  });
}
