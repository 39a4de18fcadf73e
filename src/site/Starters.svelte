<script lang="ts">
  import type { GrailsVersion, Project } from '../../runtime/app/index.ts';
  import { fetchData } from './fetch-data.ts';
  import type { LessonRecording, RecordedLesson, Starter } from './page-data.ts';

  interface Props {
    root: string;
    starters: readonly Starter[];
    lessons: readonly RecordedLesson[];
    onchoose: (project: Project, grails?: GrailsVersion) => void;
  }

  const { root, starters, lessons, onchoose }: Props = $props();

  let problem = $state('');
  const parts = $derived([...new Set(lessons.map(({ part }) => part))]);

  async function chooseLesson(select: HTMLSelectElement): Promise<void> {
    const lesson = lessons.find(({ slug }) => slug === select.value);
    if (!lesson) return;
    try {
      const { project } = await fetchData<LessonRecording>(root + lesson.urls[lesson.grails]);
      onchoose(project, lesson.grails);
      problem = '';
    } catch {
      problem = `“${lesson.title}” did not load. Check your connection, and choose it again.`;
      select.value = '';
    }
  }
</script>

<section class="card" aria-labelledby="starters">
  <h2 id="starters" class="eyebrow">Start from</h2>
  {#each starters as { title, project } (title)}
    <button class="button" onclick={() => onchoose(project)}>{title}</button>
  {/each}
  <select
    class="button"
    aria-label="Start from a lesson"
    onchange={(event) => chooseLesson(event.currentTarget)}
  >
    <option value="">The code of a lesson…</option>
    {#each parts as part (part)}
      <optgroup label={part}>
        {#each lessons.filter((lesson) => lesson.part === part) as { slug, title } (slug)}
          <option value={slug}>{title}</option>
        {/each}
      </optgroup>
    {/each}
  </select>
  {#if problem}<p class="note" role="alert">{problem}</p>{/if}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }

  button {
    justify-content: start;
  }

  select {
    padding-left: 7px;
  }
</style>
