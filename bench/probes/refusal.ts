// Times the refusal of a document that is past a limit.
import { rejects } from 'node:assert';
import { textRule, XmlParser } from 'xmlbind/engine';
import { EXCESSIVE } from '../documents/excessive.js';

const [job, tokenizer] = process.argv.slice(2);
const [limit, make] = EXCESSIVE[job];
const chunks = make();
const rules = [textRule('/a', () => {}, { content: 'own' }), textRule('/a/c|/a/c//c', () => {}, { content: 'inner' })];
const parser = new XmlParser(rules, { tokenizer: tokenizer as 'scanner' | 'saxes' });
const start = performance.now();
await rejects(parser.parseStream(chunks), { code: 'limit-exceeded', message: new RegExp(`limits\\.${limit}`) });
console.log(JSON.stringify({ time: performance.now() - start }));
