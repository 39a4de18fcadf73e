<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import type { LessonEntry } from '../tutorial/lesson.ts';
  import CodeText from '../ui/CodeText.svelte';
  import type { Standing } from './course-progress.svelte.ts';
  import { lessonPath } from './page-data.ts';

  interface Props {
    lesson: LessonEntry;
    number: number;
    standing: Standing;
    /** What a search found in it. */
    match?: string;
  }

  const { lesson, number, standing, match }: Props = $props();
</script>

<li class="card">
  <span class="number" data-tone={standing === 'repaired' ? 'done' : 'neutral'} aria-hidden="true">
    {#if standing === 'repaired'}<Check size={13} strokeWidth={3} />{:else}{number}{/if}
  </span>
  <div>
    <p class="title">
      <a href={lessonPath(lesson)}>{lesson.title}</a>
      {#if standing === 'begun'}<span class="tag" data-tone="neutral">begun</span>{/if}
      {#if standing === 'repaired'}<span class="visually-hidden">repaired</span>{/if}
    </p>
    <p class="note"><CodeText text={lesson.summary} /></p>
    {#if match}<code class="match">{match}</code>{/if}
  </div>
</li>

<style>
  li {
    position: relative;
    display: grid;
    grid-template-columns: 24px minmax(0, 1fr);
    gap: 11px;
    padding: 13px 14px;
    overflow-wrap: break-word;
    transition: border-color 0.15s;

    &:hover {
      border-color: var(--muted);
    }
  }

  .number {
    display: grid;
    height: 24px;
    border-radius: 50%;
    background: var(--tone-soft);
    color: var(--tone);
    font-size: var(--tiny);
    font-weight: 600;
    place-items: center;
  }

  .title {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
    margin-bottom: 2px;
    font-size: 15px;
    font-weight: 600;
  }

  a {
    text-decoration: none;

    &::after {
      position: absolute;
      inset: 0;
      content: '';
    }
  }

  .match {
    display: block;
    margin-top: 8px;
    padding: 4px 8px;
    border-radius: 6px;
    background: var(--sunken);
    font-size: 12px;
  }
</style>
