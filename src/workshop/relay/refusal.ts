/** Why the relay does not take a message, in words for the person who sent it. */
export class Refusal extends Error {
  constructor(
    reason: string,
    readonly canRetry: boolean = false,
  ) {
    super(reason);
  }
}
