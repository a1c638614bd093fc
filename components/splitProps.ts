import type { ScrollOptions } from '../lib/engine/options/types.js';
import { OPTION_RULES } from '../lib/engine/options/validate.js';

/** Parts a component's props into the engine's options and those for its element. */
export function splitProps<Props extends ScrollOptions>(
  props: Props,
): [ScrollOptions, Omit<Props, keyof ScrollOptions>] {
  const options: Record<string, unknown> = {};
  const rest: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(props)) {
    (name in OPTION_RULES ? options : rest)[name] = value;
  }
  return [options, rest as Omit<Props, keyof ScrollOptions>];
}
