<script lang="ts"></script>

<p class="note">
  The instructor sees your name, your lesson, your answers, your checks and errors, and your code as you
  change it. They can show your code on the projector, without your name. Other learners see none of this.
</p>
