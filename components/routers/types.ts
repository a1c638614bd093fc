import type { ScrollProviderProps as BaseProps } from '../markup/useProvider.js';

/** The props of a provider that is wired to a router: all but `router`. */
export type ScrollProviderProps = Omit<BaseProps, 'router'>;
