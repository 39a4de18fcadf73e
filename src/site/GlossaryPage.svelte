<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { keepOffline } from '../offline/keep-offline.ts';
  import CodeText from '../ui/CodeText.svelte';
  import type { GlossaryData, GlossaryEntry } from './page-data.ts';
  import SiteHeader from './SiteHeader.svelte';
  import SiteLinks from './SiteLinks.svelte';

  const { data }: { data: GlossaryData } = $props();
  const { root, entries } = untrack(() => data);

  const letters = [...new Set(entries.map(({ letter }) => letter))];
  const under = (letter: string): GlossaryEntry[] => entries.filter((entry) => entry.letter === letter);

  onMount(() => void keepOffline(root));
</script>

<SiteHeader {root}><SiteLinks {root} /></SiteHeader>

<main>
  <h1>Glossary</h1>
  <p class="lead">
    {entries.length > 0
      ? 'Each term, with the lessons in which you can watch it happen.'
      : 'The lessons of this course define no terms.'}
  </p>
  <nav aria-label="Letters">
    {#each letters as letter (letter)}<a class="button quiet icon" href="#{letter}">{letter}</a>{/each}
  </nav>
  {#each letters as letter (letter)}
    <h2 id={letter} class="eyebrow">{letter}</h2>
    <dl>
      {#each under(letter) as { term, definition, lessons } (term)}
        <div>
          <dt><CodeText text={term} /></dt>
          <dd>
            <CodeText text={definition} />
            <ul class="note" role="list">
              {#each lessons as { slug, title, href } (slug)}<li>
                  <a class="text-link" {href}>{title}</a>
                </li>{/each}
            </ul>
          </dd>
        </div>
      {/each}
    </dl>
  {/each}
</main>

<style>
  main {
    max-width: 820px;
    margin: 0 auto;
    padding: 44px 18px 64px;
  }

  h1 {
    font-size: 32px;
    letter-spacing: -0.03em;
  }

  .lead {
    margin-bottom: 14px;
    color: var(--muted);
    font-size: 15px;
  }

  nav {
    display: flex;
    flex-wrap: wrap;
    margin-left: -10px;
  }

  h2 {
    padding: 26px 0 6px;
  }

  dl > div {
    display: grid;
    grid-template-columns: 210px minmax(0, 1fr);
    gap: 2px 20px;
    padding: 11px 0;
    border-top: 1px solid var(--line);
    overflow-wrap: break-word;

    @media (width < 600px) {
      grid-template-columns: minmax(0, 1fr);
    }
  }

  dt {
    font-weight: 600;
  }

  ul {
    display: flex;
    flex-wrap: wrap;
    column-gap: 14px;
    line-height: 24px;
  }
</style>
