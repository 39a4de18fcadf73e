/** A mistake in a lesson's files, which its author can mend. */
export class LessonError extends Error {
  constructor(file: string, line: number, message: string) {
    super(`${file}:${line}: ${message}`);
  }
}
