import { Thrown, type Groovy, type GroovyClass, type Task, type Value } from '../../../groovy/index.ts';
import { failures } from '../classes.ts';
import { Interaction, type Declaration } from './interaction.ts';
import { describeInvocation, type Invocation } from './mock.ts';

/** The interactions of a whole test, or of one `when` block. */
class Scope {
  readonly interactions: Interaction[] = [];
  readonly unmatched: Invocation[] = [];
  readonly matched: Invocation[] = [];
  declaringZone: number = 0;
  runningZone: number = 0;
}

/** Holds the interactions of one test, and answers the calls of its mocks. */
export class MockController {
  /** Innermost first. */
  private readonly scopes: Scope[] = [new Scope()];
  /** Thrown again at the end of the block, in case the code under test has swallowed it. */
  private failure: Thrown | null = null;

  constructor(
    private readonly groovy: Groovy,
    private readonly holds: (code: Task<Value>) => Task<boolean>,
  ) {}

  enterScope(): void {
    this.scopes.unshift(new Scope());
  }

  addBarrier(): void {
    if (this.scopes[0]) this.scopes[0].declaringZone++;
  }

  add(declaration: Declaration): void {
    const [scope] = this.scopes;
    scope?.interactions.push(new Interaction(declaration, scope.declaringZone, this.groovy, this.holds));
  }

  *leaveScope(): Task<void> {
    if (this.failure) throw new Thrown(this.failure.throwable);
    const { interactions, unmatched } = this.scopes.shift() ?? new Scope();
    const unmet = interactions.filter(({ accepted, least }) => accepted.length < least);
    if (unmet.length === 0) return;
    const others = (yield* this.counted(unmatched)).join('\n') || 'None';
    const parts = unmet.map(
      (interaction) =>
        `Too few invocations for:\n\n${interaction}\n\nUnmatched invocations (ordered by similarity):\n\n${others}\n\n`,
    );
    throw this.groovy.error(failures.tooFew, parts.join(''));
  }

  *handle(invocation: Invocation): Task<Value> {
    const { mock, name } = invocation;
    for (const scope of this.scopes) {
      const interaction = yield* this.match(scope, invocation);
      if (!interaction) continue;
      yield* this.accept(scope, interaction, invocation);
      const answer = yield* interaction.respond(invocation);
      return answer === undefined ? yield* mock.defaultAnswer(invocation) : answer;
    }
    if (mock.nature === 'Mock' && name !== 'toString')
      for (const scope of this.scopes) scope.unmatched.push(invocation);
    return yield* mock.defaultAnswer(invocation);
  }

  /** The first that matches and is not used up, or else the first that matches. */
  private *match({ interactions }: Scope, invocation: Invocation): Task<Interaction | undefined> {
    let first: Interaction | undefined;
    for (const interaction of interactions) {
      if (!(yield* interaction.matches(invocation))) continue;
      if (interaction.accepted.length < interaction.most) return interaction;
      first ??= interaction;
    }
    return first;
  }

  private *accept(scope: Scope, interaction: Interaction, invocation: Invocation): Task<void> {
    const { groovy } = this;
    const { mock } = invocation;
    if (mock.nature === 'Stub' && interaction.isRequired) {
      const advice = "Remove the cardinality (e.g. '1 *'), or turn the stub into a mock.";
      throw groovy.error(
        failures.invalidSpec,
        `Stub '${mock.name}' matches the following required interaction:\n\n${interaction}\n\n${advice}\n`,
      );
    }
    interaction.accepted.push(invocation);
    if (interaction.accepted.length > interaction.most) {
      const [last, ...earlier] = yield* this.counted(interaction.accepted.toReversed());
      const calls = [`${last}   <-- this triggered the error`, ...earlier].join('\n');
      this.fail(
        failures.tooMany,
        `Too many invocations for:\n\n${interaction}\n\nMatching invocations (ordered by last occurrence):\n\n${calls}\n\n`,
      );
    }
    if (interaction.zone < scope.runningZone) {
      const earlier = yield* this.describeAll(scope.matched.slice(-5).reverse());
      const heading =
        earlier.length === 1 ? 'Previous invocation:' : 'Previous invocations in reverse order:';
      const last = yield* describeInvocation(invocation, groovy);
      this.fail(
        failures.wrongOrder,
        `Wrong invocation order for:\n\n${interaction}\n\nLast invocation: ${last}\n\n${[heading, ...earlier].join('\n\t')}\n`,
      );
    }
    scope.runningZone = interaction.zone;
    scope.matched.push(invocation);
  }

  private fail(type: GroovyClass, message: string): never {
    const failure = this.groovy.error(type, message);
    this.failure ??= failure;
    throw failure;
  }

  private *describeAll(invocations: readonly Invocation[]): Task<string[]> {
    const texts: string[] = [];
    for (const invocation of invocations) texts.push(yield* describeInvocation(invocation, this.groovy));
    return texts;
  }

  /** Each different call once, with how often it came. */
  private *counted(invocations: readonly Invocation[]): Task<string[]> {
    const counts = new Map<string, number>();
    for (const text of yield* this.describeAll(invocations)) counts.set(text, (counts.get(text) ?? 0) + 1);
    return [...counts].map(([text, count]) => `${count} * ${text}`);
  }
}
