import { seededRandom } from '../../../runtime/threads/seeded-random.ts';

/** Random choices that a seed repeats. */
export class Dice {
  private readonly random: () => number;

  constructor(seed: number) {
    this.random = seededRandom(seed);
  }

  chance(probability: number): boolean {
    return this.random() < probability;
  }

  between(least: number, most: number): number {
    return least + Math.floor(this.random() * (most - least + 1));
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)] as T;
  }

  shuffle<T>(items: readonly T[]): T[] {
    const keyed = items.map((item) => ({ item, key: this.random() }));
    return keyed.sort((left, right) => left.key - right.key).map(({ item }) => item);
  }

  some<T>(items: readonly T[], least: number, most: number): T[] {
    return this.shuffle(items).slice(0, this.between(least, most));
  }
}
