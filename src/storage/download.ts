import type { Project } from '../../runtime/app/index.ts';

const PROJECT_NAME = 'flushpoint-project';

export function download(name: string, content: BlobPart): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content]));
  link.download = name;
  link.click();
  URL.revokeObjectURL(link.href);
}

export async function downloadProject(project: Project): Promise<void> {
  const { projectZip } = await import('../project/write-zip.ts');
  download(`${PROJECT_NAME}.zip`, projectZip(PROJECT_NAME, project));
}
