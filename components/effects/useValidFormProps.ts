import {
  AMOUNT,
  CALLBACK,
  EASING,
  FLAG,
  NUMBER,
  OPTION_RULES,
  SELECTOR,
  type Rule,
} from '../../lib/engine/options/validate.js';
import { useValid } from '../../lib/react/useValid.js';
import type { AutoScrollContainerProps } from '../markup/createAutoScrollContainer.js';

const each = (names: string, rule: Rule): Record<string, Rule> =>
  Object.fromEntries(names.split(' ').map((name) => [name, rule]));

/** The values that are null, for props to which that means off and not the default. */
const nullsOf = <Values extends object>(values: Values): Partial<Values> =>
  Object.fromEntries(
    Object.entries(values).filter(([, value]) => value === null),
  ) as Partial<Values>;

const POSITION_RULES = /* @__PURE__ */ each('scrollX scrollY viewX viewY', NUMBER);
const AMOUNTS = 'marginTop marginBottom marginLeft marginRight debouncingDelay keyboardPopDelay';

/** The props, and the values inside them, that keep their rules. */
export function useValidFormProps(
  given: AutoScrollContainerProps,
  hasChild: boolean,
): AutoScrollContainerProps {
  const props = useValid(given, {
    ...each(AMOUNTS, AMOUNT),
    ...each('setScrollPos setFocus', CALLBACK),
    page: FLAG,
    revealInvalid: [
      'true, false or scroll options',
      (value) => /boolean|object/.test(typeof value),
    ],
    invalidSelector: SELECTOR,
    asChild: [
      'false, unless there is page and exactly one child element',
      (value) => !value || hasChild,
    ],
  });
  const nulls = nullsOf(given);
  const { revealInvalid = true } = { ...props, ...nulls };
  const reveal = useValid(typeof revealInvalid === 'object' ? revealInvalid : {}, OPTION_RULES);
  const scrollPos = useValid(props.scrollPos, POSITION_RULES);
  const smoothScroll = useValid(props.smoothScroll, {
    ...POSITION_RULES,
    duration: AMOUNT,
    smoothFunction: EASING,
  });
  return {
    ...props,
    ...nulls,
    revealInvalid: revealInvalid && reveal,
    viewMargin: useValid(props.viewMargin, each('top right bottom left', NUMBER)),
    scrollPos: props.scrollPos && scrollPos,
    smoothScroll: props.smoothScroll && smoothScroll,
  };
}
