/** A Groovy value as the pictures show it. Long text and long collections are cut. */
export type ValueImage =
  | { readonly kind: 'null' }
  /** `text` is a string's own text, which a view quotes; `plain` is any other value, printed. */
  | { readonly kind: 'text' | 'plain'; readonly text: string }
  /** A domain object, by its `ObjectImage.ref`. */
  | { readonly kind: 'object'; readonly ref: number }
  | { readonly kind: 'collection'; readonly size: number; readonly members: readonly ValueImage[] }
  | { readonly kind: 'not-loaded' };

export type ObjectStatus =
  /** Never saved: no session knows it. */
  | 'transient'
  /** Saved, with its insert still in the action queue. */
  | 'new'
  | 'managed'
  | 'read-only'
  /** Stands for a row that has not been read yet. */
  | 'proxy'
  | 'deleted'
  | 'detached';

export interface PropertyImage {
  readonly name: string;
  readonly value: ValueImage;
  /** What the session last read or wrote. Present only when the value has changed since. */
  readonly stored?: ValueImage;
  /** GORM has marked the property. A changed property with no mark is invisible to a flush. */
  readonly dirty?: true;
}

/** The whole of one domain object at one moment. */
export interface ObjectImage {
  /** Tells objects apart for the whole run: two sessions hold two objects for one row. */
  readonly ref: number;
  readonly entity: string;
  /** The id, printed. */
  readonly key: string | null;
  readonly version: string | null;
  readonly status: ObjectStatus;
  /** The session that holds it, or held it last. */
  readonly session: number | null;
  readonly properties: readonly PropertyImage[];
}

/** Each column as Postgres prints it. */
export type Row = Readonly<Record<string, string | null>>;

/** An insert has no `before`, and a delete no `after`. */
export interface RowChange {
  readonly table: string;
  readonly before: Row | null;
  readonly after: Row | null;
}

/** A row that a `for update` has locked. `key` holds the columns of its primary key. */
export interface RowLock {
  readonly table: string;
  readonly key: Row;
}

export interface ColumnSchema {
  readonly name: string;
  readonly type: string;
  readonly nullable: boolean;
  /** The table that a foreign key points at. */
  readonly references?: string;
}

export interface TableSchema {
  readonly name: string;
  readonly columns: readonly ColumnSchema[];
  /** Empty for a join table that has none. */
  readonly primaryKey: readonly string[];
}

export interface ExceptionImage {
  readonly class: string;
  readonly message: string | null;
}
