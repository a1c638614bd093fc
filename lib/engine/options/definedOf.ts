import { isUnset } from '../../dom/isUnset.js';
import { reject } from '../../dom/report.js';

/** The options that are set. Any other takes its default. */
export function definedOf<Values extends object>(values: Values | null | undefined): Values {
  if (typeof (values ?? {}) !== 'object') reject('options', values, 'an object');
  const entries = Object.entries(values ?? {});
  return Object.fromEntries(entries.filter(([name, value]) => !isUnset(name, value))) as Values;
}
