import { render } from '@testing-library/react';
import {
  animateScrollTo,
  AutoScrollContainer,
  relative,
  RestoreScroll,
  ScrollLink,
  ScrollProvider,
  StickToBottom,
  scrollToInvalid,
  scrollToPosition,
  scrollToTarget,
  useHeadings,
  useStickToBottomContext,
} from '../../components/index.js';

beforeEach(() => {
  window.scroll = jest.fn();
  document.body.innerHTML = '<div id="target"></div>';
});
afterEach(() => expect(window.scroll).not.toHaveBeenCalled());

test.each([
  ['offset', NaN, RangeError, 'NaN'],
  ['offset', '80px', TypeError, '80px'],
  ['offset', { top: NaN }, TypeError, 'NaN'],
  ['duration', -1, RangeError, '-1'],
  ['duration', '300', TypeError, '300'],
  ['pace', Infinity, RangeError, 'Infinity'],
  ['minDuration', -5, RangeError, '-5'],
  ['maxDuration', NaN, RangeError, 'NaN'],
  ['waitFor', Infinity, RangeError, 'Infinity'],
  ['settle', -1, RangeError, '-1'],
  ['easing', 'bounce', TypeError, 'bounce'],
  ['easing', 'toString', TypeError, 'toString'],
  ['block', 'top', TypeError, 'top'],
  ['inline', 'left', TypeError, 'left'],
  ['axis', 'z', TypeError, 'z'],
  ['interrupt', true, TypeError, 'true'],
  ['smooth', 'yes', TypeError, 'yes'],
  ['container', 7, TypeError, '7'],
  ['signal', {}, TypeError, '{}'],
  ['debug', 'on', TypeError, 'on'],
  ['onEnd', 'done', TypeError, 'done'],
])('%s: %p throws an error that names both', (name, value, kind, shown) => {
  for (const call of [
    () => scrollToTarget('target', { [name]: value }),
    () => scrollToPosition({ y: 10 }, { [name]: value }),
  ]) {
    expect(call).toThrow(kind);
    expect(call).toThrow(`${name} must be`);
    expect(call).toThrow(shown);
  }
});

test.each([
  [/selector .*"##"/, () => scrollToTarget({ selector: '##' })],
  [/selector .*undefined/, () => scrollToTarget({ selector: undefined })],
  [/target .*300/, () => scrollToTarget(300)],
  [/options .*80/, () => scrollToTarget('target', 80)],
  [/invalidSelector .*"##"/, () => scrollToInvalid(document.body, { invalidSelector: '##' })],
  [/root .*"form"/, () => scrollToInvalid('form')],
  [/position .*300/, () => scrollToPosition(300)],
  [/y .*NaN/, () => scrollToPosition({ y: NaN })],
  [/relative.*"10"/, () => relative('10')],
  [/destination .*"top"/, () => animateScrollTo('top')],
  [/destination .*undefined/, () => animateScrollTo()],
  [/speed .*-1/, () => animateScrollTo(10, { speed: -1 })],
])('a wrong argument throws %s', (message, call) => {
  expect(call).toThrow(message);
});

const Using = ({ hook, options }) => void hook(options);

test.each([
  [/anchors .*"yes"/, <ScrollProvider key="" anchors="yes" />],
  [/pageParams .*"page"/, <RestoreScroll key="" pageParams="page" />],
  [/page .*1/, <AutoScrollContainer key="" page={1} />],
  [/loadOlder .*true/, <StickToBottom key="" loadOlder />],
  [/contentProps .*"rows"/, <StickToBottom key="" contentProps="rows" />],
  [/selector .*"##"/, <Using key="" hook={useHeadings} options={{ selector: '##' }} />],
  [/root .*"main"/, <Using key="" hook={useHeadings} options={{ root: 'main' }} />],
  [/inside a <StickToBottom>/, <Using key="" hook={useStickToBottomContext} />],
  [/marginTop .*-1/, <AutoScrollContainer key="" marginTop={-1} />],
  [/follow .*"spring"/, <StickToBottom key="" follow="spring" />],
  [/turn .*7/, <StickToBottom key="" turn={7} />],
  [/initial .*false/, <StickToBottom key="" initial={false} />],
  [/page .*"yes"/, <StickToBottom key="" page="yes" />],
  [/panes .*"##"/, <RestoreScroll key="" panes="##" />],
  [/waitFor .*-1/, <RestoreScroll key="" waitFor={-1} />],
  [/scrollY .*NaN/, <AutoScrollContainer key="" scrollPos={{ scrollY: NaN }} />],
  [
    /ScrollLink asChild/,
    <ScrollLink key="" to="target" asChild>
      Text
    </ScrollLink>,
  ],
])('a wrong prop throws %s', (message, element) => {
  const log = jest.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => render(element)).toThrow(message);
  log.mockRestore();
});

test('a signal that is already aborted cancels, and onEnd is told once', async () => {
  const onEnd = jest.fn();
  expect(await scrollToTarget('target', { signal: AbortSignal.abort(), onEnd })).toBe('cancelled');
  expect(onEnd.mock.calls).toEqual([['cancelled']]);
});
