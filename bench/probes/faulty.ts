// Binds a small, awkward document, and one ten times its size.
import { FAULTY } from '../documents/faulty.js';
import { compareSizes } from '../harness/compare-sizes.js';

const [job, milliseconds] = process.argv.slice(2);
await compareSizes(FAULTY[job](1), FAULTY[job](10), Number(milliseconds));
