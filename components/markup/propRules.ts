import type { Rule } from '../../lib/dom/report.js';

/** Apart from the engine's rules, since the lazy entry renders without those. */
export const PROP_RULES: Record<string, Rule> = {
  to: ['a string', (value) => typeof value === 'string'],
  href: ['a string', (value) => typeof value === 'string'],
  anchors: ['true or false', (value) => typeof value === 'boolean'],
  spyOffset: ['a finite number', Number.isFinite],
};
