import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { InputError } from '../core/errors';

/** An element of a parsed document, with namespace prefixes dropped. */
export class XmlElement {
  constructor(private readonly node: unknown) {}

  get text(): string {
    return unescapeXml(typeof this.node === 'string' ? this.node : String(this.property('#text') ?? ''));
  }

  attribute(name: string): string | undefined {
    const value = this.property(`@_${name}`);
    return typeof value === 'string' ? unescapeXml(value) : undefined;
  }

  /** The elements at the end of a path of names. */
  all(name: string, ...deeper: string[]): XmlElement[] {
    const children = [this.property(name) ?? []].flat().map((child) => new XmlElement(child));
    return deeper.length === 0 ? children : children.flatMap((child) => child.all(deeper[0], ...deeper.slice(1)));
  }

  first(name: string, ...deeper: string[]): XmlElement | undefined {
    return this.all(name, ...deeper)[0];
  }

  private property(name: string): unknown {
    return typeof this.node === 'object' && this.node !== null
      ? (this.node as Record<string, unknown>)[name]
      : undefined;
  }
}

const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** Only the built-in entities are expanded, so a document cannot grow as it is read. */
function unescapeXml(text: string): string {
  return text.replace(
    /&(?:(lt|gt|amp|quot|apos)|#(x[\da-f]{1,5}|\d{1,6}));/gi,
    (whole, name?: string, digits?: string) =>
      name ? (ENTITIES[name] ?? whole) : String.fromCodePoint(Number(`0${digits}`)),
  );
}

const parser = new XMLParser({
  ignoreAttributes: false,
  removeNSPrefix: true,
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
});

export function parseXml(text: string): XmlElement {
  const verdict = XMLValidator.validate(text.trimStart());
  try {
    if (verdict === true) return new XmlElement(parser.parse(text));
  } catch {
    // Reported below, like any other fault in the document.
  }
  const line = verdict === true ? 1 : verdict.err.line;
  throw new InputError(
    `The XML is damaged or cut short at line ${line}.`,
    `XMLが${line}行目で壊れているか、途中で切れています。`,
  );
}

export function escapeXml(text: string): string {
  return text.replace(
    /[<>&"]/g,
    (character) => `&${Object.keys(ENTITIES).find((name) => ENTITIES[name] === character)};`,
  );
}

/** An element as text. `content` is markup; attributes are escaped, and left out when undefined. */
export function tag(
  name: string,
  attributes: Readonly<Record<string, string | number | undefined>> = {},
  ...content: (string | readonly string[])[]
): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${escapeXml(String(value))}"`,
  );
  const inside = content.flat().join('');
  return `<${name}${pairs.join('')}${inside === '' ? '/>' : `>${inside}</${name}>`}`;
}
