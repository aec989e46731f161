export { type ClientOptions, createClient, type HallpassClient } from './client.ts';
export type { Check, Failure, FailureCode, HallpassEvent, Identity, SessionEnded } from './types.ts';
