import { XmlReader } from '../../src/engine/index.js';
import { readBothWays, XML_SEEDS, XML_WORDS } from '../documents.js';
import { outcome, type Target } from '../target.js';

/** The decoder, the scanner, the matcher and the pull reader. */
export const target: Target = {
  seeds: XML_SEEDS,
  words: XML_WORDS,
  run(input) {
    const options = { mode: input.length % 2 ? 'strict' : 'tolerant', namespaces: input.length % 5 > 0 } as const;
    readBothWays(input, options);
    outcome(() => [...new XmlReader(input, options).tokens()]);
  },
};
