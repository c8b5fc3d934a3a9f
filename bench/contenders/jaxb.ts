import { execFileSync, spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { hasCorpus } from '../documents/documents.js';
import { elementCount, sampleOf, schemaFiles } from '../documents/schemas.js';
import type { Task } from '../harness/contest.js';

/** This code runs from bench/.build/run-*. */
const inBench = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Where Debian's libjaxb-java puts them. */
const JARS = ['jaxb-api', 'jaxb-runtime', 'jaxb-core', 'istack-commons-runtime', 'txw2', 'javax.activation'].map(
  (name) => `/usr/share/java/${name}.jar`,
);

/** Java's compilers take much longer than V8's to get up to speed. */
const WARM_UP = 4000;

const isOnPath = (program: string): boolean =>
  (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, program)));

/** On Debian: `apt-get install jaxb libjaxb-java default-jdk-headless`. */
export const hasJaxb = hasCorpus && JARS.every(existsSync) && ['xjc', 'javac', 'java'].every(isOnPath);

const filesIn = (folder: string, ending: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith(ending));

/** The folder of a job's compiled classes. It is kept for later runs, since xjc and javac are slow. */
function compiledClasses(job: string): string {
  const folder = inBench(`.build/jaxb/${job}`);
  if (existsSync(folder)) return folder;
  mkdirSync(dirname(folder), { recursive: true });
  const cwd = mkdtempSync(`${folder}-`);
  execFileSync('xjc', ['-quiet', '-nv', '-extension', '-encoding', 'UTF-8', '-d', cwd, schemaFiles(job).schema]);
  const sources = [...filesIn(cwd, '.java'), inBench('contenders/Jaxb.java')];
  execFileSync('javac', ['-nowarn', '-encoding', 'UTF-8', '-cp', JARS.join(delimiter), '-d', '.', ...sources], { cwd });
  renameSync(cwd, folder);
  return folder;
}

export async function prepare(job: string): Promise<Task> {
  const folder = compiledClasses(job);
  const packages = filesIn(folder, 'ObjectFactory.class').map((file) => dirname(file).replace(/[\\/]/g, '.'));
  // JAXB 2.3 makes its fast accessors with ClassLoader.defineClass.
  const flags = ['--add-opens', 'java.base/java.lang=ALL-UNNAMED', '-cp', [folder, ...JARS].join(delimiter)];
  const java = spawn('java', [...flags, 'Jaxb', packages.join(':'), schemaFiles(job).sample], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const lines = createInterface(java.stdout)[Symbol.asyncIterator]();
  const answer = async (): Promise<string> => {
    const { done, value } = await lines.next();
    if (done) throw new Error(`Java ended on ${job}.`);
    return value;
  };
  const repeat = async (milliseconds: number): Promise<number> => {
    java.stdin.write(`${milliseconds}\n`);
    return Number(await answer());
  };
  const written = Buffer.from(await answer(), 'base64').toString();
  await repeat(WARM_UP);
  return { run: () => written, values: elementCount, repeat, size: sampleOf(job).length };
}
