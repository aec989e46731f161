import { setTimeout as sleep } from 'node:timers/promises';
import { request } from 'undici';
import { expect, onTestFinished } from 'vitest';
import { serve, statusOf } from './processes.ts';
import { freePort, httpServer } from './scratch.ts';
import { startSmtp } from './smtp.ts';
import { pairSettings } from './world.ts';

/** Sends each request to the next node that is ready, and never retries one. */
async function balance(url, nodes) {
  let ready = nodes;
  const check = async () => {
    const statuses = await Promise.all(nodes.map((node) => statusOf(`${node.url}/readyz`)));
    ready = nodes.filter((_, at) => statuses[at] === 200);
  };
  const timer = setInterval(check, 200);
  onTestFinished(() => clearInterval(timer));

  const served = [];
  await httpServer(
    async ({ method, headers, url: path }, response, body) => {
      const node = ready[served.length % ready.length];
      served.push(nodes.indexOf(node));
      try {
        const answer = await request(node.url + path, { method, headers, body: body || undefined });
        response.writeHead(answer.statusCode, answer.headers).end(await answer.body.text());
      } catch {
        response.writeHead(502).end('{}');
      }
    },
    Number(new URL(url).port),
  );
  return { served, check };
}

async function startNodes(name, env, count) {
  const nodes = [];
  for (let at = 0; at < count; at++) {
    const settings = { ...env, PORT: count === 1 ? env.PORT : String(await freePort()) };
    const node = {
      url: `http://127.0.0.1:${settings.PORT}`,
      async start(changes = {}) {
        node.run = await serve(name, Object.assign(settings, changes));
      },
    };
    nodes.push(node);
  }
  // Together, so that they race to migrate.
  await Promise.all(nodes.map((node) => node.start()));
  const balancer = count > 1 ? await balance(env.BASE_URL, nodes) : undefined;
  /** Restarts one node after another, each while `load` makes progress. */
  async function deploy(load, changes = {}) {
    for (const node of nodes) {
      expect((await node.run.stop()).status).toBe(0);
      await node.start(changes);
      await balancer.check();
      await load?.more();
    }
  }
  return { url: env.BASE_URL, env, nodes, deploy, ...balancer };
}

/** Both apps as real processes. With more than one node, each is behind a load balancer. */
export async function startCluster(engine, count, { idp = {}, sp = {} } = {}) {
  const smtp = await startSmtp();
  const env = await pairSettings(smtp, engine);
  const both = { RATE_LIMIT_EXEMPT: '127.0.0.1', LOG_LEVEL: 'warn' };
  return {
    smtp,
    secret: env.idp.SSO_SHARED_SECRET,
    redirectUri: env.idp.SSO_ALLOWED_REDIRECT_URIS,
    idp: await startNodes('idp', { ...env.idp, ...both, ...idp }, count),
    sp: sp && (await startNodes('sp', { ...env.sp, ...both, ...sp }, count)),
  };
}

/** Repeats `step` in a few loops until `finish()`, the end of the test, or the bound. A step fails by throwing. */
export function underLoad(step, loops = 4) {
  const load = { passed: 0, failures: [] };
  const deadline = Date.now() + 600_000;
  let turn = 0;
  let running = true;
  async function loop() {
    while (running && turn < 200_000 && Date.now() < deadline) {
      try {
        await step(turn++);
        load.passed++;
      } catch (error) {
        load.failures.push(error.message);
        await sleep(20);
      }
    }
  }
  const done = Promise.all(Array.from({ length: loops }, loop));
  load.finish = async () => {
    running = false;
    await done;
    return load;
  };
  /** Resolves once this many more steps have passed. */
  load.more = async (count = 8) => {
    const [target, limit] = [load.passed + count, Date.now() + 30_000];
    while (load.passed < target) {
      if (Date.now() > limit) throw new Error(`The load makes no progress: ${load.failures.at(-1)}`);
      await sleep(10);
    }
  };
  onTestFinished(load.finish);
  return load;
}
