import { readFile } from 'node:fs/promises';
import { messageOf } from '../../engine/errors/xml-error.js';
import { type Class, unmarshal, XmlError } from '../../index.js';

/** Reads a schema or a catalog into its classes. Any error names the file. */
export async function readXmlFile<T extends object>(type: Class<T>, file: string, user?: unknown): Promise<T> {
  const bytes = await readFile(file).catch((cause) => {
    const reason = cause.code === 'ENOENT' ? 'There is no such file. Check its path.' : messageOf(cause);
    throw new XmlError('source-failed', reason, { file, cause });
  });
  try {
    return unmarshal(type, bytes, { user, locations: true });
  } catch (cause) {
    if (!(cause instanceof XmlError)) throw cause;
    const { line, column, path, excerpt } = cause;
    const place = { file, line, column, path, excerpt, cause };
    if (cause.code !== 'wrong-root') {
      throw new XmlError(cause.field ? 'invalid-schema' : cause.code, cause.reason, place);
    }
    const expected = type.name === 'Schema' ? 'an XML Schema' : 'an OASIS catalog';
    const advice = type.name === 'Schema' ? ' To make classes from sample documents, use infer.' : '';
    throw new XmlError(
      'invalid-schema',
      `Expected ${expected}, but the root element is not that of one.${advice}`,
      place,
    );
  }
}
