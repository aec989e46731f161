export { type ClientOptions, createClient, type HallpassClient } from './client.ts';
export type { Failure, FailureCode, Identity } from './types.ts';
