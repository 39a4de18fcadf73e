// Measures the processor time that each limit takes to stop a runaway program, and the memory that the worst of them needs.
import { runScript } from '../groovy/run-script.ts';
import { RUNAWAYS } from '../groovy/runaways.ts';

for (const [name, text] of Object.entries(RUNAWAYS)) {
  const start = process.cpuUsage();
  const { faults, exception } = runScript({ path: 'runaway.groovy', text });
  const { user, system } = process.cpuUsage(start);
  const time = String(Math.round((user + system) / 1000)).padStart(5);
  console.log(`${time} ms  ${name}: ${faults?.[0]?.message ?? exception?.text}`);
}
console.log(`Most memory held: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
