import { useEffect, useState } from 'react';
import type { ScrollRouter } from 'react-scroll-kit';

const readRoute = () => location.hash.split('#')[1] || '/';

/** The smallest of routers. It keeps its path in the hash, since a story has no server of its own. */
export function useHashRouter(): ScrollRouter {
  const [route, setRoute] = useState(readRoute);
  useEffect(() => {
    const update = () => setRoute(readRoute());
    addEventListener('popstate', update);
    return () => removeEventListener('popstate', update);
  }, []);

  return {
    route,
    basePath: '#',
    navigate(path, { replace }) {
      history[replace ? 'replaceState' : 'pushState'](null, '', `${location.search}#${path}`);
      setRoute(readRoute());
    },
  };
}
