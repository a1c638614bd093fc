import { useEffect, useRef } from 'react';
import { reportUncaught } from '../dom/attempt.js';

/** Reports `error` as uncaught, once for as long as renders give the same message. */
export function useReported(error: Error | undefined): void {
  const reported = useRef<string | undefined>(undefined);
  useEffect(() => {
    if (error && error.message !== reported.current) reportUncaught(error);
    reported.current = error?.message;
  });
}
