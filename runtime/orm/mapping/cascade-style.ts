export type CascadingAction = 'save' | 'delete' | 'discard' | 'attach' | 'merge' | 'refresh';

export interface CascadeStyle {
  /** As it is written in a mapping. */
  readonly name: string;
  readonly actions: ReadonlySet<CascadingAction>;
  readonly deletesOrphans: boolean;
}

const ALL: readonly CascadingAction[] = ['save', 'delete', 'discard', 'attach', 'merge', 'refresh'];

const STYLES = new Map<string, readonly CascadingAction[]>([
  ['all', ALL],
  ['all-delete-orphan', ALL],
  ['save-update', ['save']],
  ['delete', ['delete']],
  ['remove', ['delete']],
  ['delete-orphan', ['delete']],
  ['evict', ['discard']],
  ['lock', ['attach']],
  ['merge', ['merge']],
  ['refresh', ['refresh']],
  // GORM never calls these two operations.
  ['persist', []],
  ['replicate', []],
  ['none', []],
]);

export const NO_CASCADE: CascadeStyle = { name: 'none', actions: new Set(), deletesOrphans: false };

/** Gives the first word that is no style, in place of a style, when there is one. */
export function parseCascade(name: string): CascadeStyle | string {
  const words = name.split(/[ ,]+/).filter(Boolean);
  return (
    words.find((word) => !STYLES.has(word)) ?? {
      name,
      actions: new Set(words.flatMap((word) => STYLES.get(word) ?? [])),
      deletesOrphans: words.some((word) => word.endsWith('delete-orphan')),
    }
  );
}
