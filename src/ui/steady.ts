import { dequal } from 'dequal';

/** For `$derived.by`: gives the last value again while the new one equals it, so that nothing is drawn anew. */
export function steady<Value>(compute: () => Value): () => Value {
  let last: Value;
  return () => {
    const value = compute();
    if (!dequal(value, last)) last = value;
    return last;
  };
}
