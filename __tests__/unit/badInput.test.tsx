import { render } from '@testing-library/react';
import { cloneElement } from 'react';
import {
  animateScrollTo,
  AutoScrollContainer,
  KeepInView,
  relative,
  Scrollable,
  RestoreScroll,
  ScrollLink,
  ScrollProvider,
  StickToBottom,
  scrollToInvalid,
  scrollToPosition,
  scrollToTarget,
  useHeadings,
  useReveal,
  useScrollSpy,
  useScrollState,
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
  [/marginTop .*-1/, <AutoScrollContainer key="" marginTop={-1} />],
  [/follow .*"spring"/, <StickToBottom key="" follow="spring" />],
  [/turn .*NaN/, <StickToBottom key="" turn={NaN} />],
  [/spyOffset .*NaN/, <ScrollLink key="" to="target" spyOffset={NaN} />],
  [/spyOffset .*NaN/, <ScrollProvider key="" spyOffset={NaN} />],
  [/offset .*NaN/, <KeepInView key="" when={false} offset={NaN} />],
  [/initialY .*NaN/, <Scrollable key="" initialY={NaN} children={() => null} />],
  [/ids .*"undefined"/, <Using key="" hook={useScrollSpy} />],
  [/container .*7/, <Using key="" hook={useScrollState} options={{ container: 7 }} />],
  [/reveal .*"yes"/, <Using key="" hook={useReveal} options="yes" />],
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
])('a wrong prop is reported once as %s, and the app lives', (message, element) => {
  window.reportError = jest.fn();
  const { container, rerender } = render(<main>Alive {element}</main>);
  rerender(<main>Alive {cloneElement(element)}</main>);
  expect(container.textContent).toContain('Alive');
  expect(window.reportError.mock.calls.map(([error]) => error.message)).toEqual([
    expect.stringMatching(message),
  ]);
});

test('useStickToBottomContext outside a chat throws', () => {
  const log = jest.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => render(<Using hook={useStickToBottomContext} />)).toThrow(
    /inside a <StickToBottom>/,
  );
  log.mockRestore();
});

test.each([false, null])('%s means no callback, and a number is an id', async (none) => {
  window.reportError = jest.fn();
  render(
    <>
      <StickToBottom loadOlder={none} stateRef={none} turn={64} children={<p id="64" />} />
      <AutoScrollContainer
        page
        setFocus={none}
        setScrollPos={none}
        children={<input autoFocus />}
      />
      <KeepInView when onStart={none} onEnd={none} />
      <ScrollLink to="target" spy onActiveChange={none} />
      <Using hook={useReveal} options={none} />
      <Using hook={useScrollState} options={{ select: none }} />
    </>,
  );
  expect(await scrollToTarget('nowhere', { onEnd: none, signal: AbortSignal.abort() })).toBe(
    'cancelled',
  );
  expect(window.reportError).not.toHaveBeenCalled();
});

test('a signal that is already aborted cancels, and onEnd is told once', async () => {
  const onEnd = jest.fn();
  expect(await scrollToTarget('target', { signal: AbortSignal.abort(), onEnd })).toBe('cancelled');
  expect(onEnd.mock.calls).toEqual([['cancelled']]);
});
