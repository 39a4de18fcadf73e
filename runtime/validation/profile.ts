export interface ValidationProfile {
  /** The order of a command's properties that a `constraints` block does not name. */
  readonly propertyOrder: 'declared' | 'hashed';
  /** The order in which `importFrom` takes them. */
  readonly importOrder: 'declared' | 'alphabetical';
  /** A command's collection is `nullable` even if its constraints do not name it. */
  readonly optionalCommandCollections: boolean;
  /** Otherwise, validating a command that has no constraint at all forgets its binding errors. */
  readonly keepsErrorsWithoutConstraints: boolean;
  /** `scale: 2` makes 7.00 of 7, and does not only round. */
  readonly scalePads: boolean;
  /** The errors of a domain object are of GORM's class, and not of the one that commands have. */
  readonly gormHasOwnErrors: boolean;
  /** A class shows its constraints as `constrainedProperties`. */
  readonly hasConstrainedProperties: boolean;
}
