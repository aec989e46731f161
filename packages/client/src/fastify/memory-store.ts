import type { Store } from './types.ts';

const MAX_OF_A_KIND = 50_000;

interface Entry {
  value: string;
  expiresAt: number;
}

/** Each kind of key has its own bound, so that a flood of started sign-ins cannot push sessions out. */
export function memoryStore(): Store {
  const kinds = new Map<string, Map<string, Entry>>();

  function entriesFor(key: string): Map<string, Entry> {
    const kind = key.slice(0, key.indexOf(':'));
    const entries = kinds.get(kind) ?? new Map();
    kinds.set(kind, entries);
    return entries;
  }

  function read(key: string): string | undefined {
    const entry = entriesFor(key).get(key);
    return entry && entry.expiresAt > Date.now() ? entry.value : undefined;
  }

  return {
    async set(key, value, lifetimeMs) {
      const entries = entriesFor(key);
      entries.delete(key);
      // All of a kind live equally long, so the first is the next to expire.
      for (const [oldest, { expiresAt }] of entries) {
        if (expiresAt > Date.now() && entries.size < MAX_OF_A_KIND) break;
        entries.delete(oldest);
      }
      entries.set(key, { value, expiresAt: Date.now() + lifetimeMs });
    },
    get: async (key) => read(key),
    delete: async (key) => read(key) !== undefined && entriesFor(key).delete(key),
  };
}
