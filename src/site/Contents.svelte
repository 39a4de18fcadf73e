<script lang="ts">
  import { counted } from '../../runtime/trace/explain/names.ts';
  import type { Hit } from '../search/lesson-search.ts';
  import SearchBox from '../search/SearchBox.svelte';
  import ProgressFile from '../storage/ProgressFile.svelte';
  import type { LessonEntry } from '../tutorial/lesson.ts';
  import type { CourseProgress } from './course-progress.svelte.ts';
  import LessonCard from './LessonCard.svelte';

  interface Props {
    lessons: readonly LessonEntry[];
    progress: CourseProgress;
    searchUrl: string;
  }

  const { lessons, progress, searchUrl }: Props = $props();

  let hits = $state.raw<Hit[]>();

  const parts = $derived([...new Set(lessons.map(({ part }) => part))]);
  const repaired = $derived(progress.repairedOf(lessons));
  const outcome = $derived.by(() => {
    if (!hits) return '';
    if (hits.length > 0) return `${counted(hits.length, 'lesson')} found`;
    return 'No lesson matches. Try fewer words, or the name of the exception alone.';
  });
</script>

{#snippet card(lesson: LessonEntry, match?: string)}
  <LessonCard {lesson} {match} number={lessons.indexOf(lesson) + 1} standing={progress.standingOf(lesson)} />
{/snippet}

<section id="lessons" aria-labelledby="lessons-title">
  <h2 id="lessons-title">Lessons</h2>
  <p class="lead">
    Each takes five to ten minutes: predict what happens, see what does and why, then repair the code.
  </p>
  <SearchBox entriesUrl={searchUrl} onresult={(found) => (hits = found)} />
  <div class="progress">
    <p class="note">
      <span class="bar" data-tone="done" style:--filled="{(100 * repaired) / lessons.length}%"></span>
      {repaired} of {lessons.length} repaired
    </p>
    <ProgressFile onimport={() => progress.read()} />
  </div>

  <p class="outcome" role="status">{outcome}</p>
  {#if hits}
    <ol class="hits" role="list" aria-label="Lessons found">
      {#each hits as { slug, match } (slug)}
        {@const lesson = lessons.find((each) => each.slug === slug)}
        {#if lesson}{@render card(lesson, match)}{/if}
      {/each}
    </ol>
  {:else}
    {#each parts as part (part)}
      {@const ofPart = lessons.filter((lesson) => lesson.part === part)}
      {#if parts.length > 1}
        <h3>{part} <span class="note">{progress.repairedOf(ofPart)} of {ofPart.length}</span></h3>
      {/if}
      <ol role="list">
        {#each ofPart as lesson (lesson.slug)}{@render card(lesson)}{/each}
      </ol>
    {/each}
  {/if}
</section>

<style>
  /* The page does not jump when a search shortens the list. */
  section {
    min-height: 90vh;
    padding-top: 64px;
  }

  h2 {
    font-size: 24px;
    letter-spacing: -0.02em;
  }

  .lead {
    margin: 4px 0 18px;
    color: var(--muted);
    font-size: 15px;
  }

  .progress {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    column-gap: 24px;
    margin: 10px 0;
  }

  .bar {
    display: inline-block;
    width: 120px;
    height: 6px;
    margin-right: 8px;
    border-radius: 3px;
    background: linear-gradient(to right, var(--tone) var(--filled), var(--line) 0);
    vertical-align: 1px;
  }

  .outcome:not(:empty) {
    margin: 16px 0 10px;
    font-weight: 600;
  }

  h3 {
    margin: 28px 0 10px;
    font-size: 17px;
    letter-spacing: -0.01em;

    .note {
      margin-left: 8px;
      font-weight: 400;
      letter-spacing: 0;
    }
  }

  ol {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(300px, 100%), 1fr));
    gap: 10px;
  }

  .hits {
    grid-template-columns: minmax(0, 1fr);
  }
</style>
