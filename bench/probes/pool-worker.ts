// The task that the pool's threads run.
import { unmarshal } from 'xmlbind';
import { MODELS } from '../contenders/models.js';

export default function countRecords({ job, bytes }: { job: string; bytes: Uint8Array }): number {
  return unmarshal(MODELS[job], bytes).records.length;
}
