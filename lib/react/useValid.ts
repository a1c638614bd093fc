import { isUnset } from '../dom/isUnset.js';
import { errorFor, type Rule } from '../dom/report.js';
import { useReported } from './useReported.js';

/**
 * The values that a render has supplied, without those that are not set or that break their rule.
 * A wrong one is reported and not thrown, which would unmount the app.
 */
export function useValid<Values extends object>(
  values: Values | null | undefined,
  rules: Record<string, Rule>,
): Partial<Values> {
  const valid: Record<string, unknown> = {};
  let error: Error | undefined;
  for (const [name, value] of Object.entries(values ?? {})) {
    const rule = rules[name];
    if (isUnset(name, value)) continue;
    if (!rule || rule[1](value)) valid[name] = value;
    else error ??= errorFor(name, value, rule[0]);
  }
  useReported(error);
  return valid as Partial<Values>;
}
