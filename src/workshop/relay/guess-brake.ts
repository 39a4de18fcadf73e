import { Allowance } from './allowance.ts';
import { Refusal } from './refusal.ts';

const WRONG_CODES = { burst: 20, perSecond: 1 };
const LONGEST_WAIT_MS = 10_000;

interface Line {
  readonly wrongCodes: Allowance;
  last: Promise<unknown>;
  length: number;
}

/**
 * Slows the guessing of room codes. The codes from one address are looked up one after the other, and only a wrong one
 * costs anything. A right one waits in the same line, or its quick answer would give it away.
 */
export class GuessBrake {
  readonly #lines: Map<string, Line> = new Map();

  async attempt<Found>(
    address: string,
    lookUp: () => Promise<Found | undefined>,
  ): Promise<Found | undefined> {
    const network = networkOf(address);
    const line = this.#lines.get(network) ?? {
      wrongCodes: new Allowance(WRONG_CODES),
      last: Promise.resolve(),
      length: 0,
    };
    const deadline = Date.now() + LONGEST_WAIT_MS;
    const result = line.last.then(() => lookUpInTurn(line.wrongCodes, deadline, lookUp));
    this.#lines.set(network, line);
    line.last = result.catch(() => undefined);
    line.length++;
    return result.finally(() => line.length--);
  }

  forgetQuietAddresses(): void {
    for (const [network, { length, wrongCodes }] of this.#lines)
      if (length === 0 && wrongCodes.isFull) this.#lines.delete(network);
  }
}

async function lookUpInTurn<Found>(
  wrongCodes: Allowance,
  deadline: number,
  lookUp: () => Promise<Found | undefined>,
): Promise<Found | undefined> {
  while (wrongCodes.wait > 0) {
    if (Date.now() + wrongCodes.wait > deadline)
      throw new Refusal(
        'Too many wrong codes are coming from your network. Scan the QR code, or ask for the link.',
      );
    await new Promise((resolve) => setTimeout(resolve, wrongCodes.wait));
  }
  const found = await lookUp();
  if (found === undefined) wrongCodes.take();
  return found;
}

/** One IPv6 host has a whole /64 to choose from. */
function networkOf(address: string): string {
  if (!address.includes(':') || address.includes('.')) return address;
  const [front = [], back = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const zeros = Array<string>(Math.max(0, 8 - front.length - back.length)).fill('0');
  return [...front, ...zeros, ...back].slice(0, 4).join(':');
}
