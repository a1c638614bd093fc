// Fails when the built package has outgrown a limit. Raise one only on purpose.
import { fromLazy, LAZY_LIMITS, LAZY_PROVIDERS, weigh, weighSplit } from './weigh.mjs';

const FIRST_RELEASE = `animateScrollTo, scrollToPosition, scrollToTarget, easings, ScrollProvider, AutoScrollContainer, KeepInView,
  ScrollArea, ScrollIntoView, ScrollLink, ScrollTo, ScrollToHOC, Scrollable, StickToBottom, relative,
  useElevator, useKeepInView, useScrollIntoView, useScrollSpy, useScrollState, useScrollTo, useStickToBottom`;

const BUNDLES = [
  ['scrollToTarget', '{ scrollToTarget }', 17_600],
  ['ScrollLink', '{ ScrollLink }', 27_900],
  ['the first exports', `{ ${FIRST_RELEASE} }`, 57_200],
  ['everything', '*', 64_300],
];

function check(name, bytes, limit) {
  console.log(`${name.padEnd(24)} ${bytes} B (limit ${limit})`);
  if (bytes > limit) process.exitCode = 1;
}

for (const [name, names, limit] of BUNDLES) {
  check(name, weigh(`export ${names} from 'react-scroll-kit'`, process.cwd()), limit);
}
for (const [names, limit] of Object.entries(LAZY_LIMITS)) {
  check(`lazy: ${names}`, weigh(fromLazy(names), process.cwd()), limit);
}
for (const [router, contents] of Object.entries(LAZY_PROVIDERS)) {
  check(`lazy/${router}, split`, weighSplit(contents, process.cwd()).split, 6500);
}
