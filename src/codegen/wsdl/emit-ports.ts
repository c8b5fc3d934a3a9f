import type { ElementNode } from '../../schema/internal.js';
import type { WsdlDocument } from '../../soap/internal.js';
import type { ExtraModule } from '../emit/files.js';
import { array, type Code, commented, object } from '../emit/layout.js';
import { docComment, property, quoted } from '../emit/literals.js';
import type { ModuleScope } from '../emit/module-scope.js';
import type { ClassModel } from '../model.js';
import type { MessageModel, OperationModel } from './operations.js';
import type { PortModel } from './ports.js';

/** The class of an element of a message, and whether the schemas have another element of its name. */
export type ClassFinder = (element: ElementNode) => { readonly type: ClassModel; readonly isShadowed: boolean };

/** The module that exports `ports`. */
export function portsModule(ports: readonly PortModel[], classOf: ClassFinder): ExtraModule {
  const emit = (scope: ModuleScope): string[] => {
    const emitter = new PortEmitter(scope, classOf);
    const table = object(ports.map((port) => documented(property(port.key, emitter.port(port)), port.docs)));
    const comment = "/** The SOAP ports, for `createClient` and `createHandler` from 'xmlbind/soap'. */";
    return [comment, ...scope.dialect.constant('ports', table)];
  };
  return { name: 'ports', isInIndex: true, emit };
}

/** The module that exports `wsdl`. Only a service needs it, so the index leaves it out. */
export function wsdlModule(documents: readonly WsdlDocument[]): ExtraModule {
  const files = documents.map(({ text, imports = {} }) => {
    const indexes = Object.entries(imports).map(([location, index]) => property(location, String(index)));
    return record({ text: quoted(text), imports: indexes.length > 0 && object(indexes) });
  });
  const comment = '/** The WSDL and the files that it imports, for the option `wsdl` of `createHandler`. */';
  return {
    name: 'wsdl',
    isInIndex: false,
    emit: ({ dialect }) => [comment, ...dialect.constant('wsdl', array(files))],
  };
}

class PortEmitter {
  constructor(
    private readonly scope: ModuleScope,
    private readonly classOf: ClassFinder,
  ) {}

  port({ name, version, url, addressing, mtom, operations }: PortModel): Code {
    const table = operations.map((it) => documented(property(it.key, this.operation(it, !!addressing)), it.docs));
    return record({
      name: name && quoted(name),
      version: quoted(version),
      url: url && quoted(url),
      addressing: addressing && quoted(addressing),
      mtom: mtom && 'true',
      operations: object(table),
    });
  }

  /** Without WS-Addressing, the action of a message is left out where the runtime would choose the same. */
  private operation({ action, rpc, input, output, faults }: OperationModel, hasAddressing: boolean): Code {
    const hasOwnAction = input.action !== action && (hasAddressing || input.isActionGiven);
    return record({
      action: action && quoted(action),
      rpc: rpc && 'true',
      input: this.message(input, hasOwnAction),
      output: output && this.message(output, hasAddressing || output.isActionGiven),
      faults: this.classes(faults),
    });
  }

  private message({ element, parts, headers, action, encoded }: MessageModel, hasAction: boolean): Code {
    return record({
      element: element && this.reference(element),
      parts: parts && this.reference(parts),
      headers: this.classes(headers),
      action: hasAction && quoted(action),
      encoded: encoded && 'true',
      validated: element && !encoded && this.classOf(element).isShadowed && 'false',
    });
  }

  private classes(elements: ReadonlyMap<string, ElementNode>): Code | undefined {
    const entries = [...elements].map(([key, element]) => {
      const name = this.reference(element);
      return name === key ? name : property(key, name);
    });
    return entries.length > 0 ? object(entries) : undefined;
  }

  private reference(element: ElementNode): string {
    return this.scope.declared(this.classOf(element).type, 'value');
  }
}

/** An object literal of the properties that have a value. */
function record(properties: Record<string, Code | false | undefined>): Code {
  return object(Object.entries(properties).flatMap(([key, value]) => (value ? [property(key, value)] : [])));
}

function documented(code: Code, docs: string | undefined): Code {
  return docs ? commented(code, (indent) => docComment(docs, indent)) : code;
}
