import { reject } from '../../dom/report.js';

/** The options that are set. One that is `undefined` or null takes its default. */
export function definedOf<Values extends object>(values: Values | null | undefined): Values {
  if (typeof (values ?? {}) !== 'object') reject('options', values, 'an object');
  const entries = Object.entries(values ?? {});
  return Object.fromEntries(entries.filter(([, value]) => value != null)) as Values;
}
