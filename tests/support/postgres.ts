import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const ROOT = '/usr/lib/postgresql';

/** A throwaway PostgreSQL from Debian's packages, on loopback. */
export function startPostgres(port, settings = '') {
  if (!existsSync(ROOT)) throw new Error("PostgreSQL is missing. Install Debian's postgresql package.");
  const bin = join(ROOT, String(Math.max(...readdirSync(ROOT).map(Number))), 'bin');
  const folder = mkdtempSync(join(tmpdir(), 'hallpass-pg-'));
  // It refuses to run as root.
  const id = (flag) => Number(execFileSync('id', [flag, 'postgres']));
  const user = process.getuid() === 0 ? { uid: id('-u'), gid: id('-g') } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const run = (tool, ...args) =>
    execFileSync(join(bin, tool), ['-D', folder, ...args], { ...user, cwd: folder, stdio: 'pipe' });

  run('initdb', '--username=hallpass', '--auth=trust', '--encoding=UTF8', '--locale=C.UTF-8', '--no-sync');
  const server = {
    url: `postgres://hallpass@127.0.0.1:${port}/postgres`,
    running: () => existsSync(join(folder, 'postmaster.pid')),
    pid: () => Number.parseInt(readFileSync(join(folder, 'postmaster.pid'), 'utf8'), 10),
    start: () => run('pg_ctl', 'start', '-l', join(folder, 'log'), '-o', `-p ${port} -h 127.0.0.1 -k '' ${settings}`),
    stop: (mode = 'immediate') => run('pg_ctl', 'stop', '-m', mode),
    remove() {
      if (server.running()) server.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  server.start();
  return server;
}
