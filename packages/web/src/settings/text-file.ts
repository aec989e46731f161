import { readFileSync, statSync } from 'node:fs';

function markedEncoding(bytes: Buffer): string {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf-16le';
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** Reads a file that a person saved: UTF-8 or UTF-16, with or without a byte-order mark, with any line ending. */
export function readTextFile(path: string, maxBytes = 64 * 1024): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new Error(`${path} ${stats ? 'is not a file' : 'does not exist'}`);
  if (stats.size > maxBytes) throw new Error(`${path} is larger than the limit of ${maxBytes / 1024} KB`);

  const bytes = readFileSync(path);
  try {
    return new TextDecoder(markedEncoding(bytes), { fatal: true }).decode(bytes).replace(/\r+\n?/g, '\n');
  } catch {
    throw new Error(`${path} is not UTF-8 or UTF-16 text. Save it as UTF-8`);
  }
}
