import { Children, isValidElement, type ReactElement, type ReactNode } from 'react';

export type Props = Record<string, unknown>;

export function onlyChildOf(children: ReactNode): ReactElement<Props> | undefined {
  // `toArray` also unwraps a child that a Server Component has sent as a lazy reference.
  const [child, ...others] = Children.toArray(children);
  return isValidElement<Props>(child) && !others.length ? child : undefined;
}
