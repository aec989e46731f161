import { Field } from '@hallpass/web/pages/form.tsx';
import type { JSX } from 'preact';
import { MIN_LENGTH } from './new-password.ts';

export function NewPasswordField({ label, error }: { label: string; error?: string }): JSX.Element {
  return (
    <Field
      name="password"
      label={label}
      hint={`At least ${MIN_LENGTH} characters.`}
      error={error}
      required
      input={{ type: 'password', autocomplete: 'new-password', minLength: MIN_LENGTH }}
    />
  );
}
