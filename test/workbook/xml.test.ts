import { parseXml } from '../../src/workbook/xml';

test('reads prefixes, entities, character data and either kind of quotation mark', () => {
  const source = `\uFEFF<?xml version="1.0"?><!DOCTYPE a [<!ENTITY e "x">]><!-- <b/> -->
    <x:a xmlns:id="u" r:id='1 > "0"' n = "&lt;&#x41;"><x:b>1&amp;&e;\r\n<![CDATA[<&amp;>]]></x:b ><b/></x:a>`;
  const root = parseXml(source).first('a')!;
  expect([root.attribute('id'), root.attribute('n'), root.attribute('toString')]).toEqual(['1 > "0"', '<A', undefined]);
  expect(root.all('b').map(({ text }) => text)).toEqual(['1&&e;\n<&amp;>', '']);
  expect(source.slice(root.children[1].start, root.children[1].end)).toBe('<b/>');
});

test.each(['', 'text', '<a>', '<a><b></a></b>', '<a b=1/>', '<a b="1/>', '<a/><a/>', '<a/></a>', '<a><!-- </a>'])(
  '%j is refused',
  (source) => expect(() => parseXml(source)).toThrow(/damaged or cut short at line 1/),
);
