/**
 * An option as an effect's dependency: an inline object counts by its values, and a function or a
 * ref, being read live, not at all.
 */
export function fingerprint(value: unknown): unknown {
  if (typeof value === 'function') return 'live';
  if (!value || typeof value !== 'object' || 'nodeType' in value || 'document' in value)
    return value;
  return 'current' in value ? 'live' : JSON.stringify(value);
}
