#!/usr/bin/env node
import { rootCause } from '@hallpass/db/faults.ts';
import { release } from '@hallpass/web/release.ts';
import { Command } from 'commander';
import { demoCommand } from './commands/demo.ts';
import { serveCommands } from './commands/serve.ts';

// Each command imports what it needs when it runs, so that starting one loads nothing of the others.
const program = new Command('hallpass')
  .description("Lightweight single sign-on for a company's own apps")
  .version(`${release.version} (${release.commit})`)
  .option('--config <file>', 'read settings from this file instead of .env')
  .configureHelp({ showGlobalOptions: true })
  .showHelpAfterError('Add --help to see how it is used.');

demoCommand(program);
serveCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  console.error(`hallpass: ${rootCause(error).message}`);
  process.exit(1);
}
