import type { GroovyClass } from './groovy-class.ts';
import { LimitReached, LIMITS } from './limits.ts';
import { types } from './types.ts';
import { GroovyObject } from './value.ts';

export type Rounding = 'UP' | 'DOWN' | 'CEILING' | 'FLOOR' | 'HALF_UP' | 'HALF_DOWN' | 'HALF_EVEN';

const NOTATION = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,9}))?$/;

/** `unscaled` divided by ten to the power of `scale`. The scale is kept as Java keeps it. */
export class BigDecimal extends GroovyObject {
  constructor(
    readonly unscaled: bigint,
    readonly scale: number,
  ) {
    super();
  }

  /** Gives `null` for text that is not a number. */
  static parse(text: string): BigDecimal | null {
    if (text.length > LIMITS.digits) throw LimitReached.digits();
    const [, sign = '', whole = '', fraction = '', exponent = '0'] = NOTATION.exec(text) ?? [];
    if (whole + fraction === '') return null;
    return new BigDecimal(BigInt(sign + whole + fraction), fraction.length - Number(exponent));
  }

  /** For text that is known to be a number. */
  static of(text: string): BigDecimal {
    const number = BigDecimal.parse(text);
    if (!number) throw new Error(`${text} is not a decimal number.`);
    return number;
  }

  get type(): GroovyClass {
    return types.BigDecimal;
  }

  get signum(): number {
    return Number(this.unscaled > 0n) - Number(this.unscaled < 0n);
  }

  get precision(): number {
    return abs(this.unscaled).toString().length;
  }

  add(other: BigDecimal): BigDecimal {
    const scale = Math.max(this.scale, other.scale);
    return new BigDecimal(this.unscaledAt(scale) + other.unscaledAt(scale), scale);
  }

  subtract(other: BigDecimal): BigDecimal {
    return this.add(other.negate());
  }

  multiply(other: BigDecimal): BigDecimal {
    return new BigDecimal(this.unscaled * other.unscaled, this.scale + other.scale);
  }

  negate(): BigDecimal {
    return new BigDecimal(-this.unscaled, this.scale);
  }

  /** The divisor of this and of the other divisions must not be zero. */
  divide(divisor: BigDecimal, scale: number, rounding: Rounding): BigDecimal {
    const shift = scale - this.scale + divisor.scale;
    const dividend = this.unscaled * powerOfTen(Math.max(shift, 0));
    return new BigDecimal(
      quotient(dividend, divisor.unscaled * powerOfTen(Math.max(-shift, 0)), rounding),
      scale,
    );
  }

  /** Gives `null` when the digits of the quotient never end. */
  divideExactly(divisor: BigDecimal): BigDecimal | null {
    const preferredScale = this.scale - divisor.scale;
    const enoughScale = preferredScale + Math.ceil((10 * divisor.precision) / 3);
    const result = this.divide(divisor, enoughScale, 'DOWN');
    return result.multiply(divisor).compare(this) === 0 ? result.stripZeros(preferredScale) : null;
  }

  divideToPrecision(divisor: BigDecimal, precision: number, rounding: Rounding): BigDecimal {
    const exact = this.divideExactly(divisor);
    if (exact) return exact.round(precision, rounding);
    const scale = precision + this.scale - divisor.scale - this.precision + divisor.precision;
    const surplus = this.divide(divisor, scale, 'DOWN').precision - precision;
    return this.divide(divisor, scale - surplus, rounding).round(precision, rounding);
  }

  remainder(divisor: BigDecimal): BigDecimal {
    const preferredScale = this.scale - divisor.scale;
    const whole = this.divide(divisor, 0, 'DOWN');
    const scaled =
      preferredScale > 0 ? whole.setScale(preferredScale, 'DOWN') : whole.stripZeros(preferredScale);
    return this.subtract(scaled.multiply(divisor));
  }

  setScale(scale: number, rounding: Rounding): BigDecimal {
    if (scale >= this.scale) return new BigDecimal(this.unscaledAt(scale), scale);
    return new BigDecimal(quotient(this.unscaled, powerOfTen(this.scale - scale), rounding), scale);
  }

  /** Keeps at most so many significant digits; zero keeps all. */
  round(precision: number, rounding: Rounding): BigDecimal {
    const surplus = this.precision - precision;
    if (precision === 0 || surplus <= 0) return this;
    return this.setScale(this.scale - surplus, rounding).round(precision, rounding);
  }

  stripZeros(minimumScale = -Infinity): BigDecimal {
    if (this.unscaled === 0n) return new BigDecimal(0n, Number.isFinite(minimumScale) ? minimumScale : 0);
    const digits = this.unscaled.toString();
    let zeros = 0;
    while (zeros < this.scale - minimumScale && digits[digits.length - 1 - zeros] === '0') zeros++;
    return new BigDecimal(this.unscaled / powerOfTen(zeros), this.scale - zeros);
  }

  /** Ignores the scale: 1.0 and 1.00 compare as equal. */
  compare(other: BigDecimal): number {
    return this.subtract(other).signum;
  }

  toPlainString(): string {
    if (this.scale <= 0) return this.unscaledAt(0).toString();
    if (this.scale > LIMITS.digits) throw LimitReached.digits();
    const digits = String(abs(this.unscaled)).padStart(this.scale + 1, '0');
    return `${this.signum < 0 ? '-' : ''}${digits.slice(0, -this.scale)}.${digits.slice(-this.scale)}`;
  }

  override toString(): string {
    const digits = abs(this.unscaled).toString();
    const exponent = digits.length - 1 - this.scale;
    if (this.scale >= 0 && exponent >= -6) return this.toPlainString();
    const mantissa = digits.length > 1 ? `${digits.charAt(0)}.${digits.slice(1)}` : digits;
    return `${this.signum < 0 ? '-' : ''}${mantissa}E${exponent > 0 ? '+' : ''}${exponent}`;
  }

  private unscaledAt(scale: number): bigint {
    return scale === this.scale ? this.unscaled : this.unscaled * powerOfTen(scale - this.scale);
  }
}

function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function powerOfTen(exponent: number): bigint {
  if (exponent > 2 * LIMITS.digits) throw LimitReached.digits();
  return 10n ** BigInt(exponent);
}

function quotient(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  const truncated = dividend / divisor;
  const remainder = abs(dividend % divisor);
  if (remainder === 0n) return truncated;
  const isNegative = dividend < 0n !== divisor < 0n;
  const pastHalf = 2n * remainder - abs(divisor);
  const awayFromZero: Record<Rounding, boolean> = {
    UP: true,
    DOWN: false,
    CEILING: !isNegative,
    FLOOR: isNegative,
    HALF_UP: pastHalf >= 0n,
    HALF_DOWN: pastHalf > 0n,
    HALF_EVEN: pastHalf > 0n || (pastHalf === 0n && truncated % 2n !== 0n),
  };
  return awayFromZero[rounding] ? truncated + (isNegative ? -1n : 1n) : truncated;
}
