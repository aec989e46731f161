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
  UserMerged,
} from './types.ts';
