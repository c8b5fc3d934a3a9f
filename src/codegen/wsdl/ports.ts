import type { SoapPort } from '../../soap/index.js';
import { docsOf } from '../xsd/documentation.js';
import type { Definitions } from './definitions.js';
import { freeName } from './free-name.js';
import type { MessageElements } from './message-elements.js';
import { type OperationModel, OperationTranslator } from './operations.js';
import { requirementsOf } from './policies.js';
import { noteAt, type Warn } from './problems.js';
import type { BindingNode, PortNode } from './syntax.js';

/** A port, with the elements of its messages in the place of their classes. */
export interface PortModel extends Omit<SoapPort, 'operations'> {
  /** Its key in `ports`. */
  readonly key: string;
  readonly docs: string | undefined;
  readonly operations: readonly OperationModel[];
}

/** The SOAP ports of the services, and then the SOAP bindings that no port uses. */
export function translatePorts(definitions: Definitions, elements: MessageElements, warn: Warn): PortModel[] {
  const services = definitions.documents.flatMap((document) => document.services);
  const bindings = definitions.documents.flatMap((document) => document.bindings);
  const uses = services.flatMap((service) =>
    service.ports.map((port) => ({ service, port, binding: definitions.find('bindings', port.binding, port) })),
  );
  const unused = bindings.filter((binding) => !uses.some((use) => use.binding === binding));
  const operations = new Map<BindingNode, OperationModel[]>();
  for (const binding of bindings) {
    if (binding.soap11 ?? binding.soap12) {
      operations.set(binding, new OperationTranslator(definitions, elements, binding, warn).translate());
    } else warn(noteAt(binding, `The binding "${binding.name}" is not SOAP, so it is left out.`));
  }

  const ports: PortModel[] = [];
  const add = (binding: BindingNode, port?: PortNode, serviceName = ''): void => {
    const own = operations.get(binding);
    if (own === undefined) return;
    const { name } = port ?? binding;
    const taken = ports.map(({ key }) => key);
    const requirements = requirementsOf(port ? [port, binding] : [binding], definitions);
    ports.push({
      key: freeName([name, serviceName + name], taken),
      docs: docsOf(port ?? binding, definitions.find('portTypes', binding.type, binding)),
      name: port?.name,
      version: binding.soap12 ? '1.2' : '1.1',
      // Other addresses are placeholders, or those of transports that `fetch` does not have.
      url: port && /^https?:\/\//i.test(port.address) ? port.address : undefined,
      ...requirements,
      operations: own,
    });
  };
  for (const { service, port, binding } of uses) add(binding, port, service.name);
  for (const binding of unused) add(binding);
  const [first] = definitions.documents;
  if (ports.length === 0) warn(noteAt(first, 'The WSDL has no SOAP binding, so only its classes are generated.'));
  return ports;
}
