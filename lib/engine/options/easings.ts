/** Maps the share of the time that has passed to the share of the way covered, both 0 to 1. */
export type EasingFunction = (progress: number) => number;

/** The name of one of {@link easings}. */
export type EasingName =
  'linear' | `ease${'In' | 'Out' | 'InOut'}${'Quad' | 'Cubic' | 'Quart' | 'Quint'}`;

function createEasings(): Record<EasingName, EasingFunction> {
  const all: Record<string, EasingFunction> = { linear: (t) => t };
  ['Quad', 'Cubic', 'Quart', 'Quint'].forEach((name, index) => {
    const easeIn: EasingFunction = (t) => t ** (index + 2);
    all['easeIn' + name] = easeIn;
    all['easeOut' + name] = (t) => 1 - easeIn(1 - t);
    all['easeInOut' + name] = (t) => (t < 0.5 ? easeIn(2 * t) / 2 : 1 - easeIn(2 - 2 * t) / 2);
  });
  return all;
}

/** The easing functions, by the names that the `easing` option takes. */
export const easings: Readonly<Record<EasingName, EasingFunction>> = createEasings();
