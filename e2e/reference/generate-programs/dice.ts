import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { uniformInt } from 'pure-rand/distribution/uniformInt';

/** Seeded choices: one seed always gives the same project. */
export class Dice {
  private readonly generator: ReturnType<typeof xoroshiro128plus>;
  private names: number = 0;

  constructor(seed: number) {
    this.generator = xoroshiro128plus(seed);
    // Neighbouring seeds start with much the same numbers.
    this.generator.jump();
  }

  between(low: number, high: number): number {
    return uniformInt(this.generator, low, high);
  }

  chance(percent: number): boolean {
    return this.between(1, 100) <= percent;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)] as T;
  }

  /** A Groovy string that no other has. */
  name(): string {
    return `'n${++this.names}'`;
  }
}
