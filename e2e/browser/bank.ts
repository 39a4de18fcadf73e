import { readProject } from '../../src/cli/read-project.ts';

/** The project on which the playground opens. */
export const BANK = readProject('src/site/starters/bank').files;
export const SERVICE = 'grails-app/services/bank/TransferService.groovy';
export const CONTROLLER = 'grails-app/controllers/bank/AccountController.groovy';

/** The service with other code on line 10, where it takes the money from the payer. */
export function serviceWith(line10: string): string {
  return (BANK[SERVICE] ?? '').replace('payer.balance -= amount', () => line10);
}

export function controllerWith(render: string): string {
  return (BANK[CONTROLLER] ?? '').replace(/render .*/, () => render);
}
