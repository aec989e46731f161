import { expect, test } from 'vitest';
import { scratchFile } from '../../../../tests/support/scratch.ts';
import { readPolicy } from './policy.ts';

const policy = { roles: [{ name: 'guest', label: 'Invité', approval: false }], terms: { version: '1' } };
const read = (content) => readPolicy(scratchFile('policy.json', content));

test('a file saved on Windows reads like a clean one', () => {
  const text = JSON.stringify(policy, null, 2);
  const windows = `\ufeff${text.replaceAll('\n', '\r\n')}`;
  for (const content of [windows, Buffer.from(windows, 'utf16le')]) expect(read(content)).toEqual(read(text));
});

test.each([
  [{ roles: [{ name: 'admin', approval: true }] }, 'can never be chosen'],
  [{ roles: [{ name: 'guest' }] }, 'roles.0.approval'],
  [{ roles: [{ name: 'guest', approval: true, aproval: false }] }, 'aproval'],
  [{ fields: [{ name: 'role', label: 'Role', type: 'text' }] }, 'a name that the form uses itself'],
])('%j is refused', (changes, message) => {
  expect(() => read(JSON.stringify({ ...policy, ...changes }))).toThrow(message);
});
