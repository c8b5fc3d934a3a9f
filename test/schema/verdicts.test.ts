import { describe, expect, test } from 'vitest';
import { derived, element, root, schemaOf, sequence, XSI } from './schemas.js';

const any = (attributes) => root(sequence(`<xs:any ${attributes}/>`)) + element('n', 'type="xs:int"');
const attribute = (name, attributes = '') => `<xs:attribute name="${name}" ${attributes}/>`;
const base = (attributes = '') => `<xs:complexType name="B" ${attributes}>${attribute('a')}</xs:complexType>`;
const extension = derived('E', 'extension', 'B', sequence(element('x')));
const list = (name, content) =>
  `<xs:element name="${name}" minOccurs="0" maxOccurs="unbounded">${content}</xs:element>`;
const item = (name, type) =>
  list(name, `<xs:complexType>${attribute('k', `type="${type}"`)}${attribute('l', 'default="x"')}</xs:complexType>`);
const identity = (kind, name, selector, ...fields) =>
  `<xs:${kind} name="${name}" ${kind === 'keyref' ? 'refer="K"' : ''}><xs:selector xpath="${selector}"/>${fields
    .map((field) => `<xs:field xpath="${field}"/>`)
    .join('')}</xs:${kind}>`;

/** A schema, then documents with the codes of their problems. */
const CASES = {
  'a sequence': [
    root(sequence(element('a'), element('b', 'minOccurs="0"'), element('c'))),
    ['<r><a/> <!-- note --> <c/></r>'],
    ['<r><a/></r>', 'missing-content'],
    ['<r><b/><c/></r>', 'unexpected-content'],
    ['<r><aa/><b/><c/></r>', 'unexpected-content'],
    ['<r><a/><x/><b/><c/></r>', 'unexpected-content'],
    ['<r><a/>te&amp;xt<c/></r>', 'unexpected-content'],
    ['<x/>', 'wrong-root'],
    ['<r><x/><c/><', 'unexpected-content', 'truncated'],
  ],
  'text between simple elements': [
    root(sequence(element('a', 'type="xs:int" maxOccurs="9"'))),
    ['<r>\n <a>1</a>&#32;<a>2</a>\n</r>'],
    ['<r><a>1</a>x<a>2</a>y<a>z</a></r>', 'unexpected-content', 'unexpected-content', 'invalid-value'],
    ['<r><a>1<b/></a></r>', 'unexpected-content'],
    ['<r><a>1<!-- -->2</a><a><![CDATA[3]]></a></r>'],
    ['<r><a/></r>', 'invalid-value'],
  ],
  'an all': [
    root(`<xs:all minOccurs="0">${element('a')}${element('b')}${element('c', 'minOccurs="0"')}</xs:all>`),
    ['<r><b/><a/></r>'],
    ['<r/>'],
    ['<r><c/></r>', 'missing-content'],
    ['<r><a/><a/><b/></r>', 'unexpected-content'],
  ],
  'empty content': [root(''), ['<r></r>'], ['<r> </r>', 'unexpected-content'], ['<r><a/></r>', 'unexpected-content']],
  'mixed content': [
    `<xs:element name="r"><xs:complexType mixed="true">${sequence(element('a'))}</xs:complexType></xs:element>`,
    ['<r>x<a/>y</r>'],
    ['<r>x</r>', 'missing-content'],
  ],
  'a strict wildcard': [
    any(''),
    ['<r><n>1</n></r>'],
    ['<r><n>x</n></r>', 'invalid-value'],
    ['<r><x/></r>', 'unexpected-content'],
  ],
  'a lax wildcard': [any('processContents="lax"'), ['<r><x y="1"/></r>'], ['<r><x><n>x</n></x></r>', 'invalid-value']],
  'a skip wildcard': [any('processContents="skip"'), ['<r><n>x<n>y</n></n></r>']],
  '##other': [
    any('namespace="##other" processContents="skip"'),
    ['<r><x xmlns="urn:o"/></r>'],
    ['<r><x/></r>', 'unexpected-content'],
  ],
  attributes: [
    root(attribute('a', 'use="required" type="xs:int"') + attribute('f', 'type="xs:decimal" fixed="1.0"')),
    ['<r a=" 1 " f="+01" xsi:schemaLocation="urn:a a.xsd"/>'],
    ['<r f="2" b=""/>', 'invalid-value', 'unexpected-content', 'missing-content'],
    ['<r a=""/>', 'invalid-value'],
    ['<r a="1" xsi:other="1"/>', 'unexpected-content'],
  ],
  'a prohibited attribute, added again': [
    element('r', 'type="R"') +
      base() +
      derived('R', 'restriction', 'B', attribute('a', 'use="prohibited"')) +
      derived('E', 'extension', 'R', attribute('a')),
    ['<r a="1"/>', 'unexpected-content'],
    ['<r a="1" xsi:type="E"/>'],
  ],
  'xsi:type': [
    element('r', 'type="B"') + element('blocked', 'type="B" block="extension"') + base() + extension,
    ['<r xsi:type="E" a="1"><x/></r>'],
    ['<r xsi:type="E"/>', 'missing-content'],
    ['<r xsi:type="Nope"/>', 'unknown-type'],
    ['<r xsi:type="p:E"/>', 'invalid-value'],
    ['<r xsi:type="xs:string"/>', 'unknown-type'],
    ['<blocked xsi:type="E"><x/></blocked>', 'unknown-type'],
  ],
  'xsi:type on a simple type': [
    element('r', 'type="xs:decimal"'),
    ['<r xsi:type="xs:byte">1</r>'],
    ['<r xsi:type="xs:byte">300</r>', 'invalid-value'],
    ['<r xsi:type="xs:double">1</r>', 'unknown-type'],
  ],
  'an abstract type': [
    element('r', 'type="B"') + base('abstract="true"') + extension,
    ['<r/>', 'unknown-type'],
    ['<r xsi:type="E"><x/></r>'],
  ],
  substitution: [
    root(sequence('<xs:element ref="head"/>')) +
      element('head', 'type="B" abstract="true" block="extension"') +
      element('same', 'substitutionGroup="head"') +
      element('further', 'substitutionGroup="same"') +
      element('wider', 'substitutionGroup="head" type="E"') +
      base() +
      extension,
    ['<r><same a="1"/></r>'],
    ['<r><further/></r>'],
    ['<r><head/></r>', 'unexpected-content'],
    ['<r><wider><x/></wider></r>', 'unexpected-content'],
  ],
  nil: [
    element('r', 'type="xs:int" nillable="true"') + element('n', 'type="xs:string"'),
    ['<r xsi:nil="true"/>'],
    ['<r xsi:nil="false">1</r>'],
    ['<r xsi:nil="true">1</r>', 'unexpected-content'],
    ['<r xsi:nil="yes">1</r>', 'invalid-value'],
    ['<n xsi:nil="false"/>', 'unexpected-content'],
  ],
  'default and fixed values': [
    element('d', 'type="xs:int" default="1"') +
      element('f', 'type="xs:duration" fixed="P1D"') +
      element('u', 'fixed="a"'),
    ['<d/>'],
    ['<d> </d>', 'invalid-value'],
    ['<f>PT24H</f>'],
    ['<f>PT25H</f>', 'invalid-value'],
    ['<u>b</u>', 'invalid-value'],
    ['<u>a<d>1</d></u>', 'unexpected-content'],
  ],
  'a list of QNames': [
    `<xs:element name="r" xmlns:p="urn:p" xmlns:q="urn:q"><xs:simpleType><xs:restriction>
      <xs:simpleType><xs:list itemType="xs:QName"/></xs:simpleType><xs:enumeration value="p:a q:b"/>
    </xs:restriction></xs:simpleType></xs:element>`,
    ['<r xmlns:x="urn:p" xmlns:y="urn:q">x:a  y:b</r>'],
    ['<r xmlns:p="urn:q" xmlns:q="urn:q">p:a q:b</r>', 'invalid-value'],
  ],
  URIs: [
    element('r', 'type="xs:anyURI"'),
    ['<r>a b/é?%20#c</r>'],
    ['<r>100%</r>', 'invalid-value'],
    ['<r>:a</r>', 'invalid-value'],
    ['<r>http://[::1]/a?b[]=1</r>'],
    ['<r>http://a/[b]</r>', 'invalid-value'],
    ['<r>a[1]</r>', 'invalid-value'],
  ],
  'the characters of XML Schema 1.0': [
    String.raw`<xs:element name="r"><xs:simpleType><xs:restriction base="xs:string">
      <xs:pattern value="\d\p{IsSpecials}+"/></xs:restriction></xs:simpleType></xs:element>`,
    ['<r>&#x1369;&#xFEFF;&#xFFFD;</r>'],
    ['<r>1&#xFEFC;</r>', 'invalid-value'],
  ],
  'a choice whose parts may not occur': [
    root(`<xs:choice>${element('a', 'minOccurs="0" maxOccurs="0"')}</xs:choice>`),
    ['<r/>'],
    ['<r><a/></r>', 'unexpected-content'],
  ],
  'a choice of nothing': [root('<xs:choice/>'), ['<r/>', 'missing-content']],
  IDs: [
    root(sequence(item('ref', 'xs:IDREFS'), item('id', 'xs:ID'))),
    ['<r><ref k="a b"/><id k="a"/><id k="b"/></r>'],
    ['<r><id k="a"/><id k=" a"/></r>', 'duplicate-id'],
    ['<r><ref k="a b"/><id k="a"/></r>', 'dangling-reference'],
  ],
  entities: [
    root(attribute('e', 'type="xs:ENTITY"')),
    ['<!DOCTYPE r [<!NOTATION n SYSTEM "n"><!ENTITY logo SYSTEM "logo.png" NDATA n>]><r e="logo"/>'],
    ['<r e="logo"/>', 'invalid-value'],
  ],
  'a key and a keyref': [
    root(
      sequence(item('ref', 'xs:int'), item('a', 'xs:decimal')),
      identity('key', 'K', 'a', '@k', '@l') + identity('keyref', 'R', './/ref', '@k', '@l'),
    ),
    ['<r><ref k="1"/><ref/><a k="1.0" l="x"/><a k="1" l="y"/></r>'],
    ['<r><a k="1"/><a k="01.0" l="x"/></r>', 'duplicate-key'],
    ['<r><a/></r>', 'missing-content'],
    ['<r><ref k="2"/><a k="1"/></r>', 'dangling-reference'],
  ],
  'a unique on the text of elements': [
    root(sequence(element('t', 'type="xs:dateTime" maxOccurs="9" nillable="true"')), identity('unique', 'U', '*', '.')),
    ['<r><t>2020-01-01T00:00:00</t><t>2020-01-01T00:00:00Z</t><t xsi:nil="1"/><t xsi:nil="1"/></r>'],
    ['<r><t>2020-01-01T01:00:00+01:00</t><t>2020-01-01T00:00:00.0Z</t></r>', 'duplicate-key'],
  ],
  'a field that occurs twice': [
    root(sequence(element('t', 'type="xs:int" maxOccurs="9"')), identity('unique', 'U', '.', 't')),
    ['<r><t>1</t></r>'],
    ['<r><t>1</t><t>2</t></r>', 'unexpected-content'],
  ],
  'a keyref to keys further down': [
    root(
      sequence(
        item('ref', 'xs:int'),
        list(
          'g',
          `<xs:complexType>${sequence(item('a', 'xs:int'))}</xs:complexType>${identity('key', 'K', 'a', '@k')}`,
        ),
      ),
      identity('keyref', 'R', 'ref', '@k'),
    ),
    ['<r><ref k="2"/><g><a k="1"/></g><g><a k="1"/><a k="2"/></g></r>'],
    ['<r><ref k="1"/><g><a k="1"/></g><g><a k="1"/></g></r>', 'dangling-reference'],
  ],
  'a schema inside a document': [
    root(sequence('<xs:element ref="xs:schema"/>')),
    ['<r><xs:schema id="a"><xs:element name="b"/></xs:schema></r>'],
  ],
};

describe.each(Object.entries(CASES))('%s', (_, [body, ...documents]) => {
  test.each(documents.map(([xml, ...codes]) => [xml, codes]))('%s gives %j', async (written, codes) => {
    const schema = await schemaOf(body);
    const xml = written.replace(/<\w+/, `$& ${XSI}`);
    const problems = schema.validate(xml);
    expect(problems.map(({ code }) => code)).toEqual(codes);
    // Cut into single characters, and through the other tokenizer, the short cuts are not taken.
    const reasons = (errors) => errors.map(({ reason, line, column, path }) => [reason, line, column, path]);
    expect(reasons(await schema.validateStream([...xml]))).toEqual(reasons(problems));
    expect(schema.validate(xml, { tokenizer: 'saxes' }).length).toBe(codes.length);
  });
});
