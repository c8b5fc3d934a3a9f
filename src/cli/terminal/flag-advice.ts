/** The library's messages name its options. These are the flags that set them. */
const FLAGS: readonly (readonly [RegExp, string])[] = [
  [/\bmode: '(strict|tolerant|recover)'/g, '--mode $1'],
  [/\b(?:set )?namespaces: false/g, '--no-namespaces'],
  [/, --no-namespaces/g, ', use --no-namespaces'],
  [/\braise limits\.(\w+)/g, 'raise it with --limit $1=NUMBER'],
  [/\bin the entities option: \{ "([^"]*)": "…" \}/g, 'with --entity $1=TEXT'],
  [/\bload it yourself and pass \{ dtd: externalDtd\(text\) \}/g, 'add --dtd FILE'],
  [/\bpass \{ entities: htmlEntities \}/g, 'add --html-entities'],
  [/\bin the encoding option, as in encoding: '([\w-]+)'/g, 'with --encoding, as in --encoding $1'],
  [/\b[Tt]he `encoding` option\b/g, '--encoding'],
  [/\buse unmarshalAll\b/g, 'use xmlbind read --all'],
  [/, or decode the bytes yourself and pass the string/g, ''],
];

/** A message, with its advice in the terms of the command line. */
export function adviseFlags(message: string): string {
  return FLAGS.reduce((text, [option, flag]) => text.replace(option, flag), message);
}

/** The same for a path on the command line. A model's paths get their prefixes in the model, so they are left alone. */
export function advisePrefixFlag(message: string): string {
  return message.replace(/Add prefixes: \{ "([^"]*)": 'its URI' \}/, 'Add --prefix $1=URI');
}
