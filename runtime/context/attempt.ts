import { isInstance, Thrown, types, type Task, type Throwable } from '../groovy/index.ts';

export type Attempt<T> =
  | { readonly value: T; readonly failure?: undefined }
  | { readonly failure: Throwable; readonly thrown: Thrown };

/** Runs the work as the framework's `catch (Exception e)` does: an `Error` and a halt pass through. */
export function* attempt<T>(work: Task<T>): Task<Attempt<T>> {
  try {
    return { value: yield* work };
  } catch (error) {
    if (error instanceof Thrown && isInstance(error.throwable, types.Exception))
      return { failure: error.throwable, thrown: error };
    throw error;
  }
}
