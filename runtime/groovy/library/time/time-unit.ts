import { addBehaviour } from '../../model/define.ts';
import { EnumConstant } from '../../model/instance.ts';
import type { Value } from '../../model/value.ts';
import { implement, libraryEnum } from '../implement.ts';

const NANOSECONDS = {
  NANOSECONDS: 1n,
  MICROSECONDS: 1_000n,
  MILLISECONDS: 1_000_000n,
  SECONDS: 1_000_000_000n,
  MINUTES: 60_000_000_000n,
  HOURS: 3_600_000_000_000n,
  DAYS: 86_400_000_000_000n,
};
const LENGTHS = Object.values(NANOSECONDS);

const timeUnitClass = libraryEnum('java.util.concurrent.TimeUnit', Object.keys(NANOSECONDS));

function convert(amount: bigint, from: Value, toOrdinal: number): bigint {
  const length = from instanceof EnumConstant ? LENGTHS[from.ordinal] : undefined;
  return (amount * (length ?? 1n)) / (LENGTHS[toOrdinal] ?? 1n);
}

for (const [ordinal, name] of [
  'Nanos',
  'Micros',
  'Millis',
  'Seconds',
  'Minutes',
  'Hours',
  'Days',
].entries()) {
  addBehaviour(timeUnitClass.behaviour, {
    methods: { [`to${name}(long)`]: (self, [amount]) => convert(BigInt(String(amount)), self, ordinal) },
  });
}

implement<EnumConstant>(timeUnitClass)({
  'convert(long, TimeUnit)': (self, [amount, from]) => convert(amount, from, self.ordinal),
  'sleep(long)': (self, [amount], groovy) =>
    groovy.dispatch(null, 'sleep', [convert(amount, self, LENGTHS.indexOf(NANOSECONDS.MILLISECONDS))]),
});
