import type { LogStream } from './log.ts';

const FLUSH_MS = 50;
const MAX_WAITING_BYTES = 4 * 1024 * 1024;

/**
 * Standard output, with many lines to a write. A reader that has stalled or gone loses lines and stops nothing:
 * what must be kept is in the audit trail.
 */
export function bufferedStdout(): LogStream {
  let lines = '';
  function flush(): void {
    if (lines && process.stdout.writableLength < MAX_WAITING_BYTES) process.stdout.write(lines);
    lines = '';
  }
  process.stdout.on('error', () => {});
  process.once('exit', flush);
  return {
    write(line) {
      if (!lines) setTimeout(flush, FLUSH_MS).unref();
      lines += line;
    },
  };
}
