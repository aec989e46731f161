import type { Db } from '@hallpass/db';
import type { Cookies } from './browser/cookies.ts';
import type { Keys } from './keys.ts';
import type { CommonConfig } from './settings/common.ts';
import type { SharedTables } from './tables.ts';
import type { Clock } from './time.ts';

/** What the shared code needs from an app. Each app's own context extends it. */
export interface Context {
  config: CommonConfig;
  db: Db<SharedTables>;
  clock: Clock;
  keys: Keys;
  cookies: Cookies;
}
