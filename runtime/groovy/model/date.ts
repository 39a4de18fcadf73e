import type { GroovyClass } from './groovy-class.ts';
import { types } from './types.ts';
import { GroovyObject } from './value.ts';

/** A `java.util.Date`, or a `java.sql.Timestamp`. */
export class GroovyDate extends GroovyObject {
  /** `time` counts milliseconds since 1970. */
  constructor(
    public time: number,
    readonly type: GroovyClass = types.Date,
  ) {
    super();
  }
}
