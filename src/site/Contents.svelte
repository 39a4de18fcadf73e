<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import CodeText from '../ui/CodeText.svelte';
  import type { LessonEntry } from '../tutorial/lesson.ts';
  import { lessonPath } from './page-data.ts';

  const { lessons, passed }: { lessons: readonly LessonEntry[]; passed: readonly LessonEntry[] } = $props();
</script>

<section id="lessons" aria-labelledby="lessons-title">
  <h2 id="lessons-title">Lessons</h2>
  <p class="lead">
    Each takes five to ten minutes: predict what happens, see what does and why, then repair the code.
  </p>
  <ol role="list">
    {#each lessons as lesson, position (lesson.slug)}
      <li class="card">
        <p class="eyebrow">
          {position + 1} · {lesson.part}
          {#if passed.includes(lesson)}<span class="tag" data-tone="done">
              <Check size={11} strokeWidth={3} /> repaired
            </span>{/if}
        </p>
        <h3><a href={lessonPath(lesson)}>{lesson.title}</a></h3>
        <p class="summary"><CodeText text={lesson.summary} /></p>
      </li>
    {/each}
  </ol>
</section>

<style>
  section {
    padding-top: 64px;
  }

  h2 {
    font-size: 24px;
    letter-spacing: -0.02em;
  }

  .lead {
    margin: 4px 0 20px;
    color: var(--muted);
    font-size: 15px;
  }

  ol {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(300px, 1fr));
    gap: 14px;
  }

  li {
    position: relative;
    padding: 16px 18px 18px;
    transition: border-color 0.15s;

    &:hover {
      border-color: var(--muted);
    }
  }

  .eyebrow {
    display: flex;
    justify-content: space-between;
    line-height: 18px;
  }

  .tag {
    display: flex;
    align-items: center;
    gap: 3px;
    letter-spacing: 0;
    text-transform: none;
  }

  h3 {
    margin: 6px 0 4px;
    font-size: 17px;
    letter-spacing: -0.01em;
  }

  a {
    text-decoration: none;

    &::after {
      position: absolute;
      inset: 0;
      content: '';
    }
  }

  .summary {
    color: var(--muted);
  }
</style>
