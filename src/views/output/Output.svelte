<!-- What the current request answered. A step with a picture of its own brings that forward in its place. -->
<script lang="ts">
  import ChevronsDown from '@lucide/svelte/icons/chevrons-down';
  import ChevronsUp from '@lucide/svelte/icons/chevrons-up';
  import { onMount, untrack } from 'svelte';
  import ScrollArea from '../../ui/ScrollArea.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import type { Spotlight } from '../spotlight/spotlight.ts';
  import SpotlightPicture from '../spotlight/SpotlightPicture.svelte';
  import type { Playhead } from '../timeline/playhead.svelte.ts';
  import type { BrowsedProject, Browsing } from './browsing.svelte.ts';
  import ConsoleView from './ConsoleView.svelte';
  import PageView from './PageView.svelte';
  import RequestBar from './RequestBar.svelte';
  import ResponseView from './ResponseView.svelte';

  interface Props {
    playhead: Playhead;
    spotlight: Spotlight | undefined;
    /** Without it, the page's links and forms lead nowhere. */
    bench?: BrowsedProject;
    /** Without it there is no button to enlarge the output. */
    isEnlarged?: boolean;
  }

  let { playhead, spotlight, bench, isEnlarged = $bindable() }: Props = $props();

  let browsing = $state.raw<Browsing>();

  // Browsing needs Postgres, so it can load behind the first picture too.
  onMount(async () => {
    const { Browsing } = await import('./browsing.svelte.ts');
    if (bench) browsing = new Browsing(bench, playhead);
  });

  $effect(() => {
    const run = bench?.latest;
    if (run) untrack(() => browsing?.arrive(run));
  });

  const TABS = ['Page', 'Response', 'Console'] as const;

  let usual = $state('Page');
  const featured = $derived(spotlight?.title);
  /** The learner's choice holds until another picture comes forward. */
  let chosen = $derived(featured);
  const selected = $derived(chosen ?? usual);
  const isFeatured = $derived(selected === featured);

  const { index, event } = $derived(playhead.moment);
  const request = $derived(index.enclosing(event, 'request'));
  const response = $derived(request && index.responseTo(request));

  function select(tab: string): void {
    chosen = tab;
    if (tab !== featured) usual = tab;
  }
</script>

<div class="tabs">
  <Tabs
    label="Output"
    tabs={featured ? [...TABS, featured] : TABS}
    {selected}
    panel="output"
    onselect={select}
  />
  {#if isEnlarged !== undefined}
    <button
      class="button quiet icon"
      title="Enlarge the output"
      aria-label="Enlarge the output"
      aria-pressed={isEnlarged}
      onclick={() => (isEnlarged = !isEnlarged)}
    >
      {#if isEnlarged}<ChevronsDown size={16} />{:else}<ChevronsUp size={16} />{/if}
    </button>
  {/if}
</div>
<ScrollArea label="Output">
  <div id="output" role="tabpanel" aria-label={selected} class:featured={isFeatured}>
    {#if spotlight && isFeatured}<SpotlightPicture {spotlight} {playhead} />{/if}
    <!-- It stays behind a picture, so that a page is not loaded again and keeps its half-filled form. -->
    <div class="usual" class:shut={isFeatured}>
      <RequestBar {playhead} current={request} />
      {#if playhead.isVeiled}
        <p class="placeholder note">The response appears once you have made your prediction.</p>
      {:else if usual === 'Console'}
        <ConsoleView span={index.spansAround(event)[0] ?? event} {playhead} />
      {:else if !request || !response}
        <p class="placeholder note">
          {request
            ? 'The run stopped before this request was answered.'
            : 'The application is starting: there is no request yet.'}
        </p>
      {:else if usual === 'Page'}
        <PageView {request} {response} {browsing} />
      {:else}
        <ResponseView {request} {response} />
      {/if}
    </div>
  </div>
</ScrollArea>

<style>
  .tabs {
    display: flex;
    padding: 0 8px;
    border-bottom: 1px solid var(--line);

    button {
      align-self: center;
      margin-left: auto;
    }
  }

  #output {
    display: flex;
    flex-direction: column;
    min-height: 100%;
    padding: 12px 16px 14px;
  }

  .usual {
    display: flex;
    flex-direction: column;

    &:not(.shut) {
      flex: 1;
    }
  }

  .featured {
    background: var(--sunken);
  }

  .placeholder {
    display: grid;
    flex: 1;
    place-items: center;
    padding: 12px;
    border: 1px dashed var(--strong-line);
    border-radius: 10px;
    text-align: center;
  }
</style>
