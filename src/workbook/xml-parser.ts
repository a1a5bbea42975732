import type { InputError } from '../core/errors';
import { refusal } from './messages';

const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** Only the built-in entities are expanded, so a document cannot grow as it is read. */
function unescapeXml(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(
    /&(?:(lt|gt|amp|quot|apos)|#(x[\da-f]{1,5}|\d{1,6}));/gi,
    (whole, name?: string, digits?: string) =>
      name ? (ENTITIES[name] ?? whole) : String.fromCodePoint(Number(`0${digits}`)),
  );
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** An element of a parsed document. Names are looked up with their namespace prefixes dropped. */
export class XmlElement {
  readonly name: string;
  readonly children: XmlElement[] = [];
  /** The text that is directly inside it. */
  text = '';
  /** Where it ends in the document. */
  end = 0;
  private parsed?: Record<string, string>;

  /** @param start Where it starts in the document, so that it can be replaced and all else left as it is. */
  constructor(
    readonly fullName: string,
    private readonly attributeText: string,
    readonly start: number,
  ) {
    this.name = localName(fullName);
  }

  /** By their full names. */
  get attributes(): Readonly<Record<string, string>> {
    if (this.parsed) return this.parsed;
    const parsed: Record<string, string> = {};
    for (let found; (found = ATTRIBUTE.exec(this.attributeText));) parsed[found[1]] = unescapeXml(found[2] ?? found[3]);
    return (this.parsed = parsed);
  }

  attribute(name: string): string | undefined {
    const { attributes } = this;
    if (Object.hasOwn(attributes, name)) return attributes[name];
    if (!this.attributeText.includes(`:${name}`)) return undefined;
    return Object.entries(attributes).find(([key]) => localName(key) === name && !key.startsWith('xmlns:'))?.[1];
  }

  /** The elements at the end of a path of names. */
  all(name: string, ...deeper: string[]): XmlElement[] {
    const children = this.children.filter((child) => child.name === name);
    return deeper.length === 0 ? children : children.flatMap((child) => child.all(deeper[0], ...deeper.slice(1)));
  }

  first(name: string, ...deeper: string[]): XmlElement | undefined {
    return deeper.length === 0 ? this.children.find((child) => child.name === name) : this.all(name, ...deeper)[0];
  }
}

const NAME = String.raw`[^\s<>/="'!?]+`;
const OPENING = new RegExp(String.raw`<(${NAME})((?:\s+${NAME}\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(/?)>`, 'y');
const CLOSING = new RegExp(String.raw`</(${NAME})\s*>`, 'y');
/** A comment, an instruction, or a document type, whose declarations are never acted on. */
const PASSED_OVER = /<!--[^]*?-->|<\?[^]*?\?>|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>/y;
const CDATA = /<!\[CDATA\[([^]*?)\]\]>/y;

function damaged(source: string, at: number): InputError {
  return refusal('file.damagedXml', { line: source.slice(0, at).split('\n').length });
}

/** The document, as an element that holds its root. General parsers take several times as long over a large sheet. */
export function parseXml(source: string): XmlElement {
  const document = new XmlElement('', '', 0);
  const open = [document];
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const found = pattern.exec(source);
    if (found) at = pattern.lastIndex;
    return found;
  };
  while (at < source.length) {
    const parent = open[open.length - 1];
    const start = at;
    if (source[at] !== '<') {
      const next = source.indexOf('<', at);
      at = next < 0 ? source.length : next;
      const text = source.slice(start, at);
      if (parent === document && text.trim() !== '') throw damaged(source, start);
      parent.text += unescapeXml(text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);
    } else if (source[at + 1] === '/') {
      if (take(CLOSING)?.[1] !== parent.fullName) throw damaged(source, start);
      parent.end = at;
      open.pop();
    } else if (source[at + 1] === '!' || source[at + 1] === '?') {
      const data = take(CDATA);
      if (data) parent.text += data[1];
      else if (!take(PASSED_OVER)) throw damaged(source, start);
    } else {
      const found = take(OPENING);
      if (!found || (parent === document && parent.children.length > 0)) throw damaged(source, start);
      const element = new XmlElement(found[1], found[2], start);
      parent.children.push(element);
      if (found[3]) element.end = at;
      else open.push(element);
    }
  }
  if (open.length > 1 || document.children.length === 0) throw damaged(source, at);
  return document;
}
