import { createRequire } from 'node:module';
import { Command, Option } from 'commander';
import { addMatchingFlags, addReadingFlags, collect, outputEncoding, wholeNumber } from './flags.js';

const CATALOG = 'an OASIS catalog that maps remote schema locations to files';
const FILE = 'an XML file, gzipped or not, or - for standard input';

/** The command line. Each command's code is in `commands/`, and is loaded only when it runs. */
export function createProgram(): Command {
  const { version } = createRequire(import.meta.url)('xmlbind/package.json') as { version: string };
  const program = new Command('xmlbind')
    .description('Typed classes from XML and back, at streaming speed.')
    .version(version)
    .showHelpAfterError('Add --help to see how the command is used.')
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'xmlbind:')) })
    .addHelpText('after', '\nExample:\n  xmlbind paths feed.xml\n\nExits with 0, 1 for bad input, or 2 for bad usage.')
    .exitOverride();

  function command(name: string, summary: string, ...examples: string[]): Command {
    const lines = examples.map((example) => `  xmlbind ${name} ${example}`).join('\n');
    return program
      .command(name)
      .description(summary)
      .addHelpText('after', `\nExample${examples.length > 1 ? 's' : ''}:\n${lines}`);
  }

  const read = command(
    'read',
    'print a document as JSON, through a bound class',
    'feed.xml --model model.ts#Tweets',
    'feed.xml --model model.ts#Tweets --each tweets',
  )
    .argument('<file>', FILE)
    .addOption(modelOption())
    .option('--each <field>', 'print the items of one list field as JSON Lines, in flat memory')
    .option('--all', 'read documents that follow each other, as in a log, and print them as JSON Lines')
    .option('--csv', 'with --each or --all, print CSV with a header')
    .addOption(choice('--unknown <action>', 'what content that no field binds does', 'ignore', 'error'))
    .addOption(choice('--repeated <action>', 'what a second match of a single field does', 'ignore', 'error'))
    .addOption(
      choice('--on-error <action>', 'what a bad value or a missing field does', 'throw', 'collect', 'warn', 'skip'),
    )
    .action(async (file, flags) => (await import('./commands/read.js')).read(file, flags));

  command('write', 'print JSON as XML, through a bound class', 'feed.json --model model.ts#Tweets')
    .argument('<file>', 'a JSON file such as read prints, or - for standard input')
    .addOption(modelOption())
    .option('--indent <spaces>', 'spaces for each level; 0 writes one line', wholeNumber, 2)
    .option('--encoding <name>', 'UTF-8 (the default), or another such as UTF-16 or Shift_JIS', outputEncoding)
    .option('--root <name>', 'the document element, for a class with no @XmlRoot')
    .option('--no-declaration', 'leave out <?xml ...?>')
    .action(async (file, flags) => (await import('./commands/write.js')).write(file, flags));

  const extract = command(
    'extract',
    'print the text and attributes that paths match, as JSON Lines',
    'news.xml /rss/channel/item/title //enclosure/@url',
    'feed.xml /feed/entry/id --xmlns http://www.w3.org/2005/Atom',
  )
    .argument('<file>', FILE)
    .argument('<path...>', 'an absolute path, such as /a/b, //b/@x or "/a/b|/a/c"')
    .action(async (file, paths, flags) => (await import('./commands/extract.js')).extract(file, paths, flags));

  const paths = command(
    'paths',
    'print each distinct path, with its count, a sample value and its decorator',
    'feed.xml',
  )
    .argument('<file>', FILE)
    .option('--max-paths <count>', 'the most distinct paths to keep', wholeNumber, 50_000)
    .action(async (file, flags) => (await import('./commands/paths.js')).paths(file, flags));

  command('explain', 'print the rules that a bound class compiles to', '--model model.ts#Tweets')
    .addOption(modelOption())
    .action(async (flags) => (await import('./commands/explain.js')).explain(flags));

  const check = command(
    'check',
    'print nothing if the files are well-formed, or valid by a schema',
    'orders/*.xml',
    'orders/*.xml --schema order.xsd',
  )
    .argument('<file...>', 'XML files, or - for standard input')
    .option('--schema <file>', 'an XSD to validate by; may be repeated', collect)
    .option('--catalog <file>', CATALOG)
    .action(async (files, flags) => (await import('./commands/check.js')).check(files, flags));

  const format = command('format', 'print a document with its elements indented', 'export.xml.gz > export.xml')
    .argument('<file>', FILE)
    .option('--indent <spaces>', 'spaces for each level', wholeNumber, 2)
    .action(async (file, flags) => (await import('./commands/format.js')).format(file, flags));

  const feed = command('feed', 'print an Atom, RSS or JSON feed as normalised JSON, or convert it', 'news.xml')
    .argument('<file>', FILE)
    .option('--url <url>', 'where the feed came from, to resolve its relative links; it is not fetched')
    .option('--resolve-links', "also resolve the links inside the items' HTML")
    .addOption(choice('--to <format>', 'print the feed in this format', 'atom', 'rss', 'json'))
    .action(async (file, flags) => (await import('./commands/feed.js')).feed(file, flags));

  const generate = command(
    'generate',
    'write classes for XML Schemas',
    'order.xsd --out src/order',
    'order.xsd --out src/order --check',
  )
    .argument('<schema...>', 'XSD files')
    .option('--root <name>', 'keep only what this document element needs; may be repeated', collect)
    .option('--catalog <file>', CATALOG)
    .action(async (schemas, flags) => (await import('./commands/generate.js')).generate(schemas, flags));

  const infer = command('infer', 'write classes that read the samples', 'orders/*.xml --out src/order')
    .argument('<sample...>', 'XML files, or - for standard input')
    .action(async (samples, flags) => (await import('./commands/infer.js')).infer(samples, flags));

  for (const each of [generate, infer]) addOutputFlags(each);
  for (const each of [read, extract, paths, format, infer]) addReadingFlags(each, 'tolerant');
  addReadingFlags(check, 'strict');
  addReadingFlags(feed, 'recover');
  // Inferred classes must read their samples as they are, with no option to go with them.
  for (const each of [read, extract, paths, check, feed]) addMatchingFlags(each);
  return program;
}

function modelOption(): Option {
  return new Option(
    '--model <module#Class>',
    'a .js or .ts module, and the class that it exports',
  ).makeOptionMandatory();
}

function addOutputFlags(command: Command): void {
  command
    .requiredOption('--out <dir>', 'the folder to write; its index exports the classes')
    .option('--check', 'write nothing, and fail if the folder is not up to date')
    .option('--config <file>', 'a JSON file with your own names and converters')
    .option('--no-decorators', "write TypeScript that Node's type stripping runs as it is")
    .option('--js', 'write JavaScript modules, with types in JSDoc comments');
}

function choice(flags: string, description: string, ...choices: string[]): Option {
  return new Option(flags, description).choices(choices);
}
