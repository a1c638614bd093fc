import type { Registry } from './registry.js';

export const scopesOf = (registry: Registry | undefined): Registry[] =>
  registry ? [registry, ...scopesOf(registry.parent)] : [];
