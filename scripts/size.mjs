// Fails when the built package has outgrown a limit. Raise one only on purpose.
import { weigh, weighLazyProviders } from './weigh.mjs';

const FIRST_RELEASE = `animateScrollTo, scrollToPosition, scrollToTarget, easings, ScrollProvider, AutoScrollContainer, KeepInView,
  ScrollArea, ScrollIntoView, ScrollLink, ScrollTo, ScrollToHOC, Scrollable, StickToBottom, relative,
  useElevator, useKeepInView, useScrollIntoView, useScrollSpy, useScrollState, useScrollTo, useStickToBottom`;

const BUNDLES = [
  ['scrollToTarget', '{ scrollToTarget }', 17_700],
  ['ScrollLink', '{ ScrollLink }', 27_900],
  ['the first exports', `{ ${FIRST_RELEASE} }`, 56_400],
  ['everything', '*', 63_400],
];

function check(name, bytes, limit) {
  console.log(`${name.padEnd(24)} ${bytes} B (limit ${limit})`);
  if (bytes > limit) process.exitCode = 1;
}

for (const [name, names, limit] of BUNDLES) {
  check(name, weigh(`export ${names} from 'react-scroll-kit'`, process.cwd()), limit);
}
for (const [router, bytes] of Object.entries(weighLazyProviders(process.cwd()))) {
  check(`lazy/${router}`, bytes, 6800);
}
