import { Field, Form } from '@hallpass/web/pages/form.tsx';
import { Page } from '@hallpass/web/pages/page.tsx';
import { Notice } from '@hallpass/web/pages/parts.tsx';
import type { JSX } from 'preact';
import type { Step } from './step.ts';

interface LoginPageProps {
  step: Step;
  email?: string;
  error?: string;
  notice?: string;
}

function purposeOf({ appName, pending }: Step): string {
  if (appName) return `to continue to ${appName}`;
  return pending?.intent.fresh ? 'again, to confirm that it is you' : 'with your internal account';
}

export function LoginPage({ step, email, error, notice }: LoginPageProps): JSX.Element {
  return (
    <Page title="Sign in">
      <p class="muted">{purposeOf(step)}</p>
      <Notice>{notice}</Notice>
      <Form action="/login" hidden={{ request: step.requestId }}>
        <Field
          name="email"
          label="Work e-mail"
          value={email ?? step.pending?.intent.loginHint}
          error={error}
          required
          input={{ type: 'email', autocomplete: 'username', autofocus: true, maxLength: 254 }}
        />
        <button type="submit">Send me a code</button>
      </Form>
    </Page>
  );
}
