import { idOf, isElement } from './tree.js';

/** A value as an error message shows it. */
export function show(value: unknown): string {
  try {
    return /string|object/.test(typeof value)
      ? JSON.stringify(value, (_, each: unknown) =>
          isElement(each)
            ? `<${each.localName} id=${idOf(each)}>`
            : Number.isNaN(each)
              ? 'NaN'
              : each,
        )
      : String(value);
  } catch {
    return String(value);
  }
}

/** What a value must be, in words and as a test. */
export type Rule = [expected: string, test: (value: unknown) => boolean];

export const errorFor = (name: string, value: unknown, expected: string): Error =>
  new (typeof value === 'number' && /number/.test(expected) ? RangeError : TypeError)(
    `react-scroll-kit: ${name} must be ${expected}, not ${show(value)}`,
  );

export function reject(name: string, value: unknown, expected: string): never {
  throw errorFor(name, value, expected);
}
