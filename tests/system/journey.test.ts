import { expect, test } from 'vitest';
import { fillSignup, follow, heading, inspect, openTab, press, signInByMail } from '../support/chromium.ts';
import { ADA, ADMIN, completeSignup, inApp, throughSso } from '../support/steps.ts';
import { startWorld } from '../support/world.ts';

async function atIdpLogin(world, options = {}) {
  const tab = await openTab(options);
  await tab.goto(world.sp.url);
  await follow(tab, 'Login with internal account');
  return tab;
}

test.each([true, false])('across two sites, with JavaScript %s', async (javaScriptEnabled) => {
  const world = await startWorld();
  const tab = await atIdpLogin(world, { javaScriptEnabled });
  await signInByMail(tab, world, ADA);
  await heading(tab, 'Signed in as Ada');
  await fillSignup(tab);
  await heading(tab, 'Welcome, Ada');
  await press(tab, 'Sign out');
  await follow(tab, 'Login with internal account');
  await heading(tab, 'Welcome, Ada');
  expect(tab.url()).toBe(`${world.sp.url}/`);
});

test("with no page in between, the form's redirects reach the app under the CSP", async () => {
  const world = await startWorld({ idp: { SSO_SIGNED_IN_PAGE: 'never' } });
  await inApp(world);
  const tab = await atIdpLogin(world);
  await tab.getByLabel('Work e-mail').fill(ADA);
  await press(tab, 'Send me a code');
  await heading(tab, 'Check your mail');
  await tab.goto(world.smtp.last().link);
  await press(tab, 'Sign in');
  await heading(tab, 'Welcome, Ada');
  expect(tab.url()).toBe(`${world.sp.url}/`);
});

test('every page of the journey is clean under axe, and fits a phone', async () => {
  const world = await startWorld({ sp: { LOCAL_ACCOUNTS: 'on' } });
  await completeSignup(await throughSso(world, 'grace.hopper@example.com'), { role: 'reviewer' });
  const tab = await openTab({ viewport: { width: 520, height: 720 } });
  await tab.goto(`${world.sp.url}/register`);
  await inspect(tab, 'sp-register');
  await tab.goto(world.sp.url);
  await inspect(tab, 'sp-login');
  await follow(tab, 'Login with internal account');
  await heading(tab, 'Sign in');
  await inspect(tab, 'idp-login');
  await tab.getByLabel('Work e-mail').fill(ADMIN);
  await press(tab, 'Send me a code');
  await heading(tab, 'Check your mail');
  await inspect(tab, 'idp-code');
  await tab.getByLabel('Code').fill('1');
  await press(tab, 'Sign in');
  await tab.getByRole('alert').waitFor();
  await inspect(tab, 'idp-code-error');
  await tab.getByLabel('Code').fill(world.smtp.last().code);
  await press(tab, 'Sign in');
  await heading(tab, 'Complete your sign-up');
  await inspect(tab, 'sp-signup');
  await fillSignup(tab);
  await heading(tab, 'Welcome');
  await inspect(tab, 'sp-home');
  await tab.goto(world.idp.url);
  await inspect(tab, 'idp-home');
  await tab.goto(`${world.idp.url}/auth/sso/authorize`);
  await inspect(tab, 'idp-error');
  await tab.setViewportSize({ width: 1100, height: 600 });
  await tab.goto(`${world.sp.url}/admin/users`);
  await inspect(tab, 'sp-admin');
});
