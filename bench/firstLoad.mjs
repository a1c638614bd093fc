// The gzipped script that a production page loads up front, above a page with a plain anchor.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';

export const page = (imports, body, directive = "'use client';") => ({
  source: `${directive}\n${imports}\nexport default function Page() { return <>${body}<section id="t" /></>; }`,
});
const MAIN = "import { ScrollLink } from 'react-scroll-kit';";
const LINK = '<ScrollLink to="t">Go</ScrollLink>';

const PLAIN = page('', '<a href="#t">Go</a>');
export const PAGES = {
  lazy: page(
    "import { ScrollLink, ScrollProvider } from 'react-scroll-kit/lazy';",
    '<ScrollProvider><ScrollLink to="t" spy>Go</ScrollLink></ScrollProvider>',
  ),
  wired: page(
    `import { RestoreScroll, ScrollLink } from 'react-scroll-kit/lazy';
     import { ScrollProvider } from 'react-scroll-kit/lazy/next-app';`,
    '<ScrollProvider><RestoreScroll /><ScrollLink to="t" spy>Go</ScrollLink></ScrollProvider>',
  ),
  client: page(MAIN, LINK),
  server: page(MAIN, LINK, ''),
  optimized: {
    ...page(MAIN, LINK, ''),
    config: { experimental: { optimizePackageImports: ['react-scroll-kit'] } },
  },
};

const USES = {
  AutoScrollContainer: '<AutoScrollContainer page />',
  StickToBottom: '<StickToBottom />',
  ScrollTo: '<ScrollTo />',
  ScrollArea: '<ScrollArea />',
  ScrollIntoView: '<ScrollIntoView selector="#t">Go</ScrollIntoView>',
  ScrollLink: LINK,
};

/** A page that renders these components from the lazy entry. */
export const lazyPage = (names, directive) =>
  page(
    `import { ${names} } from 'react-scroll-kit/lazy';`,
    names
      .split(', ')
      .map((name) => USES[name])
      .join(''),
    directive,
  );

function writeFiles(app, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(app, name)), { recursive: true });
    writeFileSync(join(app, name), text);
  }
}

const gzippedOf = (folder, paths) =>
  [...new Set(paths)].reduce(
    (sum, path) => sum + gzipSync(readFileSync(join(folder, path)), { level: 9 }).length,
    0,
  );

/** React is left out, so that it does not help to compress the page. */
function weighUnderVite(home, { source }) {
  const app = join(home, '.cache/first-load');
  writeFiles(app, {
    'vite.config.mjs': `export default { build: { rolldownOptions: { external: [/^react(-dom)?($|\\/)/] } } };`,
    'index.html': '<div id="root"></div><script type="module" src="/main.jsx"></script>',
    'page.jsx': source.replace("'use client';", ''),
    'main.jsx': `import { createRoot } from 'react-dom/client'; import Page from './page.jsx';
      createRoot(document.getElementById('root')).render(<Page />);`,
  });
  execFileSync('npx', ['vite', 'build', app, '--logLevel', 'error'], {
    cwd: home,
    env: { ...process.env, NODE_ENV: 'production' },
  });
  return gzippedOf(
    join(app, 'dist'),
    readFileSync(join(app, 'dist/index.html'), 'utf8').match(/assets\/[^"]+\.js/g),
  );
}

/** Each page is an app of its own, since a bundler shares what the pages of one app have in common. */
function weighPage(home, { source, config }, bundler) {
  if (bundler === 'vite') return weighUnderVite(home, { source });
  // Each build replaces the last, and starts from its cache.
  const app = join(home, '.cache/first-load');
  writeFiles(app, {
    'next.config.mjs': `export default ${JSON.stringify({ turbopack: { root: home }, ...config })};`,
    'app/layout.jsx': 'export default ({ children }) => <html><body>{children}</body></html>;',
    'app/page.jsx': source,
  });
  execFileSync('node', [join(home, 'node_modules/next/dist/bin/next'), 'build', `--${bundler}`], {
    cwd: app,
    env: { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' },
  });
  const html = readFileSync(join(app, '.next/server/app/index.html'), 'utf8');
  return gzippedOf(join(app, '.next'), html.match(/static\/chunks\/[^"\\?]+\.js/g));
}

/** Bytes by page. `home` is a folder in which Next and the kit are installed. */
export function weighFirstLoad(home, bundler, pages = PAGES) {
  rmSync(join(home, '.cache/first-load'), { recursive: true, force: true });
  const plain = weighPage(home, PLAIN, bundler);
  const extra = ([name, each]) => [name, weighPage(home, each, bundler) - plain];
  return Object.fromEntries(Object.entries(pages).map(extra));
}
