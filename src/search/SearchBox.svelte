<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { fetchData } from '../site/fetch-data.ts';
  import type { Hit, LessonSearch } from './lesson-search.ts';
  import type { SearchEntry } from './search-entry.ts';

  /** `hits` is undefined while nothing is searched for. */
  const { entriesUrl, onresult }: { entriesUrl: string; onresult: (hits: Hit[] | undefined) => void } =
    $props();

  let query = $state('');
  let search = $state.raw<LessonSearch>();
  let loading: Promise<void> | undefined;
  let hasFailed = $state(false);

  async function load(): Promise<void> {
    try {
      const [{ LessonSearch }, entries] = await Promise.all([
        import('./lesson-search.ts'),
        fetchData<SearchEntry[]>(entriesUrl),
      ]);
      search = new LessonSearch(entries);
    } catch {
      loading = undefined;
    }
    hasFailed = !search;
  }

  $effect(() => {
    if (query !== '') loading ??= load();
    onresult(query.trim() === '' ? undefined : search?.find(query));
  });
</script>

<search>
  <label class="card">
    <Search size={16} />
    <span class="visually-hidden">Search the lessons</span>
    <input
      type="search"
      placeholder="Search by topic, or paste an error"
      autocomplete="off"
      bind:value={query}
      onfocus={() => (loading ??= load())}
    />
  </label>
  {#if hasFailed}<p class="note" role="alert">
      The search did not load. Check your connection, and type again.
    </p>{/if}
</search>

<style>
  label {
    display: flex;
    align-items: center;
    gap: 10px;
    padding-left: 14px;
    border-color: var(--strong-line);
    color: var(--muted);

    &:focus-within {
      outline: 2px solid var(--ink);
      outline-offset: -1px;
    }
  }

  input {
    flex: 1;
    min-width: 0;
    height: 44px;
    padding-right: 12px;
    border: 0;
    outline: 0;
    background: none;
    color: var(--ink);
    font-size: 16px;

    &::placeholder {
      color: var(--muted);
    }
  }
</style>
