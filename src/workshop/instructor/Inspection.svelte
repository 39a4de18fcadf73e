<!-- A copy of a learner's code, to run and step. Nothing that is done to it reaches the learner. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { untrack } from 'svelte';
  import { IN_MEMORY, SavedWork } from '../../storage/saved-work.svelte.ts';
  import type { Library } from '../client/library.ts';
  import type { RoomLink } from '../client/room-link.svelte.ts';
  import type { Code } from '../messages.ts';
  import LoadedLesson from '../parts/LoadedLesson.svelte';
  import RoomLesson from '../parts/RoomLesson.svelte';
  import type { LearnerRow } from '../updates.ts';
  import type { Broadcast } from './broadcast.ts';

  interface Props {
    learner: LearnerRow;
    code: Code;
    link: RoomLink;
    library: Library;
    exhibit: Broadcast;
    onrefresh: (learner: LearnerRow) => void;
    onclose: () => void;
  }

  const { learner, code, link, library, exhibit, onrefresh, onclose }: Props = $props();

  const work = new SavedWork('inspection', IN_MEMORY);
  untrack(() => work.update({ edits: code.edits, grails: code.grails, prediction: { choice: null } }));

  let isProjected = $state(false);
  const hasExhibit = $derived(link.view.exhibit !== null);

  $effect.pre(() => {
    if (!hasExhibit) isProjected = false;
  });

  function project(): void {
    exhibit.startAfresh();
    isProjected = true;
  }
</script>

<section class="room-bar" aria-label="A learner's code">
  <button class="button" onclick={onclose}><ArrowLeft size={14} /> Class</button>
  <span>A copy of the code of <strong><bdi>{learner.name}</bdi></strong></span>
  <button class="button pushed" onclick={() => onrefresh(learner)}>Get the latest</button>
  <button class="button" disabled={isProjected} onclick={project}>Show on the projector</button>
</section>
<div class="room-body">
  <LoadedLesson {library} slug={code.lesson} among={[]}>
    {#snippet children(data)}
      <RoomLesson
        {data}
        {library}
        {work}
        watch={(bench) => {
          if (isProjected) exhibit.show(code.lesson, bench);
        }}
      />
    {/snippet}
  </LoadedLesson>
</div>
