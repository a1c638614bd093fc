// Fails when the built package has outgrown a limit. Raise one only on purpose.
import { weigh, weighLazyProviders } from './weigh.mjs';

const FIRST_RELEASE = `animateScrollTo, scrollToPosition, scrollToTarget, easings, ScrollProvider, AutoScrollContainer, KeepInView,
  ScrollArea, ScrollIntoView, ScrollLink, ScrollTo, ScrollToHOC, Scrollable, StickToBottom, relative,
  useElevator, useKeepInView, useScrollIntoView, useScrollSpy, useScrollState, useScrollTo, useStickToBottom`;

const BUNDLES = [
  ['scrollToTarget', '{ scrollToTarget }', 17_600],
  ['ScrollLink', '{ ScrollLink }', 25_800],
  ['the first exports', `{ ${FIRST_RELEASE} }`, 54_600],
  ['everything', '*', 60_800],
];

function check(name, bytes, limit) {
  console.log(`${name.padEnd(24)} ${bytes} B (limit ${limit})`);
  if (bytes > limit) process.exitCode = 1;
}

for (const [name, names, limit] of BUNDLES) {
  check(name, weigh(`export ${names} from 'react-scroll-kit'`, process.cwd()), limit);
}
for (const [router, bytes] of Object.entries(weighLazyProviders(process.cwd()))) {
  check(`lazy/${router}`, bytes, 6500);
}
