import { createRequire } from 'node:module';
import * as imported from 'xmlbind';

const required = createRequire(import.meta.url)('xmlbind');
class Note {}
required.defineBinding(Note, { root: 'note', fields: { text: required.XmlPath('.', String) } });

console.log(imported.unmarshal(Note, '<note>read</note>').text, imported.XmlError === required.XmlError);
