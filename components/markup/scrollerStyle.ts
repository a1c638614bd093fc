import type { CSSProperties } from 'react';

/** Adds `overflow: auto`, as longhands if the style has one: React warns when the two are mixed. */
export const scrollerStyle = (style: CSSProperties | undefined): CSSProperties =>
  style?.overflowX || style?.overflowY
    ? { overflowX: 'auto', overflowY: 'auto', ...style }
    : { overflow: 'auto', ...style };
