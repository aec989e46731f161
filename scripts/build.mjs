// Bundles the workspace's own code into dist/. Third-party packages stay external.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: {
    hallpass: 'apps/cli/src/main.ts',
    hmac: 'packages/hmac/src/index.ts',
    client: 'packages/client/src/index.ts',
    fastify: 'packages/client/src/fastify/index.ts',
  },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  // Each dynamic import becomes a file of its own, so a feature that is off is never read.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  external: Object.keys(dependencies),
  logLevel: 'warning',
});

execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json'], { stdio: 'inherit' });

const git = spawnSync('git', ['rev-parse', 'HEAD'], { encoding: 'utf8' });
writeFileSync('dist/commit', process.env.GIT_COMMIT || (git.status === 0 ? git.stdout.trim() : 'unknown'));
