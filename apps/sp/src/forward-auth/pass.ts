import { HOUR } from '@hallpass/web/time.ts';
import { hashToken, sameText } from '@hallpass/web/tokens.ts';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Sp } from '../context.ts';

// A tool sees its visitors' cookies. So it gets a pass that opens that one tool, and never the SP's own cookie.

const cookieFor = (origin: string): string => `tool_${hashToken(origin).slice(0, 8)}`;

const passFor = ({ keys }: Sp, origin: string, session: string): string =>
  `${session}.${keys.mac('tool pass', origin, session)}`;

export function givePass(sp: Sp, reply: FastifyReply, origin: string, session: string): void {
  sp.cookies.set(reply, cookieFor(origin), passFor(sp, origin, session), sp.config.SESSION_MAX_HOURS * HOUR);
}

/** The hash of the session that this browser's pass for `origin` came from. The pass ends when that does. */
export function sessionOfPass(sp: Sp, request: FastifyRequest, origin: string): string | undefined {
  const pass = sp.cookies.get(request, cookieFor(origin)) ?? '';
  const [session = ''] = pass.split('.');
  return sp.config.FORWARD_AUTH_ORIGINS.includes(origin) && sameText(pass, passFor(sp, origin, session))
    ? session
    : undefined;
}
