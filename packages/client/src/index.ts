export { createClient } from './client.ts';
export type {
  Check,
  ClientOptions,
  DeviceSignIn,
  Failure,
  FailureCode,
  HallpassClient,
  HallpassEvent,
  Identity,
  SessionEnded,
} from './types.ts';
