import type { Kit } from '@hallpass/db';

import type { Profile } from './profile.ts';

export const USER_STATUSES = ['active', 'suspended', 'locked', 'deleted'] as const;
export type UserStatus = (typeof USER_STATUSES)[number];

export function userTables({ table, text, int, json, index }: Kit) {
  return {
    users: table(
      'users',
      {
        /** What apps receive as `sub`. Random, so it is never reused. */
        id: text().primaryKey(),
        email: text().notNull().unique(),
        name: text().notNull(),
        status: text().$type<UserStatus>().notNull(),
        createdAt: int().notNull(),
        /** What apps receive besides the name. */
        profile: json<Omit<Profile, 'name'>>(),
        /** The ids of the accounts that were merged into this one. */
        previousSubs: json<string[]>(),
        deletedAt: int(),
        statusBeforeDeletion: text().$type<UserStatus>(),
      },
      (t) => [index('users_status').on(t.status, t.email), index('users_deletion').on(t.deletedAt)],
    ),
  };
}

export type UserTables = ReturnType<typeof userTables>;
export type User = UserTables['users']['$inferSelect'];
