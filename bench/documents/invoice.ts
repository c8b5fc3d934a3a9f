import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { corpusPath, hasCorpus } from './documents.js';
import { times } from './generated.js';

const PARTS = 250;

const element = (name: string, type: string): string => `<xs:element name="${name}" type="${type}" minOccurs="0"/>`;
const sequence = (content: string): string => `<xs:sequence>${content}</xs:sequence>`;

/** The paths of UBL's Invoice schema and a sample. Without the corpus, stand-ins are written into `folder`. */
export function invoiceFiles(folder: string): { schema: string; sample: string } {
  if (hasCorpus) {
    const ubl = corpusPath('xsd/ubl-2.1-invoice');
    return {
      schema: join(ubl, 'maindoc/UBL-Invoice-2.1.xsd'),
      sample: join(ubl, 'samples/UBL-Invoice-2.1-Example.xml'),
    };
  }
  const fields = sequence(times(10, (n) => element(`Field${n}`, 'xs:string')));
  const types = times(PARTS, (n) => `<xs:complexType name="Part${n}Type">${fields}</xs:complexType>`);
  const parts = sequence(element('ID', 'xs:string') + times(PARTS, (n) => element(`Part${n}`, `Part${n}Type`)));
  const root = `<xs:element name="Invoice"><xs:complexType>${parts}</xs:complexType></xs:element>`;
  const files = { schema: join(folder, 'invoice.xsd'), sample: join(folder, 'invoice.xml') };
  writeFileSync(files.schema, `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${root}${types}</xs:schema>`);
  writeFileSync(
    files.sample,
    `<Invoice><ID>1</ID>${times(50, (n) => `<Part${n}><Field0>a</Field0></Part${n}>`)}</Invoice>`,
  );
  return files;
}
