import { reject, type Rule } from '../../dom/report.js';
import { isElement } from '../../dom/tree.js';
import { definedOf } from './definedOf.js';
import { easings } from './easings.js';
import type { ScrollOptions } from './types.js';

export type { Rule };

const isFunction = (value: unknown): boolean => typeof value === 'function';
export const has = (value: unknown, key: string): boolean => key in Object(value);
const isElementOrRef = (value: unknown): boolean => isElement(value) || has(value, 'current');
const isSides = (value: unknown): boolean =>
  typeof value === 'object' &&
  Object.entries(value as object).every(
    ([side, room]) => /^(top|right|bottom|left)$/.test(side) && Number.isFinite(room ?? 0),
  );

export const oneOf = (...values: unknown[]): Rule => [
  values.join(' or '),
  (value) => values.includes(value),
];

export const NUMBER: Rule = ['a finite number', Number.isFinite];
export const AMOUNT: Rule = [
  'a finite number, 0 or more',
  (value) => Number.isFinite(value) && (value as number) >= 0,
];
export const ALIGNMENT: Rule = oneOf('start', 'center', 'end', 'nearest');
export const EASING: Rule = [
  'a function or the name of an easing',
  (value) => isFunction(value) || Object.keys(easings).includes(value as string),
];
export const CONTAINER: Rule = [
  'an element, a ref, a window or a string',
  (value) => typeof value === 'string' || isElementOrRef(value) || has(value, 'document'),
];
export const SELECTOR: Rule = [
  'a valid CSS selector',
  (value) => {
    try {
      globalThis.document?.createDocumentFragment().querySelector(value as string);
      return typeof value === 'string';
    } catch {
      return false;
    }
  },
];
export const TEXT: Rule = ['a string', (value) => typeof value === 'string'];
export const FLAG: Rule = oneOf(true, false);
export const CALLBACK: Rule = ['a function', isFunction];

export const OPTION_RULES: Record<keyof ScrollOptions, Rule> = {
  block: ALIGNMENT,
  inline: ALIGNMENT,
  axis: oneOf('x', 'y'),
  offset: [
    'a finite number, auto, sides, an element, a ref or a function',
    (value) =>
      value === 'auto' ||
      [Number.isFinite, isFunction, isElementOrRef, isSides].some((test) => test(value)),
  ],
  container: CONTAINER,
  ifNeeded: FLAG,
  smooth: FLAG,
  duration: AMOUNT,
  pace: AMOUNT,
  minDuration: AMOUNT,
  maxDuration: [AMOUNT[0], (value) => value === Infinity || AMOUNT[1](value)],
  easing: EASING,
  interrupt: oneOf('stop', 'ignore', 'block'),
  focus: FLAG,
  waitFor: AMOUNT,
  settle: AMOUNT,
  signal: ['an AbortSignal', (value) => has(value, 'aborted')],
  onStart: CALLBACK,
  onEnd: CALLBACK,
  debug: FLAG,
};

/** Throws for the first value that breaks its rule, and returns the values that are set. */
export function validate<Values extends object>(
  values: Values | null | undefined,
  rules: Record<string, Rule> = OPTION_RULES,
): Values {
  if (typeof (values ?? {}) !== 'object') reject('options', values, 'an object');
  const set = definedOf(values);
  for (const [name, value] of Object.entries(set)) {
    const rule = rules[name];
    if (rule && !rule[1](value)) reject(name, value, rule[0]);
  }
  return set;
}
