<script lang="ts">
  import { untrack } from 'svelte';
  import { lessonPath, type LessonData } from '../../site/page-data.ts';
  import { SavedWork } from '../../storage/saved-work.svelte.ts';
  import type { Library } from '../client/library.ts';
  import type { RoomLink } from '../client/room-link.svelte.ts';
  import LessonSelect from '../parts/LessonSelect.svelte';
  import LoadedLesson from '../parts/LoadedLesson.svelte';
  import RoomLesson from '../parts/RoomLesson.svelte';
  import type { Broadcast } from './broadcast.ts';

  const { link, library, stage }: { link: RoomLink; library: Library; stage: Broadcast } = $props();

  const { view } = $derived(link);
  const lessons = $derived(library.chosen(view.lessons));
  const answered = $derived(view.tally?.poll === view.poll?.id ? (view.tally?.answered ?? 0) : 0);

  let slug = $state(untrack(() => (library.find(view.stage?.lesson) ?? lessons[0])?.slug ?? ''));

  untrack(() => stage.startAfresh());

  /** Apart from the instructor's own work on the lesson, which may well be solved. */
  function workOn({ lesson, edition }: LessonData): SavedWork {
    return new SavedWork(`workshop/${link.welcome?.code}/${lessonPath(lesson)}`, { edition });
  }

  function open(chosen: string): void {
    slug = chosen;
  }
</script>

<svelte:document onclick={(click) => library.catchLessonLink(click, open)} />

<section class="room-bar" aria-label="Presenting">
  <LessonSelect {lessons} current={library.find(slug)} onchoose={open} />
  {#if view.poll}
    {#if !view.poll.isRevealed}
      <button class="button primary" onclick={() => link.ask('reveal-poll', {})}>Reveal the answers</button>
    {/if}
    <button class="button" onclick={() => link.ask('close-poll', {})}>Close the poll</button>
    <span class="note">{answered} of {link.roster.rows.length} answered</span>
  {/if}
  {#if view.poll?.lesson !== slug}
    <button class="button" onclick={() => link.ask('open-poll', { lesson: slug })}>Ask the class</button>
  {/if}
  <span class="note pushed">
    {view.pace === 'follow'
      ? 'The class and the projector see your code and your step.'
      : 'The class sees this once you press Follow me.'}
  </span>
</section>
<div class="room-body">
  <LoadedLesson {library} {slug} among={lessons}>
    {#snippet children(data)}
      <RoomLesson
        {data}
        {library}
        {view}
        work={workOn(data)}
        watch={(bench) => stage.show(data.lesson.slug, bench)}
      />
    {/snippet}
  </LoadedLesson>
</div>
