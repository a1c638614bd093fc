/** Calls back with each rule, however deep, and a way to get its whole selector. */
export function eachRule(
  rules: CSSRuleList | undefined,
  visit: (rule: Partial<CSSStyleRule>, selectorOf: () => string) => void,
  outerOf = (): string => '*',
): void {
  for (let index = 0; index < (rules?.length ?? 0); index++) {
    const rule = rules?.[index] as Partial<CSSStyleRule & CSSImportRule>;
    // An `&` that is escaped or quoted is part of a name.
    const selectorOf = (): string =>
      rule.selectorText?.replace(
        /(\\.|"(?:\\.|[^"])*")|&|:scope/g,
        (_, literal?: string) => literal ?? `:is(${outerOf()})`,
      ) ?? outerOf();
    visit(rule, selectorOf);
    eachRule((rule.styleSheet ?? rule).cssRules, visit, selectorOf);
  }
}

export const sheetsOf = (root: Partial<DocumentOrShadowRoot>): CSSStyleSheet[] => [
  ...(root.styleSheets ?? []),
  ...(root.adoptedStyleSheets ?? []),
];
