import type { ExtraModule } from '../emit/files.js';
import type { Model } from '../model.js';
import { type MessageRoots, translateSchemas } from '../xsd/translate.js';
import { type ClassFinder, portsModule, wsdlModule } from './emit-ports.js';
import type { LoadedServices } from './load-services.js';
import { isStandard } from './standard-schemas.js';

/** Turns WSDLs into the model of their classes, and the modules `ports` and `wsdl`. */
export async function translateServices(
  { loaded, ports, elements, files }: LoadedServices,
  rootNames: readonly string[],
): Promise<{ model: Model; extras: ExtraModule[] }> {
  const sources = loaded.schemas.map(({ source }) => source);
  const own = new Set(sources.filter(({ file }) => !isStandard(file)).map(({ namespace }) => namespace));
  const messages: MessageRoots = { elements, classes: new Map(), isWanted: (namespace) => own.has(namespace) };
  // A message is read for its values. `preserve` would nearly double the time, and keep each reply's text in memory.
  const model = { ...translateSchemas(loaded, rootNames, messages), preserves: false };
  const globals = loaded.schemas.flatMap((schema) => schema.elements);
  const classOf: ClassFinder = (element) => {
    const { name, source, ref } = element;
    const first = ref ? element : globals.find((it) => it.name === name && it.source.namespace === source.namespace);
    return { type: messages.classes.get(element) as Model['classes'][0], isShadowed: first !== element };
  };
  return { model, extras: [portsModule(ports, classOf), wsdlModule(await files.documents())] };
}
