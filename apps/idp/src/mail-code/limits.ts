import type { Limit } from '@hallpass/web/rate-limit.ts';
import { DAY, MINUTE } from '@hallpass/web/time.ts';

export const STARTS_PER_IP: Limit = { name: 'starts_per_ip', max: 30, windowMs: MINUTE };

export const MAILS_PER_ADDRESS: Limit = {
  name: 'mails_per_address',
  max: 5,
  windowMs: 10 * MINUTE,
  hint: 'A code that we already sent still works, and so does a browser in which you have signed in before.',
};

// Five guesses a code would add up over a day of asking for new ones. A link cannot be guessed, so it stays open.
export const GUESSES_PER_ADDRESS: Limit = {
  name: 'guesses_per_address',
  max: 20,
  windowMs: DAY,
  hint: 'The link in the mail still works: open it in this browser.',
};
