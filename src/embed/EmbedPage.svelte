<!-- The page inside an embed's frame: it finds its project, and tells the host how high it is. -->
<script lang="ts">
  import { onMount, tick } from 'svelte';
  import type { LooseText } from '../project/place-sources.ts';
  import { ProjectError } from '../project/project-error.ts';
  import { messageOf } from '../run/runner.ts';
  import type { EmbedData } from '../site/page-data.ts';
  import CodeText from '../ui/CodeText.svelte';
  import { pathsNamed, readOptions, type EmbedOptions } from './embed-options.ts';
  import { fromBlocks, fromLesson, fromLink, type EmbeddedProject } from './embedded-project.ts';
  import EmbedScreen from './EmbedScreen.svelte';
  import { messageIn, post } from './messages.ts';

  const { data }: { data: EmbedData } = $props();

  /** A plain frame has no script beside it to send any blocks. */
  const PATIENCE_MS = 5000;

  let page: HTMLElement;
  let opened = $state.raw<{ embedded: EmbeddedProject; options: EmbedOptions; shownFiles: string[] }>();
  let problem = $state<string>();
  let onblocks: ((blocks: readonly LooseText[]) => void) | undefined;

  onMount(async () => {
    await open();
    await tick();
    // A frame that is out of sight gets no resize events, so the first height does not wait for one.
    reportHeight();
    new ResizeObserver(reportHeight).observe(page);
  });

  async function open(): Promise<void> {
    post(parent, { type: 'ready' }, '*');
    try {
      const options = readOptions(new URLSearchParams(location.search));
      if (options.theme !== 'auto') showIn(options.theme);
      const embedded = await find(options);
      opened = {
        embedded,
        options,
        shownFiles: pathsNamed(options.files, Object.keys(embedded.project.files)),
      };
    } catch (error) {
      problem = error instanceof ProjectError ? error.message : `It did not load. ${messageOf(error)}`;
    }
  }

  async function find(options: EmbedOptions): Promise<EmbeddedProject> {
    if (options.lesson !== undefined) return fromLesson(data, options);
    if (location.href.includes('#')) return fromLink(location.hash.slice(1), options);
    const blocks = await new Promise<readonly LooseText[]>((resolve) => {
      onblocks = resolve;
      setTimeout(() => resolve([]), parent === window ? 0 : PATIENCE_MS);
    });
    return fromBlocks(blocks, options);
  }

  function receive(event: MessageEvent): void {
    const message = event.source === parent ? messageIn(event) : undefined;
    if (message?.type === 'theme') showIn(message.theme);
    if (message?.type === 'code') onblocks?.(message.blocks);
  }

  function showIn(theme: string): void {
    document.documentElement.style.colorScheme = theme;
  }

  function reportHeight(): void {
    post(parent, { type: 'height', height: Math.ceil(page.getBoundingClientRect().height) }, '*');
  }
</script>

<svelte:window onmessage={receive} />

<main class="card" bind:this={page}>
  <h1 class="visually-hidden">A Grails example</h1>
  {#if opened}
    <EmbedScreen {data} {...opened} />
  {:else if problem}
    <p role="alert"><strong>Flushpoint cannot show this example.</strong> <CodeText text={problem} /></p>
  {:else}
    <p class="note">Loading the example…</p>
  {/if}
</main>

<style>
  :global(:root body) {
    background: none;
  }

  main {
    overflow: clip;
    border-color: var(--strong-line);
    background: var(--surface);
  }

  p {
    padding: 14px 16px;
    overflow-wrap: anywhere;
  }
</style>
