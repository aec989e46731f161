// `npm run migration -- NAME` writes the SQL that takes each database from its last snapshot to today's tables.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { idpSchema } from '@hallpass/idp/schema.ts';
import { spSchema } from '@hallpass/sp/schema.ts';
import { engines } from './schema-diff.ts';

const name = process.argv[2] ?? '';
if (!/^[a-z_]+$/.test(name)) throw new Error('Give the migration a lower_case name: npm run migration -- NAME');

for (const schema of [idpSchema, spSchema]) {
  for (const [engine, { snapshot, diff }] of Object.entries(engines)) {
    const folder = join('drizzle', schema.app, engine);
    const snapshotFile = join(folder, 'snapshot.json');
    const before = existsSync(snapshotFile) ? JSON.parse(readFileSync(snapshotFile, 'utf8')) : await snapshot();
    const after = await snapshot(schema);
    const statements = await diff(before, after);
    if (statements.length === 0) continue;

    mkdirSync(folder, { recursive: true });
    const number = readdirSync(folder).filter((file) => file.endsWith('.sql')).length;
    const file = join(folder, `${String(number).padStart(4, '0')}_${name}.sql`);
    writeFileSync(file, `${statements.map((statement) => statement.trim()).join('\n')}\n`);
    writeFileSync(snapshotFile, `${JSON.stringify(after)}\n`);
    console.log(`Wrote ${file}`);
  }
}
