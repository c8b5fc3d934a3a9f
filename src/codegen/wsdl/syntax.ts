import {
  AnyAttribute,
  AnyElement,
  type Converter,
  type QName,
  XmlAttr,
  XmlRoot,
  XmlTag,
  XmlType,
  xs,
} from '../../index.js';
import { SchemaDocument, type SchemaReading, XSD_NAMESPACE } from '../../schema/internal.js';

export const WSDL_NAMESPACE = 'http://schemas.xmlsoap.org/wsdl/';

/** The drafts of XML Schema, which the oldest toolkits still write. */
export const DRAFT_NAMESPACES = ['http://www.w3.org/1999/XMLSchema', 'http://www.w3.org/2000/10/XMLSchema'];

const prefixes = {
  xs: XSD_NAMESPACE,
  soap: 'http://schemas.xmlsoap.org/wsdl/soap/',
  soap12: 'http://schemas.xmlsoap.org/wsdl/soap12/',
  mime: 'http://schemas.xmlsoap.org/wsdl/mime/',
};

/** A QName whose prefix may be undeclared. What it names is then found by its local name. */
const reference: Converter<QName> = {
  parse(text, context) {
    const [localName, prefix = ''] = text.split(':').reverse();
    return { namespace: context.namespaceOf(prefix) ?? '', localName, prefix };
  },
  format: ({ localName }) => localName,
};

@XmlType<WsdlNode>({
  xmlns: WSDL_NAMESPACE,
  prefixes,
  afterRead(node, { user }) {
    node.file = (user as SchemaReading).file;
  },
})
export class WsdlNode {
  file!: string;
  @XmlAttr('name', xs.token) name = '';
  @XmlTag('documentation', () => [AnyElement]) documentation: AnyElement[] = [];
  @XmlTag('*', () => [AnyElement]) extensions: AnyElement[] = [];
  @XmlAttr('*', [AnyAttribute]) otherAttributes: AnyAttribute[] = [];
}

export class ImportNode extends WsdlNode {
  @XmlAttr('namespace|targetNamespace', xs.token, { optional: true }) namespace?: string;
  @XmlAttr('location|schemaLocation', xs.token, { optional: true }) location?: string;
}

@XmlType<PartNode>({
  afterRead(part) {
    // `element="xsd:string"` can only mean the type.
    if (part.element?.namespace !== XSD_NAMESPACE || part.element.localName === 'schema') return;
    part.type = part.element;
    part.element = undefined;
  },
})
export class PartNode extends WsdlNode {
  @XmlAttr('element', reference, { optional: true }) element?: QName;
  @XmlAttr('type', reference, { optional: true }) type?: QName;
}

export class MessageNode extends WsdlNode {
  @XmlTag('part', () => [PartNode]) parts: PartNode[] = [];
}

/** An input, an output or a fault of a port type's operation. */
export class MessageUse extends WsdlNode {
  @XmlAttr('message', reference, { optional: true }) message?: QName;
}

export class OperationNode extends WsdlNode {
  @XmlTag('input', () => MessageUse, { optional: true }) input?: MessageUse;
  @XmlTag('output', () => MessageUse, { optional: true }) output?: MessageUse;
  @XmlTag('fault', () => [MessageUse]) faults: MessageUse[] = [];
}

export class PortTypeNode extends WsdlNode {
  @XmlTag('operation', () => [OperationNode]) operations: OperationNode[] = [];
}

/** A `soap:body`, a `soap:header` or a `soap:fault`. */
export class SoapUse extends MessageUse {
  @XmlAttr('use', xs.token) use = 'literal';
  @XmlAttr('namespace', xs.token, { optional: true }) namespace?: string;
  @XmlAttr('parts', xs.token, { optional: true }) parts?: string;
  @XmlAttr('part', xs.token, { optional: true }) part?: string;
}

const IN_MIME = 'mime:multipartRelated/mime:part';

/** An input, an output or a fault of a binding's operation. */
export class BoundMessage extends WsdlNode {
  @XmlTag(`soap:body|soap12:body|soap:fault|soap12:fault|${IN_MIME}/soap:body|${IN_MIME}/soap12:body`, () => SoapUse, {
    optional: true,
  })
  body?: SoapUse;
  @XmlTag(`soap:header|soap12:header|${IN_MIME}/soap:header|${IN_MIME}/soap12:header`, () => [SoapUse])
  headers: SoapUse[] = [];
  /** The parts that are sent as attachments, outside the envelope. */
  @XmlAttr(`${IN_MIME}/mime:content/@part`, [xs.token]) attachments: string[] = [];
}

export class BoundOperation extends WsdlNode {
  @XmlAttr('soap:operation/@soapAction|soap12:operation/@soapAction', xs.token) action = '';
  @XmlAttr('soap:operation/@style|soap12:operation/@style', xs.token) style = '';
  @XmlTag('input', () => BoundMessage, { optional: true }) input?: BoundMessage;
  @XmlTag('output', () => BoundMessage, { optional: true }) output?: BoundMessage;
  @XmlTag('fault', () => [BoundMessage]) faults: BoundMessage[] = [];
}

export class SoapBinding extends WsdlNode {
  @XmlAttr('style', xs.token) style = 'document';
}

export class BindingNode extends WsdlNode {
  @XmlAttr('type', reference) type!: QName;
  @XmlTag('soap:binding', () => SoapBinding, { optional: true }) soap11?: SoapBinding;
  @XmlTag('soap12:binding', () => SoapBinding, { optional: true }) soap12?: SoapBinding;
  @XmlTag('operation', () => [BoundOperation]) operations: BoundOperation[] = [];
}

export class PortNode extends WsdlNode {
  @XmlAttr('binding', reference) binding!: QName;
  @XmlAttr('*:address/@location', xs.token) address = '';
}

export class ServiceNode extends WsdlNode {
  @XmlTag('port', () => [PortNode]) ports: PortNode[] = [];
}

const aliases = {
  ...Object.fromEntries(DRAFT_NAMESPACES.map((draft) => [draft, XSD_NAMESPACE])),
  'http://schemas.xmlsoap.org/soap/encoding': 'http://schemas.xmlsoap.org/soap/encoding/',
};

@XmlRoot('definitions', { aliases })
export class WsdlDocument extends WsdlNode {
  @XmlAttr('targetNamespace', xs.token) targetNamespace = '';
  @XmlTag('import|types/import|types/xs:import|types/xs:include', () => [ImportNode]) imports: ImportNode[] = [];
  @XmlTag('types/xs:schema|xs:schema', () => [SchemaDocument]) schemas: SchemaDocument[] = [];
  @XmlTag('message', () => [MessageNode]) messages: MessageNode[] = [];
  @XmlTag('portType', () => [PortTypeNode]) portTypes: PortTypeNode[] = [];
  @XmlTag('binding', () => [BindingNode]) bindings: BindingNode[] = [];
  @XmlTag('service', () => [ServiceNode]) services: ServiceNode[] = [];
}
