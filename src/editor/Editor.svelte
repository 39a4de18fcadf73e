<!-- Starts as the light editor. Monaco takes over once it has loaded, except on a touch screen, where it works badly. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import Notice from '../ui/Notice.svelte';
  import type { EditorProps } from './editor-props.ts';
  import type { HighlightedLine, KnownLines } from './highlighted.ts';
  import LightEditor from './LightEditor.svelte';
  import type MonacoEditor from './monaco/MonacoEditor.svelte';

  interface Props extends EditorProps {
    knownLines: KnownLines;
    /** Postgres goes first, unless it takes long or the learner begins. */
    isPostgresLoading: boolean;
  }

  const { knownLines, isPostgresLoading, ...props }: Props = $props();

  const LONGEST_WAIT_MS = 3000;

  let Monaco = $state.raw<typeof MonacoEditor>();
  let highlightFile = $state.raw<(path: string, text: string) => HighlightedLine[]>();
  let isMounted = $state(false);
  let isWanted = $state(false);
  let hasFailed = $state(false);
  let caret = $state<number>();

  onMount(() => {
    isMounted = true;
    const timer = setTimeout(() => (isWanted = true), LONGEST_WAIT_MS);
    return () => clearTimeout(timer);
  });

  $effect(() => {
    if (!isPostgresLoading) isWanted = true;
  });

  $effect(() => {
    if (!isWanted) return;
    const loading = matchMedia('(pointer: coarse)').matches ? loadHighlighter() : loadMonaco();
    loading.catch(() => (hasFailed = true));
  });

  async function loadHighlighter(): Promise<void> {
    ({ highlightFile } = await import('./highlighter.ts'));
  }

  async function loadMonaco(): Promise<void> {
    const loaded = await import('./monaco/MonacoEditor.svelte');
    if (document.activeElement instanceof HTMLTextAreaElement) caret = document.activeElement.selectionStart;
    Monaco = loaded.default;
  }

  function highlight(text: string): HighlightedLine[] {
    return highlightFile?.(props.path, text) ?? knownLines.highlight(text);
  }
</script>

<svelte:window onpointerdown={() => (isWanted = true)} onkeydown={() => (isWanted = true)} />

<div>
  {#if Monaco}
    <Monaco {...props} {caret} />
  {:else}
    <LightEditor {...props} {highlight} readonly={!isMounted} />
  {/if}
</div>

{#if hasFailed}
  <Notice tone="neutral">
    The full editor did not load. This plain one works too.
    {#snippet actions()}
      <!-- A browser remembers that a module failed to load, until the page is loaded again. -->
      <button class="button" onclick={() => location.reload()}>Try again</button>
    {/snippet}
  </Notice>
{/if}

<style>
  div {
    flex: 1;
    min-height: 0;
  }
</style>
