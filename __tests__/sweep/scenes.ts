import { pickerFrom } from '../browser/harness/seeds.js';
import { LAYOUTS, TWISTS } from './layouts.js';

const MOTION = [{}, {}, { duration: 150 }, { smooth: false }, { pace: 40, minDuration: 100 }];
const OFF_ON = [false, true];
const AIM = { motion: MOTION, offset: [0, 40, 'auto'], block: ['start', 'center', 'end'] };
const CHAT = { motion: MOTION, follow: ['instant', 'smooth'], hasOlder: OFF_ON, page: OFF_ON };

/** For each subject of `subjects/`, the values that each of its props may have. */
const PROPS = {
  assistant: {
    ...CHAT,
    followReply: OFF_ON,
    hasComposer: OFF_ON,
    rows: [0, 2, 30],
    lines: [3, 40],
  },
  chat: { ...CHAT, initial: [undefined, undefined, 'row-12', 'top'] },
  chatHook: { follow: CHAT.follow },
  link: { ...AIM, kind: ['link', 'link', 'anchor', 'button'], history: ['push', 'none'] },
  toTop: { motion: MOTION, isElevator: OFF_ON },
  contents: { motion: MOTION, offset: [0, 40] },
  keepInView: { block: ['nearest', 'center'], smooth: OFF_ON, isFromMount: OFF_ON },
  restore: { hasPanes: OFF_ON, growth: [0, 3] },
  area: { motion: MOTION },
  scrollable: { initialY: [0, 300], duration: [undefined, 150] },
  form: {
    page: OFF_ON,
    marginTop: [undefined, 0, 0.2],
    marginRight: [undefined, undefined, 0.5],
    scrollPos: [undefined, { scrollY: 0.2, viewY: 0.1 }],
    viewMargin: [undefined, { top: 0.2, bottom: 0.2 }],
  },
};

const SUBJECTS = [...Object.keys(PROPS), 'assistant', 'assistant', 'link', 'form'];

/** A subject with its props, in a layout with up to three twists. */
export function sceneOf(seed) {
  const pick = pickerFrom(seed);
  const subject = pick(SUBJECTS);
  const layout = pick(Object.keys(LAYOUTS));
  const twists = Array.from({ length: pick([0, 1, 2, 3]) }, () => pick(Object.keys(TWISTS)));
  const props = Object.entries(PROPS[subject]).map(([name, values]) => [name, pick(values)]);
  return { subject, layout, twists: [...new Set(twists)], props: Object.fromEntries(props) };
}
