import type { Fault } from '../../runtime/trace/fault.ts';
import { formatPosition } from '../../runtime/trace/position.ts';

export const EXIT = { played: 0, failed: 1, usage: 2, unsupported: 3 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** Where a command writes. */
export interface Terminal {
  out(text: string): void;
  error(text: string): void;
}

/** The command line is wrong, or names something that is not there. */
export class UsageError extends Error {}

/** A file or folder could not be read or written, which is no fault of Flushpoint's. */
export function isFileError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'syscall' in error;
}

/** A project's text must not move the cursor or change the colours of the terminal that shows it. */
export function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/** Prints each fault at its place, and gives the exit code that they stand for. */
export function reportFaults(faults: readonly Fault[], terminal: Terminal): ExitCode {
  for (const { at, message } of faults)
    terminal.error(printable(`${at ? `${formatPosition(at)}: ` : ''}${message}\n`));
  if (faults.length === 0) return EXIT.played;
  return faults.every(({ kind }) => kind === 'unsupported') ? EXIT.unsupported : EXIT.failed;
}
