<script lang="ts">
  import { GLOSSARY_PATH, PLAYGROUND_PATH } from './page-data.ts';

  const { root }: { root: string } = $props();
</script>

<nav aria-label="Site">
  <a class="button quiet" href="{root}#lessons">Lessons</a>
  <a class="button quiet" href={root + GLOSSARY_PATH}>Glossary</a>
  <a class="button quiet" href={root + PLAYGROUND_PATH}>Playground</a>
</nav>

<style>
  nav {
    display: flex;
    margin: 0 -10px 0 auto;
  }
</style>
