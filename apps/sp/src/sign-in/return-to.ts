import { typedValues } from '@hallpass/web/input.ts';
import { localPath } from '@hallpass/web/urls.ts';
import type { FastifyRequest } from 'fastify';

/** The `return_to` of a link or a form, if it is a path on this site. */
export function returnToOf(request: FastifyRequest): string | undefined {
  return localPath(typedValues(request.body ?? request.query).return_to);
}
