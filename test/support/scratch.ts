import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A folder that is empty when each test file starts. Test files share their modules, so `set-up.ts` looks after it. */
export const scratch = join(tmpdir(), `xmlbind-${randomUUID()}`);
