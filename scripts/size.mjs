// Fails when the built package has outgrown a limit. Raise one only on purpose.
import { weigh } from './weigh.mjs';

const FIRST_RELEASE = `animateScrollTo, scrollToPosition, scrollToTarget, easings, ScrollProvider, AutoScrollContainer, KeepInView,
  ScrollArea, ScrollIntoView, ScrollLink, ScrollTo, ScrollToHOC, Scrollable, StickToBottom, relative,
  useElevator, useKeepInView, useScrollIntoView, useScrollSpy, useScrollState, useScrollTo, useStickToBottom`;

const BUNDLES = [
  ['scrollToTarget', '{ scrollToTarget }', 15_200],
  ['ScrollLink', '{ ScrollLink }', 22_400],
  ['the first exports', `{ ${FIRST_RELEASE} }`, 38_400],
  ['everything', '*', 42_500],
];

for (const [name, names, limit] of BUNDLES) {
  const bytes = weigh(`export ${names} from 'react-scroll-kit'`, process.cwd());
  console.log(`${name.padEnd(20)} ${bytes} B (limit ${limit})`);
  if (bytes > limit) process.exitCode = 1;
}
