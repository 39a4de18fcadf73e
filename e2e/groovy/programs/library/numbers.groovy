import java.math.MathContext
import java.math.RoundingMode

show { 1 / 3 }
show { 2 / 3 }
show { 6 / 3 }
show { 10 / 4 }
show { 100.00 / 3 }
show { 1 / 0 }
show { 0 / 0 }
show { 1.0d / 0 }
show { 1000 / 0.1 }
show { 1e10 / 7 }
show { 1.10 + 2.20 }
show { 19.99 * 3 }
show { 0.1d + 0.2d }
show { 1.1f + 1.1f }
show { Integer.MAX_VALUE + 1 }
show { Long.MAX_VALUE + 1 }
show { 2147483648 }
show { -2147483648 }
show { 3L * 4 }
show { 5G + 1 }
show { 7 % 3 }
show { -7 % 3 }
show { 7.5 % 2 }
show { 7 % 0 }
show { 7.intdiv(2) }
show { 7.5.intdiv(2) }
show { 2 ** 10 }
show { 2 ** 40 }
show { 2 ** -1 }
show { 2.5 ** 2 }
show { 9 ** 0.5 }
show { -2 ** 2 }
show { 2L ** 62 }
show { 1 << 33 }
show { 1L << 33 }
show { -8 >>> 28 }
show { ~5 }
show { 0xFF & 0b1010 }
show { 017 }
show { 1.0 == 1 }
show { 1.0.equals(1.00) }
show { 1 == 1L }
show { 1.equals(1L) }
show { 0.1 == 0.1d }
show { 0.1f == 0.1d }
show { 1 <=> 2.5 }
show { null <=> 1 }
show { 1 < 'a' }
show { 1 < 'ab' }
show { null + 1 }
show { 1 + null }
show { 1 + 'a' }
show { 2 * '3' }
show { 2.345.setScale(2, RoundingMode.HALF_EVEN) }
show { 2.345.setScale(2) }
show { 2.5.setScale(0, BigDecimal.ROUND_HALF_UP) }
show { 2.345.round(2) }
show { 2.5.round() }
show { 2.567d.round(2) }
show { 2.5d.round() }
show { 2.99.trunc() }
show { 1.0.divide(3.0) }
show { 1.0.divide(3, 4, RoundingMode.UP) }
show { 1.0.divide(3.0, MathContext.DECIMAL32) }
show { 1200.00.stripTrailingZeros() }
show { 1200.00.stripTrailingZeros().toPlainString() }
show { 0.00000001 }
show { new BigDecimal(0.1d) }
show { BigDecimal.valueOf(0.1d) }
show { new BigDecimal(2.50) }
show { new BigDecimal('1,5') }
show { 12.5.movePointRight(2) }
show { 1.50.hashCode() }
show { 1e7d }
show { 1e-4d }
show { 100d }
show { 1.5f }
show { 3.99 as int }
show { (int) 3.99d }
show { 300 as byte }
show { 65 as char }
show { '12' as Integer }
show { ' 12 '.toInteger() }
show { '1.5' as int }
show { 'x'.toLong() }
show { ''.toInteger() }
show { '1.5'.isNumber() }
show { '1.5'.isInteger() }
show { '1e3'.toDouble() }
show { Integer.parseInt('ff', 16) }
show { Long.valueOf('12') }
show { Long.valueOf(12) }
show { Integer.parseInt(null) }
show { null as Integer }
show { null as boolean }
show { null as String }
show { Math.max(1, 2L) }
show { Math.round(2.5) }
show { Math.round(2.5f) }
show { Math.abs(-2.5) }
show { Math.floor(7 / 2) }
show { Math.ceil(7 / 2) as int }
show { Math.pow(2, 3) }
show { Math.floorMod(-7, 3) }
show { (-5).abs() }
show { Integer.toBinaryString(10) }
show { 10.toString() }
show { 5.0.max(7) }
show { 1.0.compareTo(1.00) }
show { int i = 3.7; i }
show { int i = '5'; i }
show { int i = '55'; i }
show { Integer i = 5L; i }
show { long n = 1; n += 1.5; n }
show { int n = 7; n /= 2; n }
show { int i = null }
show { double d = 1; d }
show { BigDecimal d = 0.1d; d }
show { String s = 12; s }
show { byte b = 127; b++; b }
show { Long n = 1; n.class }
show { def seen = []; 3.times { seen << it }; 1.upto(2) { seen << it }; 0.step(1, 0.5) { seen << it }; seen }
show { new Random(42).with { [nextInt(100), nextInt(), nextDouble(), nextBoolean(), nextLong()] } }
