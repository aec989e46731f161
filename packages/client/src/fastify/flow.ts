import type { Cookies } from '@hallpass/web/browser/cookies.ts';
import type { HallpassClient } from '../types.ts';
import type { HallpassOptions } from './types.ts';

/** The plugin's options, with every default filled in. */
export interface Flow extends Required<Pick<HallpassOptions, 'store' | 'sessions' | 'onFailure'>> {
  origin: string;
  loginPath?: string;
  client: HallpassClient;
  cookies: Cookies;
  onMerge?: HallpassOptions['onMerge'];
  beforeSignIn?: HallpassOptions['beforeSignIn'];
}
