// Storybook makes tables for props only. These stand for arguments, so that they get tables too.
import type { FC } from 'react';
import type {
  AutoScrollAnimation,
  ScrollableAnimation,
  ScrollIntoViewParams,
  ScrollToParams,
} from 'react-scroll-kit';

export const ScrollToArgument: FC<ScrollToParams> = () => null;
export const ScrollIntoViewArgument: FC<ScrollIntoViewParams> = () => null;
export const AnimationArgument: FC<ScrollableAnimation> = () => null;
export const PositionProp: FC<AutoScrollAnimation> = () => null;
