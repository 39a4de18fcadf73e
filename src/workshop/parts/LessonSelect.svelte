<script lang="ts">
  import type { WorkshopLesson } from '../addresses.ts';

  interface Props {
    lessons: readonly WorkshopLesson[];
    current: WorkshopLesson | undefined;
    onchoose: (slug: string) => void;
  }

  const { lessons, current, onchoose }: Props = $props();

  const listed = $derived(!current || lessons.includes(current) ? lessons : [...lessons, current]);
</script>

<select
  class="field"
  aria-label="Lesson"
  value={current?.slug}
  onchange={({ currentTarget }) => onchoose(currentTarget.value)}
>
  {#each listed as { slug, title }, position (slug)}<option value={slug}>
      {position + 1}. {title}
    </option>{/each}
</select>

<style>
  select {
    max-width: min(240px, 40vw);
    text-overflow: ellipsis;
  }
</style>
