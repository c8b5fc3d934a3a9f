import { type ElementNode, XSD_NAMESPACE } from '../../schema/internal.js';
import { docsOf } from '../xsd/documentation.js';
import type { Definitions } from './definitions.js';
import { freeName } from './free-name.js';
import type { MessageElements } from './message-elements.js';
import { noteAt, refuseAt, type Warn } from './problems.js';
import type {
  BindingNode,
  BoundMessage,
  BoundOperation,
  MessageUse,
  OperationNode,
  PartNode,
  PortTypeNode,
  SoapUse,
} from './syntax.js';

/** A `SoapMessage`, with elements in the place of their classes. */
export interface MessageModel {
  readonly element?: ElementNode;
  readonly parts?: ElementNode;
  readonly headers: ReadonlyMap<string, ElementNode>;
  /** Its action in WS-Addressing. */
  readonly action: string;
  /** The WSDL states that action. */
  readonly isActionGiven: boolean;
  readonly encoded: boolean;
}

/** A `SoapOperation`, with elements in the place of their classes. */
export interface OperationModel {
  readonly key: string;
  readonly docs: string | undefined;
  readonly action: string;
  readonly rpc: boolean;
  readonly input: MessageModel;
  readonly output: MessageModel | undefined;
  readonly faults: ReadonlyMap<string, ElementNode>;
}

/** What the second argument of a client's or a service's method has beside the headers. */
const RESERVED_HEADERS = ['signal', 'request', 'caller', 'otherHeaders', 'replyHeaders', 'onHeaders'];

/** Translates the operations of one SOAP binding (WSDL 1.1 §3). */
export class OperationTranslator {
  private readonly portType: PortTypeNode;

  constructor(
    private readonly definitions: Definitions,
    private readonly elements: MessageElements,
    private readonly binding: BindingNode,
    private readonly warn: Warn,
  ) {
    this.portType = definitions.find('portTypes', binding.type, binding);
  }

  translate(): OperationModel[] {
    const operations: OperationModel[] = [];
    const keys = new Map<OperationNode, string>();
    for (const bound of this.binding.operations) {
      const declared = this.declarationOf(bound);
      if (declared?.input === undefined) {
        const why = declared ? 'has no input, so no client can call it' : `is not in "${this.portType.name}"`;
        this.warn(noteAt(bound, `The operation "${bound.name}" ${why}. It is left out.`));
        continue;
      }
      if (keys.has(declared)) {
        this.warn(noteAt(bound, `The operation "${bound.name}" is bound twice. The first is used.`));
        continue;
      }
      // The second operation of one name goes by the name of its input.
      const key = freeName([bound.name, declared.input.name], [...keys.values()]);
      keys.set(declared, key);
      const rpc = (bound.style || (this.binding.soap11 ?? this.binding.soap12)?.style) === 'rpc';
      operations.push({
        key,
        docs: docsOf(declared, bound),
        action: bound.action,
        rpc,
        input: this.message(declared, bound, 'input', rpc),
        output: declared.output && this.message(declared, bound, 'output', rpc),
        faults: this.faults(declared, bound),
      });
    }
    return operations;
  }

  /** Operations that share a name are told apart by their inputs' names (§2.5), or failing that by their order. */
  private declarationOf(bound: BoundOperation): OperationNode | undefined {
    const overloads = this.portType.operations.filter(({ name }) => name === bound.name);
    const index = this.binding.operations.filter(({ name }) => name === bound.name).indexOf(bound);
    const named = overloads.filter(({ input }) => input?.name === bound.input?.name);
    return named.length === 1 ? named[0] : (overloads[index] ?? overloads[0]);
  }

  private message(
    declared: OperationNode,
    operation: BoundOperation,
    direction: 'input' | 'output',
    rpc: boolean,
  ): MessageModel {
    const use = declared[direction] as MessageUse;
    const bound = operation[direction];
    const encoded = (bound?.body ?? operation.input?.body)?.use === 'encoded';
    const headerParts = (bound?.headers ?? []).flatMap((header) => this.headerPart(header));
    const headers = new Map<string, ElementNode>();
    for (const [header, part] of new Map(
      headerParts.map(([header, part]) => [part, [header, part] as const]),
    ).values()) {
      const name = part.element?.localName ?? part.name;
      const namespace = header.namespace ?? (header.use === 'encoded' ? (part.type?.namespace ?? '') : '');
      const element = this.elements.ofPart(part, { namespace: namespace.replace(XSD_NAMESPACE, ''), localName: name });
      headers.set(freeName([name, `${name}Header`], [...RESERVED_HEADERS, ...headers.keys()]), element);
    }
    const parts = this.bodyParts(use, bound).filter((part) => !headerParts.some(([, each]) => each === part));
    const given = use.otherAttributes.find(({ localName }) => localName === 'Action')?.value.trim();
    const action = given || this.defaultAction(declared, operation, direction);
    const common = { headers, encoded, action, isActionGiven: Boolean(given) };
    const namespace = this.definitions.namespaceOf(this.portType);
    if (rpc) {
      const localName = declared.name + (direction === 'output' ? 'Response' : '');
      const name = { namespace: bound?.body?.namespace || operation.input?.body?.namespace || namespace, localName };
      return { ...common, element: this.elements.wrapper(name, parts, use, encoded) };
    }
    if (parts.length === 0) return common;
    const [{ element }] = parts;
    if (parts.length === 1 && element) return { ...common, element: this.elements.ofPart(parts[0], element) };
    const localName = `${declared.name}${direction === 'input' ? 'Input' : 'Output'}`;
    return { ...common, parts: this.elements.wrapper({ namespace, localName }, parts, use, encoded) };
  }

  private partsOf(use: MessageUse): PartNode[] {
    return use.message ? this.definitions.find('messages', use.message, use).parts : [];
  }

  private bodyParts(use: MessageUse, bound: BoundMessage | undefined): PartNode[] {
    const parts = this.partsOf(use);
    if (bound === undefined) return parts;
    for (const name of new Set(bound.attachments)) {
      this.warn(noteAt(bound, `The part "${name}" is a MIME attachment, and only MTOM is supported. It is left out.`));
    }
    const listed = bound.body?.parts?.split(' ').filter(Boolean);
    const unknown = listed?.find((name) => !parts.some((part) => part.name === name));
    if (unknown !== undefined)
      this.warn(noteAt(bound, `The message has no part "${unknown}". Its own parts are used.`));
    const isInBody = ({ name }: PartNode): boolean => unknown !== undefined || (listed?.includes(name) ?? true);
    return parts.filter((part) => isInBody(part) && !bound.attachments.includes(part.name));
  }

  private headerPart(header: SoapUse): [SoapUse, PartNode][] {
    const parts = this.partsOf(header);
    const wanted = header.part ?? header.parts;
    const part = parts.find(({ name }) => name === wanted) ?? (parts.length === 1 ? parts[0] : undefined);
    if (part) return [[header, part]];
    if (wanted === undefined) refuseAt(header, 'invalid-schema', 'Expected the header to name a message and a part.');
    this.warn(noteAt(header, `The message has no part "${wanted}", so this header is left out.`));
    return [];
  }

  private faults(declared: OperationNode, bound: BoundOperation): Map<string, ElementNode> {
    const faults = new Map<string, ElementNode>();
    for (const fault of declared.faults) {
      const [part] = this.partsOf(fault);
      if (part === undefined) continue;
      const soap = bound.faults.find(({ name }) => name === fault.name)?.body ?? bound.input?.body;
      // An encoded detail is known by its type, whose class then stands for it.
      const type = soap?.use === 'encoded' && part.type?.namespace !== XSD_NAMESPACE ? part.type : undefined;
      const element = this.elements.ofPart(part, type ?? { namespace: '', localName: part.name });
      faults.set(freeName([fault.name || part.name], [...faults.keys()]), element);
    }
    return faults;
  }

  /** WS-Addressing 1.0 Metadata §4.4: an action that is not given is the SOAP action, or is made from the names. */
  private defaultAction(declared: OperationNode, bound: BoundOperation, direction: 'input' | 'output'): string {
    const use = declared[direction] as MessageUse;
    if (direction === 'input' && bound.action) return bound.action;
    const namespace = this.definitions.namespaceOf(this.portType);
    const suffix = direction === 'output' ? 'Response' : declared.output ? 'Request' : '';
    const steps = [namespace.replace(/\/$/, ''), this.portType.name, use.name || declared.name + suffix];
    return steps.join(/^urn:/i.test(namespace) ? ':' : '/');
  }
}
