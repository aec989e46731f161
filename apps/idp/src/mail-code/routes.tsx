import { browserIds } from '@hallpass/web/browser/browser-id.ts';
import { budgetOwner } from '@hallpass/web/browser/known-browser.ts';
import { emailAddress } from '@hallpass/web/email.ts';
import { parseInput, rowId, typedValues } from '@hallpass/web/input.ts';
import { refund, spend, spendByIp } from '@hallpass/web/rate-limit.ts';
import { Refusal } from '@hallpass/web/refusal.ts';
import { noteRefusal } from '@hallpass/web/server/errors.tsx';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { Idp, IdpTx } from '../context.ts';
import type { Mailer } from '../mailer.ts';
import { finishSignIn } from '../sign-in/finish.ts';
import { LoginPage } from '../sign-in/login-page.tsx';
import { carriesRequest, loginPath } from '../sign-in/pending.ts';
import { stepFor } from '../sign-in/step.ts';
import type { User } from '../users/tables.ts';
import { isStaffAddress, userForAddress } from '../users/users.ts';
import { findCode, guessCode, spendCode, whyUnusable } from './codes.ts';
import { GUESSES_PER_ADDRESS, MAILS_PER_ADDRESS, STARTS_PER_IP } from './limits.ts';
import { CodePage, LinkPage } from './pages.tsx';
import { codeSender } from './send.ts';
import type { MailCode } from './tables.ts';

const namesMail = z.object({ mail: rowId });
const namesLink = z.object({ token: z.string().max(128, 'is too long') });

const DEAD_ENDS = {
  code_unknown: 'This code or link is no longer valid.',
  code_used: 'This code or link has been used already.',
  code_expired: 'A code and its link work for 10 minutes, and that time has passed.',
  code_exhausted: 'A wrong code was typed five times. In 10 minutes at most, you can ask for a new one.',
};

function deadEnd(reason: keyof typeof DEAD_ENDS, row?: MailCode): Refusal {
  const next = { href: loginPath(row?.requestId), label: 'Back to sign-in' };
  return new Refusal({ status: 400, reason, title: 'That code no longer works', text: DEAD_ENDS[reason], next });
}

export function mailCodeRoutes(app: FastifyInstance, idp: Idp, mailer: Mailer): void {
  const sendCode = codeSender(idp, mailer);

  /** Mail scanners open links and press buttons. They are never the browser that asked, so they spend nothing. */
  async function ownCode(request: FastifyRequest, by: Parameters<typeof findCode>[1]): Promise<MailCode> {
    const row = await findCode(idp, by);
    if (!row) throw deadEnd('code_unknown');
    if (browserIds(idp.cookies, request).includes(row.browserId)) return row;
    throw new Refusal({
      status: 403,
      reason: 'other_browser',
      title: 'Go back to your first browser',
      text: 'This link works only in the browser where you began to sign in. Type the code from the mail there.',
      next: { href: '/login', label: 'Or sign in here instead' },
    });
  }

  async function usableLink(request: FastifyRequest, link: string): Promise<MailCode> {
    const row = await ownCode(request, { link });
    const reason = whyUnusable(idp, row);
    if (reason) throw deadEnd(reason, row);
    return row;
  }

  async function showCodePage(reply: FastifyReply, row: MailCode, error?: string): Promise<FastifyReply> {
    const step = await stepFor(idp, reply.request, row.requestId);
    return reply.page(<CodePage row={row} error={error} inboxUrl={mailer.inboxUrl} />, step);
  }

  async function signIn(reply: FastifyReply, row: MailCode, requestId: string | null): Promise<FastifyReply> {
    await refund(idp, MAILS_PER_ADDRESS, budgetOwner(idp, reply.request, row.email));
    const identify = async (tx: IdpTx): Promise<User | undefined> => {
      if (!(await spendCode(idp, tx, row, requestId))) throw deadEnd('code_used', row);
      return userForAddress(idp, tx, row.email);
    };
    return finishSignIn(idp, reply, { identify, amr: ['otp'], email: row.email, requestId });
  }

  app.post('/login', async (request, reply) => {
    await spendByIp(idp, STARTS_PER_IP, request);
    const requestId = parseInput(carriesRequest, request.body).request;
    const typed = typedValues(request.body).email;
    const { data: email, error } = emailAddress.safeParse(typed);
    if (email && isStaffAddress(idp, email))
      return reply.goTo(`/login/code?mail=${await sendCode(reply, email, requestId)}`);

    const domains = idp.config.ALLOWED_EMAIL_DOMAINS.map((domain) => `@${domain}`).join(' or ');
    const message = error?.issues[0]?.message ?? `Use your work address, which ends in ${domains}`;
    const step = await stepFor(idp, request, requestId);
    noteRefusal(reply, { status: 422, reason: email ? 'domain_not_allowed' : 'invalid_email' });
    return reply.page(<LoginPage step={step} email={typed} error={message} />, step);
  });

  app.get('/login/code', async (request, reply) =>
    showCodePage(reply, await ownCode(request, { id: parseInput(namesMail, request.query).mail })),
  );

  app.post('/login/code', async (request, reply) => {
    const row = await ownCode(request, { id: parseInput(namesMail, request.body).mail });
    const code = (typedValues(request.body).code ?? '').normalize('NFKC').replace(/[\s\p{Pd}\p{Cf}]/gu, '');
    if (!/^\d{6}$/.test(code)) return showCodePage(reply.code(422), row, 'Enter the six digits from the mail');

    const owner = budgetOwner(idp, request, row.email);
    await spend(idp, GUESSES_PER_ADDRESS, owner);
    const guess = await guessCode(idp, row.email, browserIds(idp.cookies, request), code);
    if (!guess || guess.right) await refund(idp, GUESSES_PER_ADDRESS, owner);
    if (!guess) throw deadEnd(whyUnusable(idp, row) ?? 'code_exhausted', row);
    if (guess.right) return signIn(reply, guess.right, row.requestId);
    if (guess.left === 0) throw deadEnd('code_exhausted', row);

    noteRefusal(reply, { status: 422, reason: 'code_wrong', facts: { email: row.email } });
    return showCodePage(reply, row, `That is not the code. ${guess.left} ${guess.left > 1 ? 'tries' : 'try'} left.`);
  });

  app.get('/login/link', async (request, reply) => {
    const { token } = parseInput(namesLink, request.query);
    const row = await usableLink(request, token);
    const step = await stepFor(idp, request, row.requestId);
    return reply.page(<LinkPage email={row.email} token={token} />, step);
  });

  app.post('/login/link', async (request, reply) => {
    const row = await usableLink(request, parseInput(namesLink, request.body).token);
    return signIn(reply, row, row.requestId);
  });
}
