// Runs the modules named on the command line in turn, and prints what each printed or threw, as JSON.
// One process serves them all, because loading the library anew for each would take most of the time.
import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';

const results = {};
const write = process.stdout.write;

for (const file of process.argv.slice(2)) {
  const result = { printed: '' };
  results[file] = result;
  const fail = (error) => {
    result.thrown = error?.stack ?? String(error);
  };
  process.stdout.write = (chunk, ...rest) => {
    result.printed += Buffer.from(chunk).toString();
    rest.find((argument) => typeof argument === 'function')?.();
    return true;
  };
  process.on('uncaughtException', fail);
  let finished = false;
  import(pathToFileURL(file).href).catch(fail).then(() => {
    finished = true;
  });
  await setImmediate();
  await once(process, 'beforeExit');
  if (!finished) fail('The program waits for something that never happens.');
  process.off('uncaughtException', fail);
}

process.stdout.write = write;
console.log(JSON.stringify(results));
