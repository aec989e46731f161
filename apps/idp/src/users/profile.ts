import { line, personName } from '@hallpass/web/input.ts';
import { urlProblem } from '@hallpass/web/urls.ts';
import { z } from 'zod';

export const MAX_LINKS = 10;

const httpsUrl = line(1000).refine(
  (url) => url.startsWith('https:') && !urlProblem(url),
  'Enter an address that starts with https://',
);

export const profileFields = {
  name: personName,
  nickname: line(60).min(1, 'Enter a nickname'),
  picture: httpsUrl,
  links: z.array(httpsUrl).min(1, 'Enter a link').max(MAX_LINKS, `Use at most ${MAX_LINKS} links`),
};

export type Profile = Partial<z.infer<z.ZodObject<typeof profileFields>>>;

/** Of what a provider says, whatever is usable. A bad picture must not stop a sign-in. */
export function usableProfile(offered: Record<keyof Profile, unknown>): Profile {
  const links = [offered.links].flat().filter((link) => httpsUrl.safeParse(link).success);
  const values: Record<string, unknown> = { ...offered, links: [...new Set(links)] };
  const entries = Object.entries(profileFields).map(([field, schema]) => [field, schema.safeParse(values[field]).data]);
  return Object.fromEntries(entries.filter(([, value]) => value));
}
