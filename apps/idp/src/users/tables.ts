import type { Kit } from '@hallpass/db';

export const USER_STATUSES = ['active', 'suspended', 'locked', 'deleted'] as const;
export type UserStatus = (typeof USER_STATUSES)[number];

export function userTables({ table, text, int }: Kit) {
  return {
    users: table('users', {
      /** What apps receive as `sub`. Random, so it is never reused. */
      id: text().primaryKey(),
      email: text().notNull().unique(),
      name: text().notNull(),
      status: text().$type<UserStatus>().notNull(),
      createdAt: int().notNull(),
    }),
  };
}

export type UserTables = ReturnType<typeof userTables>;
export type User = UserTables['users']['$inferSelect'];
