import { textOf } from '../../engine/internal.js';
import type { FoundDocument, SchemaRequest } from '../../schema/internal.js';
import type { WsdlDocument } from '../../soap/internal.js';

/** The files that a WSDL was read from, and which import led to which, so that a handler can serve them. */
export class SourceFiles {
  readonly #files: FoundDocument[];
  readonly #imports = new Map<string, Map<string, number>>();

  constructor(inputs: readonly FoundDocument[]) {
    this.#files = [...inputs];
  }

  add({ location, from }: SchemaRequest, found: FoundDocument): void {
    if (!this.#files.some(({ id }) => id === found.id)) this.#files.push(found);
    const index = this.#files.findIndex(({ id }) => id === found.id);
    if (location) this.#imports.set(from, (this.#imports.get(from) ?? new Map()).set(location, index));
  }

  /** The files as a handler takes them. */
  documents(): Promise<WsdlDocument[]> {
    return Promise.all(
      this.#files.map(async ({ name, content }) => ({
        // The same files give the same code, whichever line ends they were checked out with.
        text: textOf(await content()).replace(/\r\n?/g, '\n'),
        imports: Object.fromEntries(this.#imports.get(name) ?? []),
      })),
    );
  }
}
