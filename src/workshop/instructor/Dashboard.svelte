<script lang="ts">
  import type { Library } from '../client/library.ts';
  import { publicSite } from '../client/public-site.ts';
  import type { RoomLink } from '../client/room-link.svelte.ts';
  import Invitation from '../parts/Invitation.svelte';
  import type { LearnerRow, Welcome } from '../updates.ts';
  import ClassControls from './ClassControls.svelte';
  import HandQueue from './HandQueue.svelte';
  import LearnerTable from './LearnerTable.svelte';
  import MistakeGroups from './MistakeGroups.svelte';
  import RoomControls from './RoomControls.svelte';

  interface Props {
    link: RoomLink;
    library: Library;
    welcome: Welcome;
    oninspect: (learner: LearnerRow) => void;
  }

  const { link, library, welcome, oninspect }: Props = $props();
</script>

<main>
  <h1 class="visually-hidden">Your class</h1>
  <div class="class">
    <HandQueue {link} {library} {oninspect} />
    <MistakeGroups rows={link.roster.rows} {library} {oninspect} />
    <LearnerTable {link} {library} {oninspect} />
  </div>
  <div class="controls">
    <section class="card" aria-label="Invitation">
      <Invitation site={publicSite(library.data)} {welcome} />
    </section>
    <ClassControls {link} {library} />
    <RoomControls {link} {library} {welcome} />
  </div>
</main>

<style>
  main {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr) 350px;
    align-items: start;
    gap: 28px;
    padding: 20px max(16px, (100% - 1340px) / 2);
    overflow-y: auto;

    @media (width < 900px) {
      grid-template-columns: minmax(0, 1fr);
    }

    :global(h2.eyebrow) {
      margin-bottom: 8px;
    }
  }

  .class,
  .controls {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 26px;
  }

  .controls {
    gap: 12px;
    font-size: var(--small);

    > :global(.card) {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 10px;
      padding: 14px;
    }

    :global(.line) {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 6px;
    }

    :global(h2.eyebrow) {
      margin: 0;
    }
  }
</style>
