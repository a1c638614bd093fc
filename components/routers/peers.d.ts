// What the wired providers use of the optional peers. The peers are not installed at the root, since
// an install from a git URL would fetch them all; the example sites run against the real ones.

declare module 'next/navigation.js' {
  type Go = (href: string, options?: { scroll?: boolean }) => void;
  export function usePathname(): string;
  export function useRouter(): { push: Go; replace: Go };
}

declare module 'next/router.js' {
  type Go = (url: string, as?: string, options?: { scroll?: boolean }) => Promise<boolean>;
  export function useRouter(): {
    asPath: string;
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
  export function useHref(to: string): string;
  export function useLocation(): Path & { state: unknown };
  export function useNavigate(): (
    to: string | Path,
    options?: { replace?: boolean; preventScrollReset?: boolean; state?: unknown },
  ) => void | Promise<void>;
}
