import type { FastifyReply } from 'fastify';
import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import type { SignInFailure } from './types.ts';

function sendPage(reply: FastifyReply, title: string, text: string, label: string, href: string): FastifyReply {
  const page = h(
    'html',
    { lang: 'en' },
    h('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    h('meta', { name: 'color-scheme', content: 'light dark' }),
    h('title', null, title),
    h(
      'main',
      { style: 'max-width:30rem;margin:15vh auto;font:1rem/1.5 system-ui,sans-serif' },
      h('h1', null, title),
      h('p', null, text),
      h('a', { href }, label),
    ),
  );
  return reply
    .header('content-security-policy', "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'")
    .type('text/html; charset=utf-8')
    .send(`<!doctype html>${renderToString(page)}`);
}

export function failurePage(failure: SignInFailure, reply: FastifyReply): FastifyReply {
  const { error, detail, requestId, status, title, text, retryPath } = failure;
  reply.log.warn({ reason: error, detail, idpRequestId: requestId }, 'hallpass: sign-in failed');
  return sendPage(reply.code(status), title, text, 'Try again', retryPath);
}

export function signedOutPage(reply: FastifyReply): FastifyReply {
  return sendPage(
    reply,
    'You are signed out',
    'You can close this tab.',
    'Login with internal account',
    '/sso/initiate',
  );
}
