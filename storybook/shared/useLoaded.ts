import { useEffect, useState } from 'react';

/** False for `ms` after mounting, as while data is fetched. */
export function useLoaded(ms: number) {
  const [isLoaded, setLoaded] = useState(false);
  useEffect(() => {
    const timer = setTimeout(setLoaded, ms, true);
    return () => clearTimeout(timer);
  }, [ms]);
  return isLoaded;
}
