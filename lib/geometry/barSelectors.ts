import { builtIn } from '../dom/builtIn.js';
import { eachRule, sheetsOf } from './styleRules.js';

const MAY_PIN = /fixed|sticky|var/;

export const isPinnedInline = (node: Node): boolean =>
  MAY_PIN.test(builtIn(node as Partial<HTMLElement>, 'style')?.position ?? '');

/**
 * The elements of `root` that some rule could make fixed or sticky. The browser matches those few
 * selectors far faster than every element's style can be read. `isComplete` is false if a sheet
 * could not be read, as one from another origin cannot.
 */
export function matchBarRules(root: Document | ShadowRoot): {
  matches: Element[];
  isComplete: boolean;
} {
  const matches = [...root.querySelectorAll('[style*=position]')].filter(isPinnedInline);
  let isComplete = true;
  for (const sheet of sheetsOf(root)) {
    try {
      // A rule can be added or changed with no event, so nothing is kept from the last time.
      const selectors = new Set<string>();
      eachRule(sheet.cssRules, ({ style }, selectorOf) => {
        if (MAY_PIN.test(style?.position ?? '')) selectors.add(selectorOf());
      });
      // One by one, since browsers have short cuts for a simple selector and none for a list.
      for (const selector of selectors) {
        for (const match of root.querySelectorAll(selector)) matches.push(match);
      }
    } catch {
      isComplete = false;
    }
  }
  return { matches, isComplete };
}
