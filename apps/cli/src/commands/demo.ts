import { type Command, InvalidArgumentError } from 'commander';

function port(text: string): number {
  if (/^[1-9]\d{0,4}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 1 to 65535.');
}

export function addCommands(program: Command): void {
  program
    .command('demo')
    .description('try it: an IdP and an app on this machine, with nothing to configure')
    .option('--idp-port <port>', "the IdP's port", port, 3000)
    .option('--sp-port <port>', "the app's port", port, 4000)
    .option('--data <folder>', 'where its databases and secrets are kept', 'data/demo')
    .addHelpText('after', '\nExample:\n  hallpass demo --idp-port 3001 --sp-port 4001')
    .action(async (options) => (await import('../demo/run.ts')).runDemo(options));
}
