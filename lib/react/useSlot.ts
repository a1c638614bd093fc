import { cloneElement, createElement, version, type ReactElement, type Ref } from 'react';
import { focusBefore } from '../dom/focusBefore.js';
import type { Props } from './onlyChildOf.js';
import { useMergedRef } from './useMergedRef.js';

type Handler = (event: { defaultPrevented: boolean }) => void;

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
