<script lang="ts">
  import { untrack } from 'svelte';
  import type { WorkshopData } from './addresses.ts';
  import { Library } from './client/library.ts';
  import InstructorPage from './instructor/InstructorPage.svelte';
  import LearnerPage from './learner/LearnerPage.svelte';
  import ProjectorPage from './projector/ProjectorPage.svelte';
  import './workshop.css';

  const { data }: { data: WorkshopData } = $props();

  const PAGES = { learner: LearnerPage, instructor: InstructorPage, projector: ProjectorPage } as const;
  const Page = $derived(PAGES[data.role]);
  const library = untrack(() => new Library(data));
</script>

<div class="workshop"><Page {library} /></div>
