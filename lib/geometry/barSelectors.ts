const INLINE = '[style*=fixed],[style*=sticky],dialog,[popover]';

const cache = new WeakMap<CSSStyleSheet, { length: number; selectors: string[] }>();

function selectorsIn(rules: CSSRuleList | undefined, parent = '*'): string[] {
  return [...(rules ?? [])].flatMap((rule) => {
    const { selectorText, style, cssRules, styleSheet } = rule as Partial<
      CSSStyleRule & CSSImportRule
    >;
    if (styleSheet) return selectorsOf(styleSheet);
    const selector = selectorText?.replace(/&|:scope/g, () => `:is(${parent})`) ?? parent;
    const own = /fixed|sticky|var/.test(style?.position ?? '') ? [selector] : [];
    return [...own, ...selectorsIn(cssRules, selector)];
  });
}

function selectorsOf(sheet: CSSStyleSheet): string[] {
  const { length } = sheet.cssRules;
  let entry = cache.get(sheet);
  if (entry?.length !== length)
    cache.set(sheet, (entry = { length, selectors: selectorsIn(sheet.cssRules) }));
  return entry.selectors;
}

/**
 * The elements of `root` that some rule could make fixed or sticky. The browser matches those few
 * selectors far faster than every element's style can be read. `isComplete` is false if a sheet
 * could not be read, as one from another origin cannot.
 */
export function matchBarRules(root: Document | ShadowRoot): {
  matches: Element[];
  isComplete: boolean;
} {
  const { styleSheets = [], adoptedStyleSheets = [] } = root as Partial<Document>;
  const matches = [...root.querySelectorAll(INLINE)];
  let isComplete = true;
  for (const sheet of [...styleSheets, ...adoptedStyleSheets]) {
    try {
      const selector = selectorsOf(sheet).join();
      if (selector) for (const match of root.querySelectorAll(selector)) matches.push(match);
    } catch {
      isComplete = false;
    }
  }
  return { matches, isComplete };
}
