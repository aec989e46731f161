import { createServer } from 'node:net';
import { startPostgres } from './postgres.ts';

/** One server for a whole run. Each test makes its own databases on it. */
export default async function setup(project) {
  const probe = createServer();
  await new Promise((resolve) => probe.listen(0, '127.0.0.1', resolve));
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));

  const server = startPostgres(port, '-c fsync=off -c max_connections=300');
  project.provide('postgresUrl', server.url);
  return server.remove;
}
