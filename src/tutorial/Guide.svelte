<!-- The column of text beside the code. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, children }: { title: string; children: Snippet } = $props();
</script>

<article>
  <h1>{title}</h1>
  {@render children()}
</article>

<style>
  article {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 16px;
    max-width: 640px;
    margin: 0 auto;
    padding: 18px 18px 28px;
    line-height: 1.55;
    overflow-wrap: break-word;
  }

  h1 {
    margin-bottom: -6px;
    font-size: 21px;
    letter-spacing: -0.02em;
    line-height: 1.25;
  }

  article :global {
    :where(section.card) {
      padding: 12px 13px;
    }

    .prose > * + * {
      margin: 10px 0 0;
    }

    .prose :is(ul, ol) {
      padding-left: 20px;
    }

    .prose table {
      width: 100%;
      font-size: 13px;
      line-height: 1.35;
    }

    .prose :is(th, td) {
      padding: 5px 10px 5px 0;
      border-bottom: 1px solid var(--line);
      text-align: left;
      vertical-align: top;

      &:last-child {
        padding-right: 0;
      }
    }

    .prose th {
      color: var(--muted);
      font-weight: 600;
    }

    .prose pre {
      padding: 8px 10px;
      border-radius: var(--radius);
      background: var(--sunken);
      font-size: 12px;
    }

    .prose :is(h2, h3) {
      font-size: var(--body);
    }
  }
</style>
