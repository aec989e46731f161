import type { Kit } from '@hallpass/db';

export const USER_STATUSES = ['active', 'pending', 'rejected', 'blocked'] as const;
export type UserStatus = (typeof USER_STATUSES)[number];

export type FieldValues = Record<string, string | boolean>;

export function userTables({ table, text, int, json, index }: Kit) {
  return {
    users: table(
      'users',
      {
        id: text().primaryKey(),
        /** The IdP's subject. Without one, nobody has proven the address. */
        sub: text().unique(),
        email: text().notNull().unique(),
        name: text().notNull(),
        groups: json<string[]>().notNull(),
        role: text().notNull(),
        status: text().$type<UserStatus>().notNull(),
        fields: json<FieldValues>().notNull(),
        termsVersion: text().notNull(),
        termsAcceptedAt: int().notNull(),
        passwordHash: text(),
      },
      (t) => [index('users_status').on(t.status, t.email)],
    ),
  };
}

export type UserTables = ReturnType<typeof userTables>;
export type User = UserTables['users']['$inferSelect'];
