import { render } from '../../src/codegen/render.js';
import { translateSchemas } from '../../src/codegen/xsd/translate.js';
import { compileSchemas } from '../../src/schema/compile/compile-schemas.js';
import { CompiledSchema } from '../../src/schema/compiled-schema.js';
import { loadSchemas } from '../../src/schema/read/load-schemas.js';
import { documentOf } from '../../src/schema/read/read-document.js';
import { SchemaMaker } from '../schemas.js';
import { outcome, refusal, type Target } from '../target.js';

/** The reader of schemas, the generator and the validator. Two schemas may refer to each other; no file is opened or written. */
export const target: Target = {
  seeds: [Uint8Array.of(1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 1, 0, 1, 1, 0, 1, 4)],
  words: ['\x00\x00', '\x01\x00', '\x01\x01'],
  asynchronous: true,
  async run(input) {
    const maker = new SchemaMaker(input);
    const documents = ['first', 'second'].map((name) => documentOf(name, maker.schema()));
    const find = async ({ location }: { location?: string }) => documents.find(({ name }) => name === location);
    const schemas = await loadSchemas([documents[0]], { find }).catch(refusal);
    if (schemas instanceof Error) return;
    outcome(() => render(translateSchemas(schemas, [])));
    outcome(() => new CompiledSchema(compileSchemas(schemas)).validate(maker.document()).map(refusal));
  },
};
