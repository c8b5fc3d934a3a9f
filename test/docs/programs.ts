import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Block, project } from './pages.js';

/** Groups `ts` blocks into programs: a block marked `continued` belongs to the one before it. */
export function programsOf(blocks: Block[]) {
  const programs: Block[][] = [];
  for (const block of blocks.filter(({ language, file }) => /^(ts|typescript)$/.test(language) && !file)) {
    if (!block.flags.includes('continued')) programs.push([]);
    programs[programs.length - 1].push(block);
  }
  return programs;
}

/** Makes a folder in which `xmlbind` is the built package, and returns it. It has the samples too. */
export function createProject(parent: string) {
  const folder = join(parent, 'project');
  mkdirSync(join(folder, 'node_modules/.bin'), { recursive: true });
  symlinkSync(project('node_modules'), join(parent, 'node_modules'), 'junction');
  symlinkSync(project(), join(folder, 'node_modules/xmlbind'), 'junction');
  // A copy, because the compiler writes JavaScript beside each sample that a snippet imports.
  cpSync(project('samples'), join(folder, 'samples'), {
    recursive: true,
    filter: (path) => basename(path) !== 'node_modules',
  });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  return folder;
}

/** Printed after each block of a program, to tell whose output is whose. */
const END_OF_BLOCK = '\u241e\n';

const nameOf = ([{ place }]: Block[]) => place.replace(/\W/g, '-');

const isLegacy = ([{ flags }]: Block[]) => flags.includes('legacy');

function compile(folder: string, programs: Block[][], legacy: boolean) {
  if (programs.length === 0) return [];
  const compilerOptions = {
    strict: true,
    target: 'ES2022',
    module: 'NodeNext',
    lib: ['ES2023', 'DOM', 'DOM.Iterable', 'DOM.AsyncIterable'],
    types: ['node'],
    skipLibCheck: true,
    experimentalDecorators: legacy,
    emitDecoratorMetadata: legacy,
  };
  const files = programs.map((program) => `${nameOf(program)}.ts`);
  for (const [index, program] of programs.entries()) {
    const separator = `console.log(${JSON.stringify(END_OF_BLOCK.trimEnd())});\n`;
    writeFileSync(join(folder, files[index]), program.map(({ code }) => code).join(separator));
  }
  writeFileSync(join(folder, 'snippets.json'), JSON.stringify({ compilerOptions, files }));
  const tsc = [project('node_modules/typescript/bin/tsc'), '-p', 'snippets.json', '--pretty', 'false'];
  const { stdout } = spawnSync(process.execPath, tsc, { cwd: folder, encoding: 'utf8' });
  return stdout.split(/^(?=\S)/m).filter(Boolean);
}

/** Compiles and runs the programs. The result gives each one's type errors, what it threw, and its blocks' output. */
export function runPrograms(folder: string, programs: Block[][]) {
  const errors = [false, true].flatMap((legacy) =>
    compile(
      folder,
      programs.filter((program) => isLegacy(program) === legacy),
      legacy,
    ),
  );
  const runner = [project('test/docs/run-programs.js'), ...programs.map((program) => `${nameOf(program)}.js`)];
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined };
  const printed = execFileSync(process.execPath, runner, { cwd: folder, env, encoding: 'utf8', timeout: 60_000 });
  const results = JSON.parse(printed);
  return (program: Block[]) => {
    const name = nameOf(program);
    // An error outside the snippets, such as one in the options, counts against them all.
    const typeErrors = errors.filter((error) => error.startsWith(`${name}.ts`) || !/^(docs|README)-/.test(error));
    const { thrown, printed } = results[`${name}.js`];
    return { typeErrors, thrown, outputs: printed.split(END_OF_BLOCK) };
  };
}
