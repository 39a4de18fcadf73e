import type { Project } from '../../runtime/app/index.ts';

export const SERVICE = 'grails-app/services/SeatService.groovy';

/**
 * A project with two seats, and one request for each body, all at the same time.
 * A body is the code of a transactional method of a singleton, and the first one stands on line 10.
 */
export function shopWith(...bodies: string[]): Project {
  const numbers = bodies.map((_, index) => index + 1);
  return {
    files: {
      'grails-app/domain/Seat.groovy':
        'class Seat { String code; Integer sold = 0\nstatic constraints = { code unique: true } }',
      'grails-app/init/BootStrap.groovy':
        "class BootStrap { def init = { Seat.withTransaction { ['A', 'B'].each { new Seat(code: it).save() } } } }",
      [SERVICE]: [
        'import grails.gorm.transactions.Transactional',
        'import java.util.concurrent.*',
        'import java.util.concurrent.atomic.*',
        'import java.util.concurrent.locks.*',
        '@Transactional class SeatService {',
        'int count; List log = []; static int total',
        'final AtomicInteger tickets = new AtomicInteger(); final Map cache = new ConcurrentHashMap()',
        'final ReentrantLock door = new ReentrantLock(); final CountDownLatch latch = new CountDownLatch(1)',
        'final Object left = new Object(), right = new Object()',
        ...bodies.map((body, index) => `def work${index + 1}() { ${body} }`),
        '}',
      ].join('\n'),
      'grails-app/controllers/SeatController.groovy': `class SeatController { SeatService seatService
        ${numbers.map((number) => `def go${number}() { render "\${seatService.work${number}()}" }`).join('\n')} }`,
      'requests.http': numbers
        .map(
          (number) => `### Number ${number}\n${number > 1 ? '# @concurrent\n' : ''}GET /seat/go${number}\n`,
        )
        .join('\n'),
    },
  };
}
