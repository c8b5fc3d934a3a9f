import { loadModel } from '../model/load-model.js';
import { print } from '../terminal/output.js';

/** `xmlbind explain`: the rules of a class, and of every class that it reaches. */
export async function explain(flags: { readonly model: string }): Promise<void> {
  const { model, library } = await loadModel(flags.model);
  print(library.compile(model).describe().trimEnd());
}
