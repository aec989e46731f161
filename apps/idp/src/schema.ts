import type { Kit, Schema } from '@hallpass/db';
import { sharedTables } from '@hallpass/web/tables.ts';
import { mailCodeTables } from './mail-code/tables.ts';
import { sessionTables } from './sessions/tables.ts';
import { signInTables } from './sign-in/tables.ts';
import { ssoTables } from './sso/tables.ts';
import { userTables } from './users/tables.ts';

function tables(kit: Kit) {
  const users = userTables(kit);
  const sessions = sessionTables(kit, users);
  return {
    ...sharedTables(kit),
    ...users,
    ...sessions,
    ...signInTables(kit),
    ...mailCodeTables(kit),
    ...ssoTables(kit),
  };
}

export type IdpTables = ReturnType<typeof tables>;

export const idpSchema: Schema<IdpTables> = { app: 'idp', tables };
