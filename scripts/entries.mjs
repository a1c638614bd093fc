/** The package's entries: the name that is imported after `react-scroll-kit/`, and its source. */
export const ENTRIES = {
  index: 'components/index.ts',
  core: 'lib/core.ts',
  lazy: 'components/lazy/index.ts',
  'lazy/next-app': 'components/lazy/next-app.ts',
  'lazy/next-pages': 'components/lazy/next-pages.ts',
  'lazy/react-router': 'components/lazy/react-router.ts',
  'lazy/tanstack-router': 'components/lazy/tanstack-router.ts',
  'next-app': 'components/routers/next-app.tsx',
  'next-pages': 'components/routers/next-pages.tsx',
  'react-router': 'components/routers/react-router.tsx',
  'tanstack-router': 'components/routers/tanstack-router.tsx',
  'react-scroll': 'components/react-scroll/index.ts',
};

/** A lazy entry has no declarations of its own: see writeStubs.mjs. */
export const isLazy = (name) => name.startsWith('lazy');

/** The files under `react-scroll/modules/`, and the export of that entry which is each one's default. */
export const DEEP_IMPORTS = {
  'components/Button': 'Button',
  'components/Element': 'Element',
  'components/Link': 'Link',
  'mixins/animate-scroll': 'animateScroll',
  'mixins/Helpers': 'Helpers',
  'mixins/scroll-element': 'ScrollElement',
  'mixins/scroll-events': 'Events',
  'mixins/scroll-link': 'ScrollLink',
  'mixins/scroll-spy': 'scrollSpy',
  'mixins/scroller': 'scroller',
};
