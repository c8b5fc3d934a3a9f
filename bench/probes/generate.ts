// Imports the generator and writes the classes for a schema, in a fresh process.
const [schema, out] = process.argv.slice(2);
const start = performance.now();
const { generate } = await import('xmlbind/codegen');
await generate(schema, { out });
console.log(JSON.stringify({ time: performance.now() - start }));

export {};
