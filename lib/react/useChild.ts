import type { ReactElement, ReactNode } from 'react';
import { onlyChildOf, type Props } from './onlyChildOf.js';
import { useReported } from './useReported.js';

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
