// Writes one case of random programs for each seed:  main.ts --out FOLDER [--programs 200] SEED...
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Dice } from './dice.ts';
import { randomModel, resetController } from './domain-model.ts';
import { Programs } from './programs.ts';

const PROGRAMS_IN_A_CONTROLLER = 25;

function projectOf(seed: number, count: number): Record<string, string> {
  const dice = new Dice(seed);
  const model = randomModel(dice);
  const programs = new Programs(dice, model);
  const files = {
    ...model.files,
    'grails-app/controllers/demo/ResetController.groovy': resetController(model),
  };
  const controllers: Record<string, string> = {};
  const requests: string[] = [];
  for (let first = 0; first < count; first += PROGRAMS_IN_A_CONTROLLER) {
    const names = Array.from(
      { length: Math.min(PROGRAMS_IN_A_CONTROLLER, count - first) },
      (_, index) => `p${first + index}`,
    );
    const actions = names.map((name) => programs.action(name)).join('\n');
    controllers[`grails-app/controllers/demo/From${first}Controller.groovy`] =
      `package demo\n\nclass From${first}Controller {\n${actions}}\n`;
    requests.push(
      ...names.map((name) => `### Reset\nPOST /reset/index\n\n### ${name}\nPOST /from${first}/${name}\n`),
    );
  }
  return { ...files, ...controllers, 'requests.http': requests.join('\n') };
}

const { values, positionals: seeds } = parseArgs({
  options: { out: { type: 'string', default: '.' }, programs: { type: 'string', default: '200' } },
  allowPositionals: true,
});
for (const seed of seeds) {
  for (const [name, text] of Object.entries(projectOf(Number(seed), Number(values.programs)))) {
    const file = path.join(values.out, `generated-${seed}`, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
}
