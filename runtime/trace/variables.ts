import type { ValueImage } from './images.ts';
import type { SourcePosition } from './position.ts';

/** A local variable or a parameter, with the value that it last got before some step. */
export interface VariableImage {
  readonly name: string;
  /** From its declaration to the end of its block. */
  readonly scope: SourcePosition;
  readonly value: ValueImage;
}
