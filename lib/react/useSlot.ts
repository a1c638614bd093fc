import {
  Children,
  cloneElement,
  createElement,
  isValidElement,
  version,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { focusBefore } from '../dom/focusBefore.js';
import { useMergedRef } from './useMergedRef.js';
import { useReported } from './useReported.js';

type Props = Record<string, unknown>;
type Handler = (event: { defaultPrevented: boolean }) => void;

export function onlyChildOf(children: ReactNode): ReactElement<Props> | undefined {
  // `toArray` also unwraps a child that a Server Component has sent as a lazy reference.
  const [child, ...others] = Children.toArray(children);
  return isValidElement<Props>(child) && !others.length ? child : undefined;
}

/** The element that `asChild` puts a component's behaviour on. Without one, it renders its own. */
export function useChild(
  { asChild, children }: { asChild?: boolean | undefined; children?: ReactNode },
  component: string,
): ReactElement<Props> | undefined {
  const child = asChild ? onlyChildOf(children) : undefined;
  const message = `react-scroll-kit: <${component} asChild> takes exactly one element.`;
  useReported(asChild && !child ? new TypeError(message) : undefined);
  return child;
}

export const joinClasses = (...names: unknown[]): string | undefined =>
  names.filter(Boolean).join(' ') || undefined;

/** The child's own props win, except that handlers, classes and styles add up. */
function mergeProps(ours: Props, theirs: Props): Props {
  const merged: Props = { ...ours, children: undefined };
  for (const [name, their] of Object.entries(theirs)) {
    const our = ours[name];
    if (their === undefined) continue;
    if (!our) merged[name] = their;
    else if (name === 'className') merged[name] = joinClasses(their, our);
    else if (name === 'style') merged[name] = { ...our, ...their };
    else if (!/^on[A-Z]/.test(name)) merged[name] = their;
    else {
      merged[name] = ((event) => {
        focusBefore(Object(event) as object);
        if (their) (their as Handler)(event);
        (our as Handler)(event);
      }) satisfies Handler;
    }
  }
  return merged;
}

/** Renders `props` and `ref` on `child` if there is one, and else on a new element of type `tag`. */
export function useSlot<Kind>(
  tag: string,
  child: ReactElement<Props> | undefined,
  props: Props,
  ref: Ref<Kind>,
): ReactElement {
  // React 19 moved `ref` into props, and each version warns when it is read from the other place.
  const holder = (version.startsWith('18') ? child : child?.props) as
    { ref?: Ref<Kind> } | undefined;
  const merged = useMergedRef(ref, holder?.ref);
  return child
    ? cloneElement(child, {
        ...mergeProps(props, child.props),
        ref: (ref ?? holder?.ref) && merged,
      })
    : createElement(tag, { ...props, ref });
}
