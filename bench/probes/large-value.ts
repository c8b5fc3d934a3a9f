// Reads one large value from a stream, and writes it again.
import { ok } from 'node:assert';
import { marshal, unmarshalStream } from 'xmlbind';
import { LARGE_VALUES } from '../documents/large-values.js';

const [job, megabytes] = process.argv.slice(2);
const { type, piece, start = '<r><v>', end = '</v></r>' } = LARGE_VALUES[job];
const chunk = Buffer.from(piece.repeat(Math.ceil(65_536 / piece.length)));
const size = Number(megabytes) * 1e6;

function* source(): Generator<string | Buffer> {
  yield Buffer.from(start);
  for (let sent = 0; sent < size; sent += chunk.length) yield chunk;
  yield Buffer.from(end);
}

const peak = (): number => process.resourceUsage().maxRSS * 1024;
const cpu = (): number => (process.cpuUsage().user + process.cpuUsage().system) / 1000;

const [baseline, began] = [peak(), cpu()];
const object = await unmarshalStream(type, source());
const [readMemory, read] = [(peak() - baseline) / size, cpu() - began];
ok(marshal(type, object).length > size / 10);
console.log(JSON.stringify({ read, readMemory, write: cpu() - began - read, memory: (peak() - baseline) / size }));
