import type { ScrollOptions } from '../../lib/engine/options/types.js';

/** The names alone, since the lazy entry renders without the rules. */
const IS_OPTION: Record<keyof ScrollOptions, true> = {
  block: true,
  inline: true,
  axis: true,
  offset: true,
  container: true,
  ifNeeded: true,
  smooth: true,
  duration: true,
  pace: true,
  minDuration: true,
  maxDuration: true,
  easing: true,
  interrupt: true,
  focus: true,
  waitFor: true,
  settle: true,
  signal: true,
  onStart: true,
  onEnd: true,
  debug: true,
};

/** Parts a component's props into the engine's options and those for its element. */
export function splitProps<Props extends ScrollOptions>(
  props: Props,
): [ScrollOptions, Omit<Props, keyof ScrollOptions>] {
  const options: Record<string, unknown> = {};
  const rest: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(props)) {
    (IS_OPTION[name as keyof ScrollOptions] ? options : rest)[name] = value;
  }
  return [options, rest as Omit<Props, keyof ScrollOptions>];
}
