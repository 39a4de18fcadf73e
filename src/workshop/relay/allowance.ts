/** A token bucket: `burst` at once, and then `perSecond`. */
export class Allowance {
  #left: number;
  #countedAt: number = Date.now();

  constructor(private readonly rate: { readonly burst: number; readonly perSecond: number }) {
    this.#left = rate.burst;
  }

  /** The milliseconds until `take` would succeed. */
  get wait(): number {
    return Math.max(0, Math.ceil((1000 * (1 - this.#refill())) / this.rate.perSecond));
  }

  get isFull(): boolean {
    return this.#refill() >= this.rate.burst;
  }

  take(): boolean {
    if (this.#refill() < 1) return false;
    this.#left--;
    return true;
  }

  #refill(): number {
    const now = Date.now();
    const earned = (Math.max(0, now - this.#countedAt) / 1000) * this.rate.perSecond;
    this.#countedAt = now;
    return (this.#left = Math.min(this.rate.burst, this.#left + earned));
  }
}
