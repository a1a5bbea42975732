import { tag } from '../xml';
import { NAMESPACES, type Part, standardPart } from './package';

const OFFICE = 'http://schemas.microsoft.com/office';

/** The manifest's id and version, by which a workbook finds the add-in. */
export interface AddInIdentity {
  readonly id: string;
  readonly version: string;
}

/** Marks the cells with `cm="1"` as dynamic-array formulas. */
export function dynamicArrayPart(): Part {
  const flags = [
    'copy',
    'pasteAll',
    'pasteValues',
    'merge',
    'splitFirst',
    'rowColShift',
    'clearFormats',
    'clearComments',
    'assign',
    'coerce',
    'cellMeta',
  ];
  const type = { name: 'XLDAPR', minSupportedVersion: 120000, ...Object.fromEntries(flags.map((flag) => [flag, 1])) };
  const properties = tag(
    'ext',
    { uri: '{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}' },
    tag('xda:dynamicArrayProperties', { fDynamic: 1, fCollapsed: 0 }),
  );
  const xml = tag(
    'metadata',
    { xmlns: NAMESPACES.main, 'xmlns:xda': `${OFFICE}/spreadsheetml/2017/dynamicarray` },
    tag('metadataTypes', { count: 1 }, tag('metadataType', type)),
    tag('futureMetadata', { name: 'XLDAPR', count: 1 }, tag('bk', {}, tag('extLst', {}, properties))),
    tag('cellMetadata', { count: 1 }, tag('bk', {}, tag('rc', { t: 1, v: 0 }))),
  );
  return standardPart({
    path: 'xl/metadata.xml',
    contentType: 'spreadsheetml.sheetMetadata',
    relation: 'sheetMetadata',
    xml,
  });
}

/** Binds the stored function names to the sideloaded add-in, and opens its pane with the workbook. */
export function addInPart({ id, version }: AddInIdentity, storedNames: readonly string[]): Part {
  const extension = (uri: string, content: string): string =>
    tag('a:ext', { 'xmlns:a': NAMESPACES.drawing, uri }, content);
  const webExtension = tag(
    'we:webextension',
    { 'xmlns:we': `${OFFICE}/webextensions/webextension/2010/11`, id: `{${id.toUpperCase()}}` },
    tag('we:reference', { id, version, store: 'developer', storeType: 'Registry' }),
    ['alternateReferences', 'properties', 'bindings', 'snapshot'].map((name) => tag(`we:${name}`)),
    tag(
      'we:extLst',
      {},
      extension('{D87F86FE-615C-45B5-9D79-34F1136793EB}', tag('we:containsCustomFunctions')),
      extension(
        '{7C84B067-C214-45C3-A712-C9D94CD141B2}',
        tag(
          'we:customFunctionIdList',
          {},
          storedNames.map((name) => tag('we:customFunctionIds', {}, name)),
        ),
      ),
    ),
  );
  const pane = tag(
    'wetp:taskpane',
    { dockstate: 'right', visibility: 1, width: 350, row: 1 },
    tag('wetp:webextensionref', { 'xmlns:r': NAMESPACES.relations, 'r:id': 'rId1' }),
  );
  const part = (name: string, type: string, xml: string, children?: Part[]): Part => ({
    path: `xl/webextensions/${name}.xml`,
    contentType: `application/vnd.ms-office.${type}+xml`,
    relation: `${OFFICE}/2011/relationships/${type}`,
    xml,
    children,
  });
  return part(
    'taskpanes',
    'webextensiontaskpanes',
    tag('wetp:taskpanes', { 'xmlns:wetp': `${OFFICE}/webextensions/taskpanes/2010/11` }, pane),
    [part('webextension1', 'webextension', webExtension)],
  );
}
