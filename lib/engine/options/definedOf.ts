import { isUnset } from '../../dom/isUnset.js';

/** The options that are set. Any other takes its default. */
export function definedOf<Values extends object>(values: Values | null | undefined): Values {
  const entries = Object.entries(values ?? {});
  return Object.fromEntries(entries.filter(([name, value]) => !isUnset(name, value))) as Values;
}
