<!-- Opens the project that the link's fragment holds. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { messageOf } from '../run/runner.ts';
  import { readFragment, type Shared } from '../share/share-link.ts';
  import { PLAYGROUND_PATH, type SharedData } from './page-data.ts';
  import SharedProject from './SharedProject.svelte';
  import SiteHeader from './SiteHeader.svelte';
  import SiteLinks from './SiteLinks.svelte';

  const { data }: { data: SharedData } = $props();

  let opened = $state.raw<{ shared: Shared; fragment: string }>();
  let problem = $state<string>();

  onMount(async () => {
    const fragment = location.hash.slice(1);
    try {
      opened = { shared: await readFragment(fragment), fragment };
    } catch (error) {
      problem = messageOf(error);
    }
  });
</script>

<svelte:window onhashchange={() => location.reload()} />

{#if opened}
  <SharedProject {data} {...opened} />
{:else}
  <SiteHeader root={data.root}><SiteLinks root={data.root} /></SiteHeader>
  <main>
    {#if problem}
      <h1>This link does not open</h1>
      <p role="alert">{problem}</p>
      <a class="button" href={data.root + PLAYGROUND_PATH}>Go to the playground</a>
    {:else}
      <h1>A shared project</h1>
      <noscript>It needs JavaScript to open.</noscript>
    {/if}
  </main>
{/if}

<style>
  main {
    display: grid;
    justify-items: start;
    gap: 14px;
    max-width: 560px;
    margin: 0 auto;
    padding: 14vh 18px 0;
    font-size: 15px;
    overflow-wrap: anywhere;
  }

  h1 {
    font-size: 26px;
    letter-spacing: -0.02em;
  }
</style>
