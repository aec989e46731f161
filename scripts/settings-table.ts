import { idpSettings } from '@hallpass/idp/settings.ts';
import { spSettings } from '@hallpass/sp/settings.ts';
import { commonSettings } from '@hallpass/web/settings/common.ts';
import type { SettingMeta } from '@hallpass/web/settings/load.ts';
import type { z } from 'zod';

function defaultOf(type: z.ZodType): string {
  const { success, data } = type.safeParse(undefined);
  if (!success) return '**required**';
  if (typeof data === 'boolean') return data ? '`on`' : '`off`';
  return String(data ?? '') ? `\`${data}\`` : 'none';
}

function table(title: string, shape: Record<string, z.ZodType>, without: object = {}): string {
  const rows = Object.entries(shape)
    .filter(([name]) => !(name in without))
    .map(([name, type]) => {
      const { description, fallback = defaultOf(type), secret } = type.meta() as SettingMeta;
      return `| \`${name}\`${secret ? ' †' : ''} | ${fallback} | ${description} |`;
    });
  return [`## ${title}`, '', '| Setting | Default | Meaning |', '|---|---|---|', ...rows, ''].join('\n');
}

/** The tables of docs/settings.md, from the schemas that check the settings at start. */
export function settingsTables(): string {
  const common = commonSettings('idp');
  return [
    table('Both apps', common),
    table('IdP', idpSettings.shape, common),
    table('SP', spSettings.shape, common),
  ].join('\n');
}
