import { rootCause } from '@hallpass/db';
import type { FastifyInstance, FastifyServerOptions } from 'fastify';
import { maskAddresses } from '../email.ts';

export interface LogStream {
  write(line: string): void;
}

export function loggerOptions(level: string, stream?: LogStream): FastifyServerOptions['logger'] {
  return {
    level,
    stream,
    serializers: {
      err(error: unknown) {
        const { name, message, stack = '' } = rootCause(error);
        return { type: name, message: maskAddresses(message), stack: maskAddresses(stack) };
      },
    },
  };
}

export function addRequestLog(app: FastifyInstance, isProxy: (address: string, hop: number) => boolean): void {
  let warnedOfProxy = false;

  app.addHook('onResponse', (request, reply, done) => {
    // The route's pattern is logged, never the URL, which can hold a token or an address.
    const route = request.routeOptions.url;
    if (route !== '/healthz' && route !== '/readyz') {
      const ms = Math.round(reply.elapsedTime);
      request.log.info({ method: request.method, route, status: reply.statusCode, ms, ip: request.ip }, 'request');
    }

    const { headers, socket } = request;
    const forwarded = headers['x-forwarded-for'] ?? headers['x-forwarded-proto'];
    if (forwarded && !warnedOfProxy && socket.remoteAddress && !isProxy(socket.remoteAddress, 0)) {
      warnedOfProxy = true;
      request.log.warn(
        `${socket.remoteAddress} forwards requests but is not in TRUST_PROXY, so all its users share one rate limit. ` +
          'If it is your proxy, add it.',
      );
    }
    done();
  });
}
