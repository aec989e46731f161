import { Checkbox, Choice, Field, Form, Lines } from '@hallpass/web/pages/form.tsx';
import { Notice } from '@hallpass/web/pages/parts.tsx';
import type { JSX } from 'preact';
import type { ClientOptions } from '../../clients/client.ts';
import type { Changes } from '../../clients/manage.ts';
import { items } from '../layout.tsx';

type Typed = Record<string, string | undefined>;

const SIGNED_IN_PAGES = [
  { value: 'after_sign_in', label: 'Right after signing in' },
  { value: 'always', label: 'Always' },
  { value: 'never', label: 'Never' },
];

export function asTyped(options: ClientOptions): Typed {
  const text = (value: unknown): string => (Array.isArray(value) ? value.join('\n') : String(value || ''));
  return Object.fromEntries(Object.entries(options).map(([name, value]) => [name, text(value)]));
}

export function asChanges(typed: Typed): Changes {
  return {
    name: typed.name || undefined,
    redirect_uris: items(typed.redirect_uris, /\s/),
    events_url: typed.events_url?.trim() || null,
    allowed_groups: items(typed.allowed_groups),
    methods: items(typed.methods),
    device: Boolean(typed.device),
    require_state: Boolean(typed.require_state),
    signed_in_page: typed.signed_in_page,
  };
}

interface AppFormProps {
  action: string;
  isNew?: boolean;
  typed: Typed;
  error?: string;
}

export function AppForm({ action, isNew, typed, error }: AppFormProps): JSX.Element {
  const field = (name: string, label: string, hint?: string) => ({ name, label, hint, value: typed[name] });
  return (
    <Form action={action} class="stack">
      <Notice bad>{error}</Notice>
      {isNew && (
        <Field {...field('id', 'Id', 'Its client_id: letters, digits, dots, dashes or underscores.')} required />
      )}
      <Field {...field('name', 'Name', 'What staff see when they sign in.')} input={{ maxLength: 100 }} />
      <Lines {...field('redirect_uris', 'Redirect URIs', 'One on each line. They are matched exactly.')} required />
      <Field
        {...field('events_url', 'Events URL', 'Without one, someone who is offboarded stays signed in to the app.')}
      />
      <Lines {...field('allowed_groups', 'Allowed groups', 'One on each line. With none, everyone may enter.')} />
      <Lines
        {...field('methods', 'Sign-in methods', 'Such as email, passkey or google, one on each line. With none, all.')}
      />
      <Choice {...field('signed_in_page', 'Show "Signed in as"')} options={SIGNED_IN_PAGES} />
      <Checkbox {...field('device', 'It may offer QR sign-in')} />
      <Checkbox {...field('require_state', 'It must send state when it verifies')} />
      <button type="submit">{isNew ? 'Add the app' : 'Save'}</button>
    </Form>
  );
}
