/** A schema document. Its target namespace is `urn:t`, unless `attributes` say otherwise. */
export const schema = (body, attributes = 'targetNamespace="urn:t" xmlns="urn:t" elementFormDefault="qualified"') =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>\n${body}\n</xs:schema>`;

const inNamespace = (name, body, others = '') =>
  schema(body, `targetNamespace="urn:${name}" xmlns:${name}="urn:${name}" elementFormDefault="qualified" ${others}`);

const NAMESPACES = `xmlns="urn:t" xmlns:t="urn:t" xmlns:o="urn:o" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"`;

/** A document whose root is `<r>` in `urn:t`. */
export const r = (content, attributes = '') => `<r ${NAMESPACES} ${attributes}>${content}</r>`;

const root = (content, attributes = '') =>
  `<xs:element name="r"><xs:complexType ${attributes}>${content}</xs:complexType></xs:element>`;
const element = (name, type = 'xs:string', more = '') => `<xs:element name="${name}" type="${type}" ${more}/>`;
const any = (namespaces, more = '') => `<xs:any namespace="${namespaces}" processContents="lax" ${more}/>`;
const sequence = (content, more = '') => `<xs:sequence ${more}>${content}</xs:sequence>`;
const choice = (content, more = '') => `<xs:choice ${more}>${content}</xs:choice>`;
const simple = (name, base, facets) =>
  `<xs:simpleType name="${name}"><xs:restriction base="${base}">${facets}</xs:restriction></xs:simpleType>`;
const derived = (name, how, base, content, { kind = 'complex', more = '' } = {}) =>
  `<xs:complexType name="${name}" ${more}><xs:${kind}Content><xs:${how} base="${base}">${content}</xs:${how}>
  </xs:${kind}Content></xs:complexType>`;
const [a, b, c] = ['a', 'b', 'c'].map((name) => element(name));
const [OPTIONAL, MANY] = ['minOccurs="0"', 'minOccurs="0" maxOccurs="unbounded"'];

const AWKWARD_NAMES = `Object object String Symbol Map XmlTag xs roots class default constructor __proto__ toString then
  name Name NAME a-b a.b a_b _1 größe 名前 имя Named Related index undefined`.split(/\s+/);

/**
 * Small schemas, one for each kind of construct, with documents that they accept and documents that the generated
 * classes must refuse, each with the code of its error.
 */
export const constructs = {
  'nil-with-attributes-in-a-choice': {
    xsd:
      root(
        choice(
          ['xs:int', 'Amount', 'Tuple'].map((type, at) => element('abc'[at], type, 'nillable="true"')).join('') +
            any('##other'),
          MANY,
        ),
      ) +
      derived('Amount', 'extension', 'xs:int', '<xs:attribute name="unit" use="required"/>', { kind: 'simple' }) +
      `<xs:complexType name="Tuple">${sequence(a)}<xs:attribute name="id"/></xs:complexType>`,
    valid: [r('<a xsi:nil="true"/><b unit="m" xsi:nil="true"/><c id="1" xsi:nil="true"/><o:x k="1" xsi:nil="true"/>')],
  },
  'typed-root': {
    xsd:
      element('r', 'Person') +
      element('staff', 'Employee') +
      `<xs:complexType name="Person">${sequence(a)}</xs:complexType>` +
      derived('Employee', 'extension', 'Person', sequence(b)),
    valid: [r('<a/><b/>', 'xsi:type="Employee"')],
  },
  choices: {
    xsd: root(
      sequence(
        choice(a + sequence(b + element('c', 'xs:int', OPTIONAL))) +
          sequence(element('x') + element('y', 'xs:int', 'maxOccurs="2"'), OPTIONAL),
      ),
    ),
    valid: [r('<a/>'), r('<b>1</b><c>2</c><x/><y>1</y><y>2</y>')],
    invalid: [
      [r(''), 'wrong-count'],
      [r('<a/><b/>'), 'wrong-count'],
      [r('<c>1</c>'), 'wrong-count'],
      [r('<a/><x/>'), 'wrong-count'],
      [r('<a/><a/>'), 'wrong-count'],
      [r('<a/><x/><y>1</y><y>2</y><y>3</y>'), 'wrong-count'],
    ],
  },
  'one-name-in-two-branches': {
    xsd: root(choice(sequence(a + element('c', 'xs:string', OPTIONAL)) + sequence(b + c) + c)),
    valid: [r('<a/>'), r('<a/><c/>'), r('<b/><c/>'), r('<c/>')],
    invalid: [[r('<b/>'), 'wrong-count']],
  },
  'one-name-twice': {
    xsd: root(
      sequence(
        a + b + a + c + c + choice(sequence(element('x') + element('y')) + sequence(element('y') + element('x'))),
      ),
    ),
    valid: [r('<a>1</a><b/><a>2</a><c/><c/><x/><y/>'), r('<a/><b/><a/><c/><c/><y/><x/>')],
    invalid: [[r('<a/><b/><a/><c/><x/><y/>'), 'wrong-count']],
  },
  'repeated-groups': {
    xsd: `${root(sequence(`${element('head')}<xs:group ref="pair" ${MANY}/>${sequence(element('n', 'xs:int'), 'maxOccurs="3"')}`))}
      <xs:group name="pair">${sequence(
        element('key') +
          choice(
            `${a}${b}<xs:element name="nest"><xs:complexType><xs:group ref="pair"/></xs:complexType></xs:element>`,
            MANY,
          ),
      )}</xs:group>`,
    valid: [r('<head/><key>1</key><b/><a/><key>2</key><nest><key>3</key><nest><key/></nest></nest><n>1</n><n>2</n>')],
    invalid: [[r('<head/>'), 'wrong-count']],
  },
  all: {
    xsd: root(`<xs:all>${a}${b}${element('c', 'xs:int', OPTIONAL)}</xs:all>`),
    valid: [r('<c>1</c><b/><a/>'), r('<a/><b/>')],
    invalid: [[r('<a/>'), 'missing-field']],
  },
  extension: {
    xsd: `${root(sequence(element('shape', 'Shape', MANY)))}${element('loose', 'Shape')}
      <xs:complexType name="Shape" abstract="true">${sequence(a)}<xs:attribute name="id" type="xs:ID"/></xs:complexType>
      ${derived('Disc', 'extension', 'Shape', sequence(b))}
      ${derived('Ring', 'extension', 'Disc', '<xs:attribute name="b" type="xs:int" use="required"/>')}`,
    valid: [
      r('<shape xsi:type="t:Disc"><a/><b/></shape><shape xsi:type="Ring" b="1" id="x"><a/><b/></shape>'),
      `<loose ${NAMESPACES} xsi:type="Disc"><a/><b/></loose>`,
    ],
    invalid: [[r('<shape><a/></shape>'), 'unknown-type']],
  },
  'extension-repeating-a-name': {
    xsd: `${root(sequence(element('x', 'Base', MANY) + element('y', 'Again', OPTIONAL)))}
      <xs:complexType name="Base">${sequence(a)}</xs:complexType>
      ${derived('Middle', 'extension', 'Base', sequence(b))}${derived('Last', 'extension', 'Middle', sequence(a + c))}
      <xs:complexType name="Unused">${sequence(a + b)}</xs:complexType>${derived('Again', 'extension', 'Unused', sequence(a))}`,
    valid: [r('<x><a/></x><x xsi:type="Last"><a>1</a><b/><a>2</a><c/></x><y><a/><b/><a/></y>')],
  },
  restriction: {
    xsd: `${root(sequence(element('x', 'Wide', MANY) + element('y', 'Alone', OPTIONAL)))}
      <xs:complexType name="Wide">
        ${sequence(element('a', 'xs:string', OPTIONAL) + element('b', 'xs:string', MANY) + element('c', 'xs:decimal', OPTIONAL) + any('##other', MANY))}
        <xs:attribute name="p" type="xs:string"/><xs:attribute name="q" type="xs:string"/><xs:anyAttribute processContents="lax"/>
      </xs:complexType>
      ${derived('Narrow', 'restriction', 'Wide', `${sequence(element('a', 'Short') + element('c', 'xs:int'))}<xs:attribute name="p" use="prohibited"/><xs:attribute name="q" type="xs:string" fixed="v" use="required"/><xs:attribute name="n" type="xs:int"/>`)}
      ${simple('Short', 'xs:string', '<xs:maxLength value="2"/>')}
      <xs:complexType name="Template">${choice(a + b, MANY)}<xs:attribute name="kept"/></xs:complexType>
      ${derived('Alone', 'restriction', 'Template', sequence(b + a))}`,
    valid: [
      r(
        '<x p="1"><a>long</a><b/><o:z/></x><x xsi:type="Narrow" q="v" n="1"><a>ab</a><c>1</c></x><y kept="1"><b/><a/></y>',
      ),
    ],
    invalid: [
      [r('<x xsi:type="Narrow" q="v"><a>long</a><c>1</c></x>'), 'invalid-value'],
      [r('<x xsi:type="Narrow" q="w"><a/><c>1</c></x>'), 'invalid-value'],
      [r('<x xsi:type="Narrow" q="v"><c>1</c></x>'), 'missing-field'],
      [r('<x xsi:type="Narrow" q="v"><a/><b/><c>1</c></x>'), 'wrong-count'],
      [r('<x xsi:type="Narrow" q="v" p="1"><a/><c>1</c></x>'), 'wrong-count'],
      [r('<y><a/></y>'), 'missing-field'],
    ],
  },
  'simple-content': {
    xsd: `${root(sequence(element('price', 'Price', `nillable="true" ${MANY}`) + element('fee', 'Price', `default="5" ${OPTIONAL}`)))}
      ${derived('Price', 'extension', 'xs:decimal', '<xs:attribute name="value" type="xs:token" use="required"/>', { kind: 'simple' })}
      ${derived('Small', 'restriction', 'Price', '<xs:maxInclusive value="9"/>', { kind: 'simple' })}`,
    valid: [
      r(
        '<price value="EUR">1.50</price><price value="x" xsi:nil="true"/><price value="y" xsi:type="Small">9</price><fee value="z"/>',
      ),
    ],
    invalid: [[r('<price value="y" xsi:type="Small">10</price>'), 'invalid-value']],
  },
  mixed: {
    xsd: `${root(sequence(element('p', 'Text', MANY) + element('data', 'Data', MANY)))}
      <xs:complexType name="Text" mixed="true">${choice(element('b', 'Text') + element('i', 'Text') + element('n', 'xs:int'), MANY)}</xs:complexType>
      ${derived('Noted', 'extension', 'Text', sequence(element('note')), { more: 'mixed="true"' })}
      <xs:complexType name="Bare" mixed="true"/>
      ${derived('Data', 'extension', 'Bare', sequence(element('link', 'xs:anyURI', OPTIONAL)), { more: 'mixed="true"' })}`,
    valid: [
      r('<p>1 <b>2 <i>3</i></b> <n>4</n>5</p><p xsi:type="Noted">1<note/>2</p><data>1<link>x</link>2</data><data/>'),
    ],
  },
  wildcards: {
    xsd: root(
      `${sequence(`<xs:any namespace="urn:o ##local" processContents="skip" ${MANY}/>${a}<xs:element name="open" ${MANY} nillable="true"/>${b}<xs:any processContents="lax" ${MANY}/>`)}
      <xs:attribute name="to" type="xs:IDREF"/><xs:anyAttribute namespace="##other" processContents="skip"/>`,
    ),
    valid: [
      r(
        '<o:x/><y xmlns=""/><a/><open xsi:type="xs:int">1</open><open k="v">x<o:y/></open><open xsi:nil="true"/><b/><o:z xml:id="far"/><c/>',
        'o:k="1" to="far"',
      ),
      r('<a xsi:type="xs:token">1</a><b/><a>again</a>'),
    ],
  },
  'wildcards-in-choices': {
    xsd: `${root(sequence(choice(a + any('urn:o ##local'), 'maxOccurs="3"') + element('end', 'Two')))}
      <xs:complexType name="Two">${sequence(any('urn:o') + b + choice(c + any('##other', 'maxOccurs="2"')))}</xs:complexType>`,
    valid: [r('<o:x/><a/><y xmlns=""/><end><o:x/><b/><o:y/><o:z/></end>'), r('<a/><end><o:x/><b/><c/></end>')],
    invalid: [[r('<a/><end><b/><c/></end>'), 'missing-field']],
  },
  'a-wildcard-in-each-branch': {
    xsd: root(
      choice(
        sequence(a + element('b', 'xs:string', OPTIONAL) + any('##other', MANY)) + sequence(b + any('##other', MANY)),
      ),
    ),
    valid: [r('<a/><o:x/>'), r('<b/><o:x/><o:y/>')],
    invalid: [[r('<o:x/>'), 'wrong-count']],
  },
  'restriction-of-a-wildcard': {
    xsd: `${root(sequence(element('x', 'Open', MANY)))}
      <xs:complexType name="Open">${sequence(any('##any', MANY))}</xs:complexType>
      ${derived('Closed', 'restriction', 'Open', sequence(element('n', 'xs:int') + b))}
      ${derived('Ajar', 'restriction', 'Open', sequence(a + any('##other', MANY)))}`,
    valid: [r('<x><c/></x><x xsi:type="Closed"><n>1</n><b/></x><x xsi:type="Ajar"><a/><o:z/></x>')],
    invalid: [[r('<x xsi:type="Closed"><n>x</n><b/></x>'), 'invalid-value']],
  },
  'related-types-in-a-choice': {
    xsd: `${root(choice(element('from', 'TIME_POINT') + element('during', 'TIME_SPAN'), MANY))}
      <xs:complexType name="TIME_POINT"/>${derived('TIME_SPAN', 'extension', 'TIME_POINT', '<xs:attribute name="k"/>')}`,
    valid: [r('<from xsi:type="TIME_SPAN" k="1"/><during/>')],
  },
  'nil-in-a-choice': {
    xsd: `${root(choice(element('a', 'A') + element('b', 'B', 'nillable="true"'), MANY))}
      <xs:complexType name="A"/><xs:complexType name="B">${sequence(c)}</xs:complexType>`,
    valid: [r('<b xsi:nil="true"/><a/><b><c/></b>')],
  },
  'nil-default-fixed': {
    xsd: root(
      `${sequence(element('n', 'xs:int', `nillable="true" ${MANY}`) + element('d', 'xs:int', 'default="7"') + element('m', 'xs:int', `default="2" ${MANY}`) + element('f', 'xs:token', `fixed="x" ${OPTIONAL}`) + choice(element('e', 'xs:int', 'default="1"') + a, MANY))}
      <xs:attribute name="on" type="xs:boolean" default="true"/><xs:attribute name="v" type="xs:decimal" fixed="1.0"/>
      <xs:attribute name="q" type="xs:QName" default="xs:int"/>`,
    ),
    valid: [
      r('<n>1</n><n xsi:nil="true"/><d/><m/><m>3</m><f/><e/><a/><e>2</e>'),
      r('<d>+07</d>', 'on="1" v="1.00" q="o:x"'),
    ],
    invalid: [
      [r('<d/><f>y</f>'), 'invalid-value'],
      [r('<d/>', 'v="2"'), 'invalid-value'],
    ],
  },
  'initial-values': {
    xsd: root(
      `${sequence(element('f', 'xs:token', 'fixed="x"') + element('big', 'xs:long', 'default="9007199254740993"'))}
      <xs:attribute name="v" type="xs:decimal" fixed="1.0" use="required"/>
      <xs:attribute name="q" type="xs:QName" fixed="xs:int" use="required"/>
      <xs:attribute name="day" type="xs:date" default="2026-03-01"/><xs:attribute name="key" type="xs:hexBinary" default="0A"/>
      <xs:attribute name="tags" type="xs:NMTOKENS" default="a b"/><xs:attribute name="far" type="xs:double" default="-INF"/>`,
    ),
    valid: [r('<f/><big/>', 'v="1" q="xs:int"')],
    invalid: [
      [r('<big/>', 'v="1" q="xs:int"'), 'missing-field'],
      [r('<f/><big/>', 'q="xs:int"'), 'missing-field'],
    ],
  },
  'nil-with-attributes': {
    xsd: `<xs:complexType name="Ship">${sequence(a)}<xs:attribute name="why" type="xs:QName" use="required"/></xs:complexType>
      ${root(sequence(element('ship', 'Ship', `nillable="true" ${MANY}`)))}`,
    valid: [r('<ship xsi:nil="true" why="o:x"/><ship why="y"><a/></ship><ship xsi:nil="1" why="z"/>')],
  },
  'a-subtype-as-the-root': {
    xsd: `<xs:complexType name="Shape" abstract="true"/>${element('r', 'Shape')}
      ${derived('Circle', 'extension', 'Shape', '<xs:attribute name="size" type="xs:int"/>')}`,
    valid: [r('', 'xsi:type="Circle" size="2"')],
  },
  'nil-root': {
    xsd: `<xs:element name="r" nillable="true"><xs:complexType>${sequence(a + element('b', 'xs:int', 'maxOccurs="2"') + choice(c + element('d')) + element('f', 'xs:int', 'fixed="1"'))}
      <xs:attribute name="why" type="xs:string" use="required"/></xs:complexType></xs:element>`,
    valid: [r('', 'xsi:nil="true" why="x"'), r('<a/><b>1</b><c/><f/>', 'xsi:nil="false" why="x"')],
    invalid: [
      [r('', 'xsi:nil="true"'), 'missing-field'],
      [r('', 'why="x"'), 'missing-field'],
    ],
  },
  'prohibited-and-added-again': {
    xsd: `<xs:complexType name="A"><xs:attribute name="tag" type="xs:string"/></xs:complexType>
      ${derived('B', 'restriction', 'A', '<xs:attribute name="tag" use="prohibited"/>')}
      ${derived('C', 'extension', 'B', '<xs:attribute name="tag" type="xs:string"/>')}
      ${root(sequence(element('a', 'A', MANY)))}`,
    valid: [r('<a tag="1"/><a xsi:type="B"/><a xsi:type="C" tag="2"/>')],
    invalid: [[r('<a xsi:type="B" tag="1"/>'), 'wrong-count']],
  },
  'a-wildcard-beside-its-name': {
    xsd: `<xs:complexType name="Base">${sequence(a)}</xs:complexType>
      <xs:element name="r"><xs:complexType><xs:complexContent><xs:extension base="Base">
      ${sequence(b + any('##any', 'maxOccurs="3"'))}</xs:extension></xs:complexContent></xs:complexType></xs:element>`,
    valid: [r('<a>1</a><b>2</b><b>3</b><a>4</a>')],
  },
  'a-wildcard-before-its-name': {
    xsd: root(sequence(a + any('##any') + element('n', 'xs:int'))),
    valid: [
      r('<a>1</a><n>x<y/></n><n>2</n>'),
      r('<a>1</a><n>3</n><n>2</n>'),
      r('<a>1</a><a>3</a><n>2</n>'),
      r('<a>1</a><z/><n>2</n>'),
    ],
    invalid: [[r('<a>1</a><n>2</n>'), 'missing-field']],
  },
  'wildcards-around-their-name': {
    xsd: `<xs:complexType name="Base">${sequence(any('##any') + any('##any'))}</xs:complexType>
      <xs:element name="r"><xs:complexType><xs:complexContent><xs:extension base="Base">
      ${sequence(`<xs:element name="n"><xs:complexType>${sequence(a)}</xs:complexType></xs:element>${any('##any', 'minOccurs="0" maxOccurs="3"')}`)}
      </xs:extension></xs:complexContent></xs:complexType></xs:element>`,
    valid: [r('<n>x</n><z/><n><a>1</a></n>'), r('<z/><n/><n><a>1</a></n><n>y</n><z/>')],
  },
  'a-wildcard-before-a-required-element': {
    xsd: root(
      sequence(
        `${any('##local', 'minOccurs="0" maxOccurs="9"')}${a}<xs:element name="n" form="unqualified" type="xs:int" maxOccurs="2"/>`,
      ),
    ),
    valid: [r('<n xmlns="">x</n><a>1</a><n xmlns="">2</n>'), r('<a>1</a><n xmlns="">2</n><n xmlns="">3</n>')],
  },
  'lists-with-facets': {
    xsd: `${root(sequence(['Names', 'Flags', 'Floats'].map((type) => element(type.toLowerCase(), type)).join('')))}
      ${['QName', 'boolean', 'float'].map((type) => `<xs:simpleType name="${type}s"><xs:list itemType="xs:${type}"/></xs:simpleType>`).join('')}
      ${simple('Names', 'QNames', '<xs:enumeration value="xs:int Own"/>')}
      ${simple('Flags', 'booleans', '<xs:pattern value="1 false 0 true"/>')}
      ${simple('Floats', 'floats', String.raw`<xs:pattern value="\dE-\d{2} \d\.\d{3}E\d \d{3}"/>`)}`,
    valid: [r('<names>xs:int t:Own</names><flags>1 false 0 true</flags><floats>1E-05 2.500E1 007</floats>')],
    invalid: [
      [r('<names>xs:int</names><flags>1 false 0 true</flags><floats>1E-05 2.500E1 007</floats>'), 'invalid-value'],
    ],
  },
  configured: {
    xsd: `${simple('Money', 'xs:decimal', '<xs:fractionDigits value="2"/>')}
      <xs:simpleType name="Prices"><xs:list itemType="Money"/></xs:simpleType>
      ${root(`${sequence(`${element('total', 'Money')}${element('prices', 'Prices')}${element('rate', 'xs:decimal')}<xs:element name="line"><xs:complexType/></xs:element>`)}
      <xs:attribute name="fee" type="Money" default="0.50"/><xs:attribute name="at" type="xs:dateTime"/>`)}`,
    config: {
      names: { 'r/line': 'Entry', 'R.line': 'entry', Money: 'Amount' },
      converters: { Money: 'cents#cents', 'xs:dateTime': 'Date', 'R.rate': 'Number' },
    },
    valid: [r('<total>1.25</total><prices>1.00 2.50</prices><rate>0.5</rate><line/>', 'at="2026-03-01T10:00:00Z"')],
    invalid: [[r('<total>1.255</total><prices/><rate>1</rate><line/>'), 'invalid-value']],
  },
  'simple-types': {
    xsd: `${root(sequence(['Sizes', 'Limit', 'Code', 'Kind', 'Odd', 'Day'].map((type) => element(type.toLowerCase(), type, MANY)).join('')))}
      ${element('count', 'Limit')}<xs:element name="anything"/>
      ${simple('Size', 'xs:token', '<xs:enumeration value=" S "/><xs:enumeration value="X  L"/><xs:enumeration value="M"/>')}
      <xs:simpleType name="Sizes"><xs:restriction><xs:simpleType><xs:list itemType="Size"/></xs:simpleType><xs:maxLength value="2"/></xs:restriction></xs:simpleType>
      <xs:simpleType name="Limit"><xs:union memberTypes="xs:int Size"><xs:simpleType><xs:restriction base="xs:string"><xs:enumeration value=""/></xs:restriction></xs:simpleType></xs:union></xs:simpleType>
      ${simple('Code', 'xs:string', String.raw`<xs:pattern value="\d{2}'\\/\*/"/><xs:pattern value="[a-z-[aeiou]]+"/>`)}
      ${simple('Kind', 'xs:QName', '<xs:enumeration value="xs:int"/><xs:enumeration value="Own"/>')}
      ${simple('Day', 'xs:date', '<xs:minInclusive value="2000-01-01"/>')}
      ${simple('Odd', 'xs:string', ["'", '&quot;', '\\', '*/', `\`\${x}\``, '&#10;', '&#x2028;', '__proto__', '&#x202e;'].map((value) => `<xs:enumeration value="${value}"/>`).join(''))}`,
    valid: [
      r(
        String.raw`<sizes>S M</sizes><sizes/><limit>3</limit><limit>X L</limit><limit/><code>12'\/*/</code><code>xyz</code><kind>t:Own</kind><kind>xs:int</kind><odd>\</odd><odd>*/</odd><odd>&#x2028;</odd><day>2024-02-29Z</day>`,
      ),
      '<count xmlns="urn:t">3</count>',
      '<anything xmlns="urn:t" k="v">1<x/>2</anything>',
    ],
    invalid: [
      '<sizes>S M S</sizes>',
      '<limit>x</limit>',
      '<code>a</code>',
      '<kind>o:Own</kind>',
      '<day>1999-01-01</day>',
    ].map((content) => [r(content), 'invalid-value']),
  },
  names: {
    xsd: `${root(sequence(AWKWARD_NAMES.map((name) => `<xs:element ref="${name}"/>`).join('') + choice(element('__proto__') + element('constructor') + element('b'), MANY).replace(/name="(\w+)"/g, '$& form="unqualified"')) + AWKWARD_NAMES.map((name) => `<xs:attribute name="${name}" type="xs:int"/>`).join(''))}
      ${AWKWARD_NAMES.map((name) => `${element(name, name)}<xs:complexType name="${name}"><xs:attribute name="k"/></xs:complexType>`).join('')}`,
    valid: [
      r(
        `${AWKWARD_NAMES.map((name) => `<${name} k="${name}"/>`).join('')}<constructor xmlns=""/><__proto__ xmlns="">1</__proto__>`,
        AWKWARD_NAMES.map((name, index) => `${name}="${index}"`).join(' '),
      ),
    ],
  },
  documentation: {
    xsd: `<xs:element name="r"><xs:annotation><xs:documentation>Ends */ throw new Error(); /*

      @ts-expect-error @internal biome-ignore lint: x&#x2028;//#&#32;sourceMappingURL=x

      // @ts-nocheck</xs:documentation></xs:annotation><xs:complexType>
      <xs:attribute name="k"><xs:annotation><xs:documentation>@ts-expect-error *</xs:documentation></xs:annotation></xs:attribute>
      </xs:complexType></xs:element>`,
    valid: [r('', 'k="1"')],
  },
  forms: {
    files: {
      'main.xsd': schema(
        `<xs:import namespace="http://www.w3.org/XML/1998/namespace"/>
        ${root(`${sequence(a + element('a', 'xs:int', 'form="qualified"') + element('b', 't:Sub'))}<xs:attribute name="k" form="qualified"/><xs:attribute name="k"/>`)}
        <xs:complexType name="Sub">${sequence(c)}</xs:complexType>`,
        'targetNamespace="urn:t" xmlns:t="urn:t"',
      ),
    },
    valid: ['<t:r xmlns:t="urn:t" t:k="1" k="2"><a>x</a><t:a>1</t:a><b><c/></b></t:r>'],
  },
  'chameleon-and-redefine': {
    files: {
      'main.xsd': schema(`<xs:redefine schemaLocation="parts/base.xsd">
          ${simple('Code', 'Code', '<xs:maxLength value="2"/>')}
          ${derived('Item', 'extension', 'Item', sequence(c))}
          <xs:group name="G">${sequence(`<xs:group ref="G"/>${b}`)}</xs:group>
          <xs:attributeGroup name="A"><xs:attributeGroup ref="A"/><xs:attribute name="y" type="Code"/></xs:attributeGroup>
        </xs:redefine>${element('r', 'Item')}`),
      'parts/base.xsd': schema(
        `${simple('Code', 'xs:string', '<xs:minLength value="1"/>')}
        <xs:complexType name="Item"><xs:group ref="G"/><xs:attributeGroup ref="A"/></xs:complexType>
        <xs:group name="G">${sequence(element('a', 'Code'))}</xs:group>
        <xs:attributeGroup name="A"><xs:attribute name="x" type="xs:int"/></xs:attributeGroup>`,
        'elementFormDefault="qualified"',
      ),
    },
    valid: [r('<a>1</a><b/><c/>', 'x="1" y="ab"')],
    invalid: [
      [r('<a>123</a><b/><c/>'), 'invalid-value'],
      [r('<a/><b/><c/>'), 'invalid-value'],
      [r('<a>1</a><c/>'), 'missing-field'],
    ],
  },
  'circular-imports': {
    files: {
      'main.xsd': inNamespace(
        't',
        `<xs:import namespace="urn:o" schemaLocation="other.xsd"/>
        ${root(sequence(`<xs:element ref="t:head" ${MANY}/>${element('one', 'o:Middle', OPTIONAL)}`))}
        ${element('head', 't:Top', 'abstract="true"')}${element('leaf', 't:Bottom', 'substitutionGroup="o:middle"')}
        <xs:complexType name="Top">${sequence(element('next', 't:Bottom', OPTIONAL))}<xs:attribute name="k" type="o:Key"/></xs:complexType>
        ${derived('Bottom', 'extension', 'o:Middle', '<xs:attribute name="n" type="t:Narrow"/>')}
        ${simple('Wide', 'xs:string', '<xs:maxLength value="5"/>')}${simple('Narrow', 'o:Key', '<xs:maxLength value="1"/>')}`,
        'xmlns:o="urn:o"',
      ),
      'other.xsd': inNamespace(
        'o',
        `<xs:import namespace="urn:t" schemaLocation="main.xsd"/>
        ${element('middle', 'o:Middle', 'substitutionGroup="t:head"')}<xs:element name="twin" substitutionGroup="o:middle"/>
        ${derived('Middle', 'extension', 't:Top', sequence(element('side', 'o:Side', OPTIONAL)))}
        <xs:complexType name="Side">${sequence(element('top', 't:Top'))}</xs:complexType>
        ${simple('Key', 't:Wide', '<xs:maxLength value="3"/>')}`,
        'xmlns:t="urn:t"',
      ),
    },
    valid: [
      r('<o:twin/><leaf n="1"><next k="abc"/></leaf><o:middle xsi:type="Bottom"/><one><o:side><o:top/></o:side></one>'),
    ],
  },
};
