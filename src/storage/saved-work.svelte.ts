import { NO_WORK, parseWork, workKey, type Work } from './work.ts';

type Store = Pick<Storage, 'getItem' | 'setItem'>;

/** One page's work: always in memory, and in the browser's store whenever the store allows it. */
export class SavedWork {
  value = $state.raw(NO_WORK);
  /** Why the latest work is in memory alone. */
  failure = $state<'blocked' | 'full' | null>(null);
  /** What the store held when it could not be understood. */
  unreadable = $state<string | null>(null);

  readonly key: string;
  #awaitingBackup: string | null = null;

  /** `openStore` is a function because a blocked `localStorage` throws as soon as it is named. */
  constructor(
    page: string,
    private readonly openStore: () => Store = () => localStorage,
  ) {
    this.key = workKey(page);
  }

  /** Takes what the store holds, unless that would drop work which never reached it. */
  restore(): void {
    if (this.failure) return;
    this.#attempt((store) => {
      const text = store.getItem(this.key);
      if (text === null) return;

      const work = parseWork(text);
      if (work) this.value = work;
      else this.unreadable = this.#awaitingBackup = text;
    });
  }

  update(changes: Partial<Work>): void {
    this.value = { ...this.value, ...changes };
    this.#attempt((store) => {
      this.#backUpUnreadable(store);
      store.setItem(this.key, JSON.stringify(this.value));
    });
  }

  #backUpUnreadable(store: Store): void {
    if (this.#awaitingBackup === null) return;
    store.setItem(`${this.key}:unreadable:${Date.now()}`, this.#awaitingBackup);
    this.#awaitingBackup = null;
  }

  #attempt(use: (store: Store) => void): void {
    try {
      use(this.openStore());
      this.failure = null;
    } catch (error) {
      this.failure =
        error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
    }
  }
}
