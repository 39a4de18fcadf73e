/** A mistake in a lesson's files, which its author can mend. */
export class LessonError extends Error {
  constructor(file: string, line: number, message: string) {
    super(`${file}:${line}: ${message}`);
  }

  /** Reports further mistakes with this one, each on a line of its own. */
  with(others: readonly LessonError[]): this {
    this.message = [this, ...others].map(({ message }) => message).join('\n');
    return this;
  }
}
