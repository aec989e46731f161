import { setTimeout as sleep } from 'node:timers/promises';
import { alternate, flatOut, paced, printTable, printTargets, startServer } from './measure.ts';
import { betterAuth, floor, hallpass, oidcProvider } from './subjects.ts';

export async function peers() {
  const subjects = {
    Hallpass: hallpass(),
    'oidc-provider': oidcProvider(),
    'better-auth': betterAuth(),
    Floor: floor(),
  };
  const idle = await alternate(subjects, async (subject) => {
    const server = await startServer(subject);
    await sleep(2000);
    const memoryMb = server.memoryMb();
    await server.stop();
    return { readyMs: server.readyMs, memoryMb };
  });

  const running = {};
  for (const [name, subject] of Object.entries(subjects)) {
    running[name] = await subject.prepare(await startServer(subject));
    await flatOut(running[name]);
  }
  const full = await alternate(running, flatOut);
  // A server that cannot keep up has no latency to speak of, only a queue.
  const keepUp = Object.entries(running).filter(([name]) => full[name].perSecond > 500);
  const steady = await alternate(Object.fromEntries(keepUp), (subject) => paced(subject, 500));
  for (const { servers } of Object.values(running)) await servers[0].stop();

  const names = Object.keys(subjects);
  const row = (label, results, figure) => [label, ...names.map((name) => results[name]?.[figure])];
  printTable(
    'The warm handshake',
    ['', ...names],
    [
      row('Handshakes a second', full, 'perSecond'),
      row('Server CPU for each, µs', full, 'cpuUs'),
      row('p50, ms', full, 'p50'),
      row('p99, ms', full, 'p99'),
      row('p99 at 500 a second, ms', steady, 'p99'),
      row('Server CPU for each at 500 a second, µs', steady, 'cpuUs'),
      row('Idle memory, MB', idle, 'memoryMb'),
      row('Memory under load, MB', full, 'memoryMb'),
      row('Time to ready, ms', idle, 'readyMs'),
    ],
  );
  const ratio = (results, figure, other) => results.Hallpass[figure] / results[other]?.[figure];
  printTargets([
    ["CPU to oidc-provider's", ratio(full, 'cpuUs', 'oidc-provider'), 1 / 4],
    ["CPU to better-auth's", ratio(full, 'cpuUs', 'better-auth'), 1 / 20],
    ["p99 at 500 a second to oidc-provider's", ratio(steady, 'p99', 'oidc-provider'), 1],
    ["Idle memory to the floor's", ratio(idle, 'memoryMb', 'Floor'), 1.4],
    ["Memory under load to oidc-provider's", ratio(full, 'memoryMb', 'oidc-provider'), 1],
    ["Time to ready to the floor's", ratio(idle, 'readyMs', 'Floor'), 2.5],
  ]);
}

export async function soak() {
  const subject = hallpass();
  const running = await subject.prepare(await startServer(subject));
  const minutes = [];
  for (let minute = 0; minute < 10; minute++) minutes.push(await flatOut(running, 60));
  await running.servers[0].stop();
  const row = (label, figure) => [label, ...minutes.map((one) => one[figure])];
  printTable(
    'Ten minutes flat out',
    ['Minute', ...minutes.map((_, at) => at + 1)],
    [
      row('Memory, MB', 'memoryMb'),
      row('Handshakes a second', 'perSecond'),
      row('CPU for each, µs', 'cpuUs'),
      row('p99, ms', 'p99'),
    ],
  );
}
