// Fails when the built package has outgrown a limit. Raise one only on purpose.
import { weigh } from './weigh.mjs';

const LIMITS = { '{ scrollToTarget }': 13_800, '{ ScrollLink }': 20_100, '*': 35_600 };

for (const [names, limit] of Object.entries(LIMITS)) {
  const bytes = weigh(`export ${names} from 'react-scroll-kit'`, process.cwd());
  console.log(`${names.padEnd(20)} ${bytes} B (limit ${limit})`);
  if (bytes > limit) process.exitCode = 1;
}
