import type { Kit, Schema } from '@hallpass/db';
import { sharedTables } from '@hallpass/web/tables.ts';
import { auditTables } from './audit/tables.ts';
import { clientTables } from './clients/tables.ts';
import { consentTables } from './consent/tables.ts';
import { deviceTables } from './device/tables.ts';
import { eventTables } from './events/tables.ts';
import { groupTables } from './groups/tables.ts';
import { loginTables } from './logins/tables.ts';
import { mailCodeTables } from './mail-code/tables.ts';
import { mailReplyTables } from './mail-reply/tables.ts';
import { oidcTables } from './oidc/tables.ts';
import { passkeyTables } from './passkeys/tables.ts';
import { secretTables } from './secrets/tables.ts';
import { sessionTables } from './sessions/tables.ts';
import { signInTables } from './sign-in/tables.ts';
import { ssoTables } from './sso/tables.ts';
import { userTables } from './users/tables.ts';

function tables(kit: Kit) {
  const users = userTables(kit);
  const sessions = sessionTables(kit, users);
  const clients = clientTables(kit);
  return {
    ...sharedTables(kit),
    ...users,
    ...sessions,
    ...signInTables(kit),
    ...mailCodeTables(kit),
    ...ssoTables(kit),
    ...groupTables(kit, users),
    ...clients,
    ...secretTables(kit),
    ...eventTables(kit),
    ...auditTables(kit),
    ...passkeyTables(kit, users),
    ...loginTables(kit, users),
    ...deviceTables(kit),
    ...mailReplyTables(kit),
    ...consentTables(kit, { ...users, ...clients }),
    ...oidcTables(kit, sessions),
  };
}

export type IdpTables = ReturnType<typeof tables>;

export const idpSchema: Schema<IdpTables> = { app: 'idp', tables };
