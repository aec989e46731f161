import { createHash, generateKeyPairSync, randomBytes, sign } from 'node:crypto';
import { isoCBOR } from '@simplewebauthn/server/helpers';
import { ADA, atIdp } from './steps.ts';

const sha256 = (data) => createHash('sha256').update(data).digest();
const encoded = (data) => Buffer.from(data).toString('base64url');
const [PRESENT_AND_VERIFIED, WITH_KEY] = [0x05, 0x40];

/** One ES256 passkey in software. `faults` makes it answer as no honest browser would. */
export class Authenticator {
  id = randomBytes(16);
  keys = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  counter = 0;

  answer(page, faults = {}) {
    const options = JSON.parse(page.dom.querySelector('[data-passkey]').getAttribute('data-passkey'));
    const {
      origin = new URL(page.url).origin,
      rpId = options.rpId ?? options.rp.id,
      flags = PRESENT_AND_VERIFIED,
    } = faults;
    const type = options.user ? 'webauthn.create' : 'webauthn.get';
    const clientData = JSON.stringify({ type, origin, challenge: faults.challenge ?? options.challenge });
    const counter = faults.counter ?? ++this.counter;
    const data = Buffer.concat([
      sha256(rpId),
      Buffer.from([options.user ? flags | WITH_KEY : flags, 0, 0, 0, counter]),
    ]);
    this.userHandle ??= options.user.id;

    const { x, y } = this.keys.publicKey.export({ format: 'jwk' });
    const key = new Map([
      [1, 2],
      [3, -7],
      [-1, 1],
      [-2, Buffer.from(x, 'base64url')],
      [-3, Buffer.from(y, 'base64url')],
    ]);
    const authData = Buffer.concat([data, Buffer.alloc(17), Buffer.from([16]), this.id, isoCBOR.encode(key)]);
    const response = options.user
      ? {
          attestationObject: encoded(
            isoCBOR.encode(new Map(Object.entries({ fmt: 'none', attStmt: new Map(), authData }))),
          ),
        }
      : {
          authenticatorData: encoded(data),
          signature: encoded(
            sign('sha256', Buffer.concat([data, sha256(clientData)]), faults.key ?? this.keys.privateKey),
          ),
          userHandle: faults.userHandle ?? this.userHandle,
        };
    return {
      credential: JSON.stringify({
        id: encoded(this.id),
        response: { clientDataJSON: encoded(clientData), ...response },
      }),
    };
  }

  add(page, faults?) {
    return page.submit('Add a passkey', this.answer(page, faults));
  }

  signIn(page, faults?) {
    return page.submit('Sign in with a passkey', this.answer(page, faults));
  }
}

/** A user with one passkey, and the browser in which they added it. */
export async function withPasskey(world, email = ADA) {
  const [key, browser] = [new Authenticator(), await atIdp(world, email)];
  return { key, browser, page: await key.add(await browser.open(`${world.idp.url}/passkeys`)) };
}
