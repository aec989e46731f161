export { createClient } from './client.ts';
export type {
  Check,
  ClientOptions,
  Failure,
  FailureCode,
  HallpassClient,
  HallpassEvent,
  Identity,
  SessionEnded,
} from './types.ts';
