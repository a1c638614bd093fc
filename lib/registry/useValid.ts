import { useEffect, useRef } from 'react';
import { reportUncaught } from '../dom/report.js';
import { validate, type Rule } from '../engine/options/validate.js';

/** Reports `error` as uncaught, once for as long as renders give the same message. */
export function useReported(error: Error | undefined): void {
  const reported = useRef<string | undefined>(undefined);
  useEffect(() => {
    if (error && error.message !== reported.current) reportUncaught(error);
    reported.current = error?.message;
  });
}

/** The values that keep their rules. A wrong one is reported, and takes its default, so the app lives. */
export function useValid<Values extends object>(
  values: Values | null | undefined,
  rules: Record<string, Rule>,
): Partial<Values> {
  const valid: Partial<Values> = {};
  let first: Error | undefined;
  for (const [name, value] of Object.entries(values ?? {})) {
    try {
      Object.assign(valid, validate({ [name]: value }, rules));
    } catch (error) {
      first ??= error as Error;
    }
  }
  useReported(first);
  return valid;
}
