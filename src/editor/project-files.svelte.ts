import type { Project } from '../../runtime/app/index.ts';
import type { SavedWork } from '../storage/saved-work.svelte.ts';
import type { FileChanges } from '../storage/work.ts';
import { inTabOrder } from './file-paths.ts';

type Files = Project['files'];

const MOST_UNDO = 20;

/** A page's own project with the learner's edits on top, and the file that is open. */
export class ProjectFiles {
  #chosen: string;

  readonly #edits = $derived.by(() => this.work.value.edits);
  readonly project: Project = $derived.by(() => ({ files: withChanges(this.original, this.#edits) }));
  readonly paths: readonly string[] = $derived.by(
    () =>
      this.shown?.filter((path) => this.has(path)) ??
      inTabOrder(Object.keys(this.project.files), this.firstTab),
  );

  constructor(
    readonly original: Files,
    private readonly firstTab: string,
    private readonly work: SavedWork,
    /** The only files that can be opened, when an embed names them. */
    private readonly shown?: readonly string[],
  ) {
    this.#chosen = $state(firstTab);
  }

  get openPath(): string {
    return this.has(this.#chosen) ? this.#chosen : (this.paths[0] ?? this.firstTab);
  }

  get openText(): string {
    return this.project.files[this.openPath] ?? '';
  }

  get hasEdits(): boolean {
    return Object.keys(this.#edits).length > 0;
  }

  /** The name of the action that `undo` would take back. */
  get undoable(): string | undefined {
    return this.work.value.undo.at(-1)?.action;
  }

  has(path: string): boolean {
    return Object.hasOwn(this.project.files, path);
  }

  isEdited(path: string): boolean {
    return Object.hasOwn(this.#edits, path);
  }

  open(path: string): void {
    if (this.paths.includes(path)) this.#chosen = path;
  }

  write(path: string, text: string): void {
    this.work.update({ edits: this.#editsAfter({ [path]: text }) });
  }

  rename(from: string, to: string): void {
    this.work.update({ edits: this.#editsAfter({ [from]: null, [to]: this.project.files[from] ?? '' }) });
    this.open(to);
  }

  delete(path: string): void {
    this.#changeUndoably('delete', { [path]: null });
  }

  /** A change that a button makes. Several in a row are undone together. */
  rewrite(action: string, path: string, text: string): void {
    if (this.undoable === action) this.write(path, text);
    else this.#changeUndoably(action, { [path]: text });
  }

  /** Makes the project exactly `files`, in a way that can be undone. */
  replaceAll(action: string, files: Files): void {
    const changes = differences(this.project.files, files);
    this.#changeUndoably(action, changes);
    this.#openOneOf(changes);
  }

  reset(): void {
    this.replaceAll('reset', this.original);
  }

  undo(): void {
    const last = this.work.value.undo.at(-1);
    if (!last) return;
    const edits = last.areAllEdits ? last.files : this.#editsAfter(last.files);
    this.work.update({ edits, undo: this.work.value.undo.slice(0, -1) });
    this.#openOneOf(last.files);
  }

  #changeUndoably(action: string, changes: FileChanges): void {
    const files = differences(withChanges(this.project.files, changes), this.project.files);
    if (Object.keys(files).length === 0) return;
    const undo = [...this.work.value.undo, { action, files }].slice(-MOST_UNDO);
    this.work.update({ edits: this.#editsAfter(changes), undo });
  }

  #editsAfter(changes: FileChanges): FileChanges {
    return differences(this.original, withChanges(this.project.files, changes));
  }

  #openOneOf(changes: FileChanges): void {
    const changed = this.paths.filter((path) => Object.hasOwn(changes, path));
    if (changed[0] !== undefined && !changed.includes(this.openPath)) this.open(changed[0]);
  }
}

function withChanges(files: Files, changes: FileChanges): Files {
  const entries = Object.entries({ ...files, ...changes });
  return Object.fromEntries(entries.flatMap(([path, text]) => (text === null ? [] : [[path, text]])));
}

/** The changes that turn one set of files into another. */
export function differences(from: Files, to: Files): FileChanges {
  const paths = Object.keys({ ...from, ...to }).filter((path) => from[path] !== to[path]);
  return Object.fromEntries(paths.map((path) => [path, to[path] ?? null]));
}
