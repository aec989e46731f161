import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { scratchFile } from '../../../../tests/support/scratch.ts';
import { commonSettings } from './common.ts';
import { parseEnvFile, readEnvironment } from './env-file.ts';
import { loadSettings } from './load.ts';

const SECRET = 'a'.repeat(32);
const load = (env) => loadSettings(z.object(commonSettings('idp')), { BASE_URL: 'https://a.test', ...env }, () => []);

describe('.env files', () => {
  const text = '# Staff\nexport A = "x y" # note\n\nB=p#ss # note\nC=\'two\nlines\'\nD=';
  const values = { A: 'x y', B: 'p#ss', C: 'two\nlines', D: '' };

  test.each([
    ['UTF-8', text],
    ['a byte-order mark and CRLF', `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16, big-endian', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('read the same in %s', (_name, content) => {
    expect(readEnvironment(scratchFile('.env', content))).toMatchObject(values);
  });

  test('a line that cannot be read is named, not skipped', () => {
    expect(() => parseEnvFile('A=1\nB 2\n', '.env')).toThrow('.env, line 2: expected NAME=value');
    expect(() => parseEnvFile('A="1\n', '.env')).toThrow('the quotes of A do not match');
  });
});

describe('settings', () => {
  test("a secret file's newline is trimmed, and its twin may not be set too", () => {
    const APP_SECRET_FILE = scratchFile('secret', `${SECRET}\r\n`);
    expect(load({ APP_SECRET_FILE })).toMatchObject({ APP_SECRET: SECRET, warnings: [] });
    expect(() => load({ APP_SECRET_FILE, APP_SECRET: SECRET })).toThrow('both set');
  });

  test.each([
    ['BASE_URL', 'http://localhost.evil.test'],
    ['BASE_URL', 'https://a.test/login'],
    ['TRUST_PROXY', 'true'],
    ['RATE_LIMIT_EXEMPT', '10.0.0.0/33'],
    ['ADMIN_EMAILS', 'admin'],
    ['DATABASE_URL', 'mysql://db/x'],
    ['APP_SECRET', 'short'],
  ])('%s=%s is refused by name', (name, value) => {
    expect(() => load({ [name]: value })).toThrow(name);
  });
});
