import { openRuntime, type Runtime } from '../../runtime/app/index.ts';
import { loadDataFolder, loadEngine } from './postgres-files.ts';

export { loadDataFolder };

export async function openNodeRuntime(): Promise<Runtime> {
  const [engine, dataFolder] = await Promise.all([loadEngine(), loadDataFolder()]);
  return openRuntime({ ...engine, dataFolder });
}
