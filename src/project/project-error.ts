/** Files, a zip or a link that cannot be made into a project. The message says why, to whoever gave them. */
export class ProjectError extends Error {}
