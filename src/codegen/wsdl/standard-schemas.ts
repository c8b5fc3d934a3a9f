// The schemas that WSDLs import by namespace, or from the web. Each has the components that WSDLs refer to, in their
// plainest form: where the standard has a deep structure that a service never looks into, these have a wildcard.
import { documentOf, type FoundDocument, XSD_NAMESPACE } from '../../schema/internal.js';
import { VERSIONS } from '../../soap/internal.js';
import { WSDL_NAMESPACE } from './syntax.js';

export const SOAP_ENCODING = VERSIONS['1.1'].encoding;

const OASIS = 'http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity';

const each = (names: string, declare: (name: string) => string): string => names.split(' ').map(declare).join('');
const elements = (names: string, type: string, more = ''): string =>
  each(names, (name) => `<element name="${name}" type="${type}" ${more}/>`);
const attributes = (names: string, type = 'string'): string =>
  each(names, (name) => `<attribute name="${name}" type="${type}"/>`);
const simple = (name: string, base: string, facets = ''): string =>
  `<simpleType name="${name}"><restriction base="${base}">${facets}</restriction></simpleType>`;
const withText = (name: string, base: string, content = ANY_ATTRIBUTES): string =>
  `<complexType name="${name}"><simpleContent><extension base="${base}">${content}</extension></simpleContent></complexType>`;
const complex = (name: string, particles: string, content = ''): string =>
  `<complexType name="${name}"><sequence>${particles}</sequence>${content}</complexType>`;
const open = (name: string): string => complex(name, ANY_ELEMENTS, ANY_ATTRIBUTES);
/** An element, and its type whose name ends with `Type`. */
const typed = (names: string, declare: (name: string) => string): string =>
  each(names, (name) => declare(`${name}Type`) + elements(name, `t:${name}Type`));

const OPTIONAL = 'minOccurs="0"';
const MANY = 'minOccurs="0" maxOccurs="unbounded"';
const ANY_ELEMENTS = `<any processContents="lax" ${MANY}/>`;
const OTHER_ELEMENTS = `<any namespace="##other" processContents="lax" ${MANY}/>`;
const ANY_ATTRIBUTES = '<anyAttribute processContents="lax"/>';

/** The simple types of SOAP encoding are missing here, since references to them become references to XML Schema's. */
const ENCODING = [
  complex('Array', elements('item', 'anyType', `form="unqualified" ${MANY}`)),
  open('Struct'),
  elements('Array', 't:Array'),
  elements('Struct', 't:Struct'),
  attributes('arrayType offset position root itemType arraySize'),
  each('commonAttributes arrayAttributes arrayMemberAttributes', (name) => `<attributeGroup name="${name}"/>`),
];

const ENVELOPE = [
  each('Envelope Header Body Fault detail', open),
  each('Envelope Header Body Fault', (name) => elements(name, `t:${name}`)),
  attributes('mustUnderstand actor role relay encodingStyle'),
  '<attributeGroup name="encodingStyle"><attribute ref="t:encodingStyle"/></attributeGroup>',
];

const XML_MIME = [
  attributes('contentType expectedContentTypes'),
  each('base64Binary hexBinary', (name) => withText(name, name, '<attribute ref="t:contentType"/>')),
];

function addressing(uriType: string): string[] {
  const parts = ['ReferenceProperties', 'ReferenceParameters', 'Metadata'];
  return [
    withText(uriType, 'anyURI'),
    withText('AttributedQNameType', 'QName'),
    withText('RelatesToType', 'anyURI'),
    typed(parts.join(' '), open),
    complex(
      'EndpointReferenceType',
      elements('Address', `t:${uriType}`) +
        parts.map((name) => `<element ref="t:${name}" ${OPTIONAL}/>`).join('') +
        ANY_ELEMENTS,
      ANY_ATTRIBUTES,
    ),
    elements('Action To MessageID', `t:${uriType}`),
    elements('EndpointReference From ReplyTo FaultTo', 't:EndpointReferenceType'),
    elements('RelatesTo', 't:RelatesToType'),
    attributes('IsReferenceParameter', 'boolean'),
  ];
}

const GUID = simple('guid', 'string', '<pattern value="[\\da-fA-F]{8}(-[\\da-fA-F]{4}){3}-[\\da-fA-F]{12}"/>');

const SCHEMAS = new Map<string, string[]>([
  [SOAP_ENCODING, ENCODING],
  [VERSIONS['1.2'].encoding, ENCODING],
  [VERSIONS['1.1'].envelope, ENVELOPE],
  [VERSIONS['1.2'].envelope, ENVELOPE],
  [WSDL_NAMESPACE, [attributes('arrayType required')]],
  ['http://www.w3.org/2005/05/xmlmime', XML_MIME],
  ['http://www.w3.org/2004/11/xmlmime', XML_MIME],
  [
    'http://www.w3.org/2004/08/xop/include',
    [complex('Include', OTHER_ELEMENTS, attributes('href', 'anyURI')), elements('Include', 't:Include')],
  ],
  ['http://ws-i.org/profiles/basic/1.1/xsd', [simple('swaRef', 'anyURI')]],
  ['http://www.w3.org/2005/08/addressing', addressing('AttributedURIType')],
  ['http://schemas.xmlsoap.org/ws/2004/08/addressing', addressing('AttributedURI')],
  ['http://schemas.xmlsoap.org/ws/2003/03/addressing', addressing('AttributedURI')],
  [
    `${OASIS}-secext-1.0.xsd`,
    [
      open('SecurityHeaderType'),
      elements('Security', 't:SecurityHeaderType'),
      typed('UsernameToken SecurityTokenReference', open),
      typed('BinarySecurityToken', (name) => withText(name, 'string')),
      each('AttributedString PasswordString EncodedString', (name) => withText(name, 'string')),
      elements('Password', 't:PasswordString'),
      elements('Nonce', 't:EncodedString'),
    ],
  ],
  [
    `${OASIS}-utility-1.0.xsd`,
    [
      attributes('Id', 'ID'),
      '<attributeGroup name="commonAtts"><attribute ref="t:Id"/></attributeGroup>',
      withText('AttributedDateTime', 'string'),
      elements('Created Expires', 't:AttributedDateTime'),
      typed('Timestamp', open),
    ],
  ],
  ['http://www.w3.org/2000/09/xmldsig#', [typed('Signature KeyInfo X509Data', open)]],
  ['http://www.w3.org/1999/xlink', [attributes('type href role arcrole title show actuate label from to')]],
  [
    'http://xml.apache.org/xml-soap',
    [
      complex('mapItem', elements('key value', 'anyType', 'form="unqualified"')),
      complex('Map', elements('item', 't:mapItem', `form="unqualified" ${MANY}`)),
      complex('Vector', elements('item', 'anyType', `form="unqualified" ${MANY}`)),
      each('Element Document', open),
      each('DataHandler Image', (name) => simple(name, 'base64Binary')),
    ],
  ],
  ['http://microsoft.com/wsdl/types/', [GUID, simple('char', 'unsignedShort')]],
  [
    'http://schemas.microsoft.com/2003/10/Serialization/',
    [GUID, simple('char', 'int'), simple('duration', 'duration'), attributes('FactoryType Id Ref')],
  ],
]);

const PREFIX = 'built-in:';

/** The built-in schema of a namespace, if there is one. */
export function standardSchema(namespace: string | undefined): FoundDocument | undefined {
  const components = SCHEMAS.get(namespace ?? '');
  if (components === undefined) return undefined;
  const names = `xmlns="${XSD_NAMESPACE}" xmlns:t="${namespace}" targetNamespace="${namespace}"`;
  return documentOf(
    PREFIX + namespace,
    `<schema ${names} elementFormDefault="qualified">${components.join('')}</schema>`,
  );
}

/** Whether a document's name is that of a built-in schema. */
export function isStandard(file: string): boolean {
  return file.startsWith(PREFIX);
}

/** Whether a namespace is that of SOAP encoding, in either version. */
export function isEncodingNamespace(namespace: string | undefined): boolean {
  return namespace === SOAP_ENCODING || namespace === VERSIONS['1.2'].encoding;
}
