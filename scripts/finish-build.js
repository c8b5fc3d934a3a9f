// Does what tsc leaves undone: drops the output of sources that are gone, and makes the command executable.
import { chmodSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

for (const path of readdirSync('dist', { recursive: true })) {
  const source = join('src', path.replace(/\.(js|d\.ts)$/, '.ts'));
  if (!existsSync(source)) rmSync(join('dist', path), { recursive: true, force: true });
}

chmodSync('dist/cli/main.js', 0o755);
