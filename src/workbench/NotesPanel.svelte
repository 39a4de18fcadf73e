<!-- "Why not?": what the code seems to expect, and what did not happen. It shows the note nearest to the step. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { fileTitle } from '../../runtime/trace/explain/names.ts';
  import type { LessonLink } from '../tutorial/lesson.ts';
  import { lessonOnNote } from '../tutorial/note-lessons.ts';
  import PhraseText from '../views/PhraseText.svelte';
  import StepLink from '../views/StepLink.svelte';
  import type { Workbench } from './workbench.svelte.ts';

  const { bench, noteLinks }: { bench: Workbench; noteLinks: readonly LessonLink[] } = $props();

  const { notes, playhead } = $derived(bench);
  const note = $derived.by(() => {
    const { event, index } = playhead;
    const here = notes.filter(({ request }) => request === index.rootOf(event).id);
    return here.findLast(({ step }) => step <= event.id) ?? here[0] ?? notes[0];
  });
  const position = $derived(note ? notes.indexOf(note) : 0);
  const lesson = $derived(note && noteLinks.find(({ slug }) => slug === lessonOnNote(note)));

  function moveBy(distance: number): void {
    const next = notes.at((position + distance) % notes.length);
    if (next) playhead.goTo(next.step);
  }
</script>

{#if note}
  <div class="notes" role="group" aria-label="Why not?" data-tone="unwritten">
    <div class="title">
      <strong>Why not?</strong>
      <span class="clipped">
        <StepLink {playhead} to={note.step}>{fileTitle(note.at.file)}, line {note.at.line}</StepLink>
      </span>
      {#if notes.length > 1}
        <button class="button quiet icon" aria-label="Previous note" onclick={() => moveBy(-1)}>
          <ChevronLeft size={14} />
        </button>
        {position + 1} of {notes.length}
        <button class="button quiet icon" aria-label="Next note" onclick={() => moveBy(1)}>
          <ChevronRight size={14} />
        </button>
      {/if}
    </div>
    <p>
      <PhraseText phrase={note.message} {playhead} />
      {#if lesson}<a class="text-link lesson" href={lesson.href}>Lesson: {lesson.title}</a>{/if}
    </p>
  </div>
{/if}

<style>
  .notes {
    flex: none;
    padding: 3px 10px 9px 16px;
    border-top: 1px solid color-mix(in srgb, var(--tone) 25%, transparent);
    background: color-mix(in srgb, var(--tone-soft) 60%, transparent);
    font-size: var(--small);
    overflow-wrap: anywhere;
  }

  .title {
    display: flex;
    align-items: center;
    gap: 2px;
    min-height: 30px;
    white-space: nowrap;

    .clipped {
      flex: 1;
      padding: 3px 6px;
    }
  }

  strong {
    color: var(--tone);
    font-weight: 650;
  }

  .lesson {
    font-weight: 550;
  }
</style>
