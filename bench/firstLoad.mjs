// The gzipped script that a production Next page loads up front, above a page with a plain anchor.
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

/** Each page is an app of its own, since a bundler shares what the pages of one app have in common. */
function weighPage(home, { source, config }, bundler) {
  // Each build replaces the last, and starts from its cache.
  const app = join(home, '.cache/first-load');
  const files = {
    'next.config.mjs': `export default ${JSON.stringify({ turbopack: { root: home }, ...config })};`,
    'app/layout.jsx': 'export default ({ children }) => <html><body>{children}</body></html>;',
    'app/page.jsx': source,
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(app, name)), { recursive: true });
    writeFileSync(join(app, name), text);
  }
  execFileSync('node', [join(home, 'node_modules/next/dist/bin/next'), 'build', `--${bundler}`], {
    cwd: app,
    env: { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' },
  });
  const html = readFileSync(join(app, '.next/server/app/index.html'), 'utf8');
  const scripts = new Set(html.match(/static\/chunks\/[^"\\?]+\.js/g));
  return [...scripts].reduce(
    (sum, path) => sum + gzipSync(readFileSync(join(app, '.next', path)), { level: 9 }).length,
    0,
  );
}

/** Bytes by page. `home` is a folder in which Next and the kit are installed. */
export function weighFirstLoad(home, bundler, pages = PAGES) {
  rmSync(join(home, '.cache/first-load'), { recursive: true, force: true });
  const plain = weighPage(home, PLAIN, bundler);
  const extra = ([name, each]) => [name, weighPage(home, each, bundler) - plain];
  return Object.fromEntries(Object.entries(pages).map(extra));
}
