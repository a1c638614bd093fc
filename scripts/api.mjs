// Compares the built package's public types, and their documented defaults, with api.txt.
// `npm run api -- --update` rewrites that record.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const files = readdirSync('dist/types', { recursive: true })
  .filter((name) => name.endsWith('.d.ts'))
  .sort();
const record = files
  .map((name) => `// ${name}\n${readFileSync(`dist/types/${name}`, 'utf8')}`)
  .join('\n')
  .replace(
    /\/\*\*.*?\*\//gs,
    (comment) => comment.match(/@default.*?(?= ?\*\/|\n)/)?.[0].replace(/^/, '// ') ?? '',
  )
  .replace(/^import .*\n/gm, '')
  .replace(/^\s*\n/gm, '');

if (process.argv.includes('--update')) {
  writeFileSync('api.txt', record);
} else if (record !== readFileSync('api.txt', 'utf8')) {
  console.error(
    'The public API differs from api.txt. Run `npm run api -- --update`, and read the diff for a break.',
  );
  process.exitCode = 1;
} else {
  console.log('The public API matches api.txt.');
}
