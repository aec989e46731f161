import { join } from 'node:path';
import { scratchFolder } from './scratch.ts';

export async function freshDatabase() {
  return join(scratchFolder(), 'test.db');
}
