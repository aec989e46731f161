// The messages of the back channel, as both sides check them.
import { z } from 'zod';

const text = (max: number): z.ZodString =>
  z
    .string()
    .regex(/^[^\0]*$/)
    .min(1)
    .max(max);

export const verifyRequest = z.object({
  token: z.string().min(1),
  client_id: z.string().optional(),
  redirect_uri: z.string().optional(),
  state: z.string().optional(),
});
export type VerifyRequest = z.infer<typeof verifyRequest>;

export const identityReply = z.object({
  type: z.literal('identity'),
  client_id: z.string(),
  state: z.string(),
  sub: text(255),
  email: text(254),
  name: text(200),
  groups: z.array(text(64)),
  sid: text(255),
  auth_time: z.int(),
  amr: z.array(text(64)),
  user: z.object({ id: z.string(), email: z.string(), name: z.string() }),
});
export type IdentityReply = z.infer<typeof identityReply>;

export const errorReply = z.object({
  error: z.enum(['invalid_signature', 'invalid_token', 'invalid_request', 'unavailable']),
  request_id: z.string().max(128).optional(),
});
