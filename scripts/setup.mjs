// Installs with the pinned pnpm when the lockfile or Node changed, then builds. Needs only Node and npm.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Hallpass needs Node 20.19 or later (24 is recommended). This is ${process.version}.`);
  process.exit(1);
}

const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
const stampFile = 'node_modules/.hallpass-installed';
const lockHash = createHash('sha256').update(readFileSync('pnpm-lock.yaml')).digest('hex');
const [installedLock, installedAbi] = existsSync(stampFile) ? readFileSync(stampFile, 'utf8').split(' ') : [];

/** @param {string} args */
function pnpm(args) {
  const { status } = spawnSync(`npx --yes ${packageManager} ${args}`, { shell: true, stdio: [0, 2, 2] });
  if (status === 0) return;
  console.error(
    '\nThe install failed. Where SQLite has no prebuilt binary, it needs python3, make and a C++ compiler.',
  );
  process.exit(1);
}

// As the `prepare` script it runs after whichever package manager did the installing.
if (process.env.npm_lifecycle_event !== 'prepare' || !existsSync('node_modules/esbuild')) {
  if (installedLock !== lockHash) {
    console.error(
      `Installing with ${packageManager}. If SQLite has to be compiled, this takes about two minutes, once.`,
    );
    pnpm('install --frozen-lockfile --prod=false --config.confirmModulesPurge=false');
  }
  if (installedAbi && installedAbi !== process.versions.modules) pnpm('rebuild better-sqlite3');
  writeFileSync(stampFile, `${lockHash} ${process.versions.modules}`);
}

await import('./build.mjs');
