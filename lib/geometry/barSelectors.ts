const MAY_PIN = /fixed|sticky|var/;

const cache = new WeakMap<CSSStyleSheet, { length: number; selectors: string[] }>();

export const isPinnedInline = (node: Node): boolean =>
  MAY_PIN.test((node as Partial<HTMLElement>).style?.position ?? '');

function selectorsIn(rules: CSSRuleList | undefined, parent = '*'): string[] {
  return [...(rules ?? [])].flatMap((rule) => {
    const { selectorText, style, cssRules, styleSheet } = rule as Partial<
      CSSStyleRule & CSSImportRule
    >;
    if (styleSheet) return selectorsOf(styleSheet);
    const selector = selectorText?.replace(/&|:scope/g, () => `:is(${parent})`) ?? parent;
    const own = MAY_PIN.test(style?.position ?? '') ? [selector] : [];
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
  const matches = [...root.querySelectorAll('[style*=position]')].filter(isPinnedInline);
  let isComplete = true;
  for (const sheet of [...styleSheets, ...adoptedStyleSheets]) {
    try {
      // One by one, since browsers have short cuts for a simple selector and none for a list.
      for (const selector of new Set(selectorsOf(sheet))) {
        for (const match of root.querySelectorAll(selector)) matches.push(match);
      }
    } catch {
      isComplete = false;
    }
  }
  return { matches, isComplete };
}
