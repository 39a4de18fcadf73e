<script lang="ts">
  import { untrack } from 'svelte';
  import { readFragment } from '../addresses.ts';
  import type { Library } from '../client/library.ts';
  import { publicSite } from '../client/public-site.ts';
  import { RoomLink } from '../client/room-link.svelte.ts';
  import { PROTOCOL_VERSION, type Code } from '../messages.ts';
  import Invitation from '../parts/Invitation.svelte';
  import LoadedLesson from '../parts/LoadedLesson.svelte';
  import Stage from '../parts/Stage.svelte';
  import Threshold from '../parts/Threshold.svelte';
  import Timer from '../parts/Timer.svelte';

  const { library }: { library: Library } = $props();

  /** The page is laid out this wide, and enlarged to fill the screen. */
  const LAYOUT_WIDTH = 1040;

  const link = untrack(
    () =>
      new RoomLink(library.data.root, {
        version: PROTOCOL_VERSION,
        role: 'projector',
        ...readFragment(location.hash),
      }),
  );
  const { view, welcome } = $derived(link);
  const staged = $derived(
    view.pace === 'follow' || (view.poll && view.poll.lesson === view.stage?.lesson) ? view.stage : null,
  );
  const shown: Code | null = $derived(view.exhibit ?? staged);
  const isExhibit = $derived(view.exhibit !== null);

  let width = $state(LAYOUT_WIDTH);
</script>

<svelte:window bind:innerWidth={width} />

{#if link.ending || !welcome}
  <Threshold root={library.data.root} title={link.ending ?? 'Connecting…'} />
{:else}
  <main style:zoom={Math.max(1, width / LAYOUT_WIDTH)}>
    <header>
      <h1 class="clipped">
        {isExhibit ? 'From the class: ' : ''}{library.find(shown?.lesson)?.title ?? 'Flushpoint workshop'}
      </h1>
      {#if !link.isOnline}<span class="note">Reconnecting…</span>{/if}
      {#if shown}
        <Timer {link} />
        {#if !view.isLocked}<span class="note">Room <code>{welcome.code}</code></span>{/if}
      {/if}
    </header>
    {#if view.announcement}<p class="announcement" role="status"><bdi>{view.announcement.text}</bdi></p>{/if}
    {#if shown}
      <div class="room-body" inert>
        {#key isExhibit}
          <LoadedLesson {library} slug={shown.lesson} among={[]}>
            {#snippet children(data)}
              <Stage
                {data}
                {library}
                code={shown}
                cursor={isExhibit ? view.exhibitCursor : view.stageCursor}
                view={isExhibit ? undefined : view}
              />
            {/snippet}
          </LoadedLesson>
        {/key}
      </div>
    {:else}
      <div class="lobby">
        {#if !view.isLocked}<Invitation site={publicSite(library.data)} {welcome} />{/if}
        <p><Timer {link} /></p>
      </div>
    {/if}
  </main>
{/if}

<style>
  main {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }

  header {
    display: flex;
    align-items: center;
    gap: 20px;
    padding: 8px 16px;
    border-bottom: 1px solid var(--line);
    font-size: 18px;
  }

  h1 {
    flex: 1;
    font-size: inherit;
  }

  .announcement {
    padding: 10px 16px;
    background: var(--ink);
    color: var(--surface);
    font-size: 18px;
    overflow-wrap: anywhere;
  }

  /* The header has the title, and nobody can press a button on a wall. */
  .room-body :global(:is(article > h1, button.text-link, .button)) {
    display: none;
  }

  .lobby {
    display: grid;
    justify-items: center;
    gap: 20px;
    margin: auto;
    padding: 16px;
    font-size: min(32px, 4vw);

    p {
      font-size: 2em;
    }
  }
</style>
