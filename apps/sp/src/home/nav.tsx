import { Action } from '@hallpass/web/pages/form.tsx';
import type { JSX } from 'preact';
import { ADMIN } from '../signup/policy.ts';
import type { User } from '../users/tables.ts';

export function Nav({ user }: { user: User }): JSX.Element {
  return (
    <>
      {user.role === ADMIN && <a href="/admin/users">Users</a>}
      {user.passwordHash && <a href="/password">Password</a>}
      <Action action="/sso/logout" look="link">
        Sign out
      </Action>
      {user.sub && (
        <Action action="/sso/logout?everywhere" look="link">
          Sign out everywhere
        </Action>
      )}
    </>
  );
}
