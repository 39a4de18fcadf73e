import { mergeTabs } from './merge-tabs.ts';
import { hasEdits, NO_WORK, parseWork, workKey, type Work } from './work.ts';

type Store = Pick<Storage, 'getItem' | 'setItem'>;

export interface SavedWorkOptions {
  /** A function, because a blocked `localStorage` throws as soon as it is named. */
  readonly openStore?: () => Store;
  /** Changes whenever the page's own project does. */
  readonly edition?: string;
}

/** For a page that keeps nothing, such as an embed. */
export const IN_MEMORY: SavedWorkOptions = {
  openStore: () => ({ getItem: () => null, setItem: () => undefined }),
};

/** One page's work: always in memory, and in the browser's store whenever the store allows it. */
export class SavedWork {
  value = $state.raw(NO_WORK);
  /** Why the latest work is in memory alone. */
  failure = $state<'blocked' | 'full' | null>(null);
  /** What the store held when it could not be understood. */
  unreadable = $state<string | null>(null);
  /** Another tab has edited the files. In a clash, both tabs edited the same one, and theirs is on the undo list. */
  otherTab = $state<'followed' | 'clashed' | null>(null);

  readonly key: string;
  readonly #openStore: () => Store;
  readonly #edition: string | undefined;
  /** What this tab last read from the store, or wrote to it. */
  #agreed: { text: string | null; work: Work } = { text: null, work: NO_WORK };
  #awaitingBackup: string | null = null;

  constructor(
    readonly page: string,
    { openStore = () => localStorage, edition }: SavedWorkOptions = {},
  ) {
    this.key = workKey(page);
    this.#openStore = openStore;
    this.#edition = edition;
  }

  /** The edits were made to an earlier edition of the page's project. */
  get isOutdated(): boolean {
    return hasEdits(this.value) && (this.value.edition ?? this.#edition) !== this.#edition;
  }

  keepForThisEdition(): void {
    this.update({ edition: this.#edition });
  }

  /** Takes what the store holds, unless that would drop work which never reached it. */
  restore(): void {
    if (this.failure) return;
    this.#attempt((store) => (this.value = this.#readNews(store) ?? this.value));
  }

  followOtherTab(): void {
    const before = JSON.stringify(this.value.edits);
    this.restore();
    if (JSON.stringify(this.value.edits) !== before) this.otherTab = 'followed';
  }

  update(changes: Partial<Work>): void {
    const edition = hasEdits(this.value) ? this.value.edition : this.#edition;
    this.value = { ...this.value, edition, changedAt: Date.now(), ...changes };
    this.#attempt((store) => {
      this.#mergeNews(store);
      this.#backUpUnreadable(store);
      const text = JSON.stringify(this.value);
      store.setItem(this.key, text);
      this.#agreed = { text, work: this.value };
    });
  }

  /** A tab that was frozen, or whose store was full, has missed what the others wrote. */
  #mergeNews(store: Store): void {
    const base = this.#agreed.work;
    const theirs = this.#readNews(store);
    if (!theirs) return;
    const { work, hasClashed } = mergeTabs(base, this.value, theirs);
    this.value = work;
    if (hasClashed) this.otherTab = 'clashed';
  }

  #readNews(store: Store): Work | undefined {
    const text = store.getItem(this.key);
    if (text === null || text === this.#agreed.text) return undefined;
    const work = parseWork(text);
    this.#agreed = { text, work: work ?? this.#agreed.work };
    if (!work) this.unreadable = this.#awaitingBackup = text;
    return work;
  }

  #backUpUnreadable(store: Store): void {
    if (this.#awaitingBackup === null) return;
    store.setItem(`${this.key}:unreadable:${Date.now()}`, this.#awaitingBackup);
    this.#awaitingBackup = null;
  }

  #attempt(use: (store: Store) => void): void {
    try {
      use(this.#openStore());
      this.failure = null;
    } catch (error) {
      this.failure = failureOf(error);
    }
  }
}

export function failureOf(error: unknown): 'blocked' | 'full' {
  return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
}
