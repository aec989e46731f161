export { fingerprint, generateSecret, type LoadedSecret, loadSecret } from './secret.ts';
export { SIGNATURE_HEADER, sign, type Verification, verify } from './signature.ts';
