import { readFileSync } from 'node:fs';
import { settingsTables } from './settings-table.ts';

/** Each file that is written from the code, in whole or in part, and the text that it should have. */
export function generatedDocs(): Record<string, string> {
  const [introduction] = readFileSync('docs/settings.md', 'utf8').split('## Both apps');
  return { 'docs/settings.md': introduction + settingsTables() };
}
