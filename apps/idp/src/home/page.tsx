import { Action, Field, Form } from '@hallpass/web/pages/form.tsx';
import { Page } from '@hallpass/web/pages/page.tsx';
import { Badge, Notice } from '@hallpass/web/pages/parts.tsx';
import type { JSX } from 'preact';
import { type Client, homeOf } from '../clients/client.ts';
import type { User } from '../users/tables.ts';

export interface HomePageProps {
  user: User;
  admin: boolean;
  passkeys: boolean;
  apps: Client[];
  notice?: string;
  typedName?: string;
  error?: string;
}

export function HomePage({ user, admin, passkeys, apps, notice, typedName, error }: HomePageProps): JSX.Element {
  const nav = (
    <>
      {admin && <a href="/console">Console</a>}
      {passkeys && <a href="/passkeys">Passkeys</a>}
      <a href="/sessions">Sessions</a>
      <Action action="/logout" look="link">
        Sign out
      </Action>
    </>
  );
  return (
    <Page title={user.name} nav={nav}>
      <p class="muted">
        {user.email} {admin && <Badge>Administrator</Badge>}
      </p>
      <Notice>{notice}</Notice>

      <h2>Your apps</h2>
      {apps.length === 0 && <p class="muted">No app is open to you yet.</p>}
      <ul class="items">
        {apps.map(({ name, redirect_uris: [uri] }) => (
          <li>{uri && <a href={homeOf(uri)}>{name}</a>}</li>
        ))}
      </ul>

      <h2>Your profile</h2>
      <Form action="/profile">
        <Field
          name="name"
          label="Name"
          value={typedName ?? user.name}
          hint="Apps receive it when you next sign in to them."
          error={error}
          required
          input={{ autocomplete: 'name', maxLength: 100 }}
        />
        <button type="submit" class="secondary">
          Save
        </button>
      </Form>
    </Page>
  );
}
