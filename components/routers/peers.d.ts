// What the wired providers use of the optional peers. The peers are not installed at the root, since
// an install from a git URL would fetch them all; the example sites run against the real ones.

declare module 'next/navigation.js' {
  type Go = (href: string, options?: { scroll?: boolean }) => void;
  export function usePathname(): string;
  export function useSearchParams(): URLSearchParams;
  export function useRouter(): { push: Go; replace: Go };
}

declare module 'next/router.js' {
  type Go = (
    url: string | object,
    as?: string,
    options?: { scroll?: boolean; shallow?: boolean },
  ) => Promise<boolean>;
  export function useRouter(): {
    asPath: string;
    pathname: string;
    query: object;
    events: Record<'on' | 'off', (type: 'hashChangeStart', handler: () => void) => void>;
    basePath: string;
    locale?: string;
    defaultLocale?: string;
    push: Go;
    replace: Go;
  };
}

declare module 'react-router' {
  interface Path {
    pathname: string;
    search: string;
    hash: string;
  }
  export function useHref(to: string | Path): string;
  export function useLocation(): Path & { state: unknown; mask?: Path };
  export const UNSAFE_DataRouterStateContext: import('react').Context<{
    preventScrollReset: boolean;
  } | null>;
  export const UNSAFE_DataRouterContext: import('react').Context<{
    router: {
      state: {
        location: Path;
        navigation: { state: string; location?: Path };
        revalidation: string;
        fetchers: Map<string, { state: string }>;
      };
    };
  } | null>;
  export function useNavigate(): (
    to: string | Path,
    options?: {
      replace?: boolean;
      preventScrollReset?: boolean;
      state?: unknown;
      mask?: Path;
      defaultShouldRevalidate?: boolean;
    },
  ) => void | Promise<void>;
}

declare module '@tanstack/react-router' {
  interface Location {
    pathname: string;
    search: object;
    searchStr: string;
    href: string;
    publicHref?: string;
    state: { key?: string };
    maskedLocation?: Location;
  }
  interface State {
    status: 'pending' | 'idle';
    location: Location;
    resolvedLocation?: Location;
  }
  export function useRouterState<Selected>(options: { select(state: State): Selected }): Selected;
  export function useRouter(): {
    basepath: string;
    resetNextScroll?: unknown;
    _scroll?: { n: unknown };
    updateLatestLocation?(): void;
    subscribe(
      type: 'onBeforeRouteMount' | 'onRendered',
      listener: (event: { fromLocation?: Location; toLocation: Location }) => void,
    ): () => void;
    state: State;
    options: { parseSearch(search: string): object };
    history: {
      subscribers: Set<unknown>;
      createHref(path: string): string;
      flush(): void;
    };
    navigate(options: object): Promise<void>;
  };
}
