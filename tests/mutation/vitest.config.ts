import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.ts';

// Only the quick tests of these rules, because each mutant runs all that reach it.
const files = 'handshake,callback,mail-sign-in,signup,rules';

export default defineConfig({
  resolve: base.resolve,
  test: { include: ['packages/hmac/src/*.test.ts', `tests/{${files}}.test.ts`], testTimeout: 20_000 },
});
