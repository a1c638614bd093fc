// Compiled against the installed package. Each `@ts-expect-error` is a mistake that must be caught.
import { useRef } from 'react';
import { Virtuoso } from 'react-virtuoso';
import {
  AutoScrollContainer,
  KeepInView,
  RestoreScroll,
  Scrollable,
  ScrollIntoView,
  ScrollLink,
  ScrollProvider,
  ScrollTo,
  ScrollToHOC,
  StickToBottom,
  useElevator,
  useKeepInView,
  useReveal,
  useScrollIntoView,
  useScrollSpy,
  useScrollState,
  useScrollTo,
  useStickToBottom,
  type ScrollState,
  type ScrollToRenderProps,
} from 'react-scroll-kit';
import { animateScrollTo, relative, scrollToPosition, scrollToTarget } from 'react-scroll-kit/core';
import { ScrollProvider as Wired } from 'react-scroll-kit/next-app';
import { ScrollProvider as TanStack } from 'react-scroll-kit/tanstack-router';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const is =
  <Expected,>() =>
  <Actual,>(value: Actual, same: Same<Actual, Expected>) => [value, same];

type Result = 'arrived' | 'interrupted' | 'superseded' | 'cancelled' | 'not-found' | 'blocked';
is<Promise<Result>>()(scrollToTarget({ selector: 'h2' }, { offset: 'auto' }), true);
is<Promise<Result>>()(scrollToPosition({ y: relative(9) }, { container: window }), true);
is<Promise<boolean>>()(animateScrollTo([null, 9], { speed: undefined }), true);
// @ts-expect-error not an easing
void scrollToTarget('id', { easing: 'bounce' });
// @ts-expect-error not a public option
void scrollToTarget('id', { background: true });

const Labelled = ScrollToHOC(({ label }: ScrollToRenderProps & { label: string }) => (
  <i>{label}</i>
));

export function Uses() {
  const anchor = useRef<HTMLAnchorElement>(null);
  const box = useRef<HTMLDivElement>(null);
  const { targetRef, scrollableRef, scrollIntoView } = useScrollIntoView<
    HTMLDivElement,
    HTMLDivElement
  >();
  const { scrollRef, contentRef, scrollToBottom } = useStickToBottom();
  useReveal(async (id, { signal }) => id === 'a' && !signal.aborted);
  // @ts-expect-error it has to answer
  useReveal(() => {});
  targetRef.current = null;
  is<ScrollState>()(useScrollState({ container: box }), true);
  is<boolean>()(useScrollState({ select: (state) => state.edges.top }), true);
  is<string | null>()(useScrollSpy(['a'] as const), true);
  is<void>()(useScrollTo()('#a', 80), true);

  return (
    <ScrollProvider offset={box}>
      <ScrollLink ref={anchor} to="a" className="a" onClick={(event) => event.currentTarget.href} />
      <ScrollIntoView ref={box} selector="#a" scrollOptions={{ behavior: 'smooth' }} />
      <ScrollTo>
        {({ scrollTo }) => <button onClick={() => scrollTo({ ref: box, y: 9 })} />}
      </ScrollTo>
      <Scrollable>{({ scrollRef, max }) => <ul ref={scrollRef}>{max.y}</ul>}</Scrollable>
      <StickToBottom>{({ isAtBottom }) => String(isAtBottom)}</StickToBottom>
      <AutoScrollContainer setScrollPos={({ scrollY }) => is<number>()(scrollY, true)} />
      <div ref={scrollableRef}>
        <div ref={targetRef} />
      </div>
      <div ref={scrollRef}>
        <ol ref={contentRef}>
          <li ref={useKeepInView(true)} />
        </ol>
      </div>
      <button
        onClick={scrollIntoView}
        onDoubleClick={scrollToBottom}
        onFocus={useElevator().startElevating}
      />
      <Virtuoso scrollerRef={scrollRef} />
      <Scrollable>{({ scrollRef }) => <Virtuoso scrollerRef={scrollRef} />}</Scrollable>
      <TanStack offset="auto">
        <RestoreScroll panes="main" waitFor={1000} />
      </TanStack>
      <StickToBottom turn="a" initial="top" page follow="smooth" />
      {/* @ts-expect-error not a way to follow */}
      <StickToBottom follow="spring" />
      <Labelled label="a" />
      {/* @ts-expect-error its own props are still required */}
      <Labelled />
      {/* @ts-expect-error `when` is required */}
      <KeepInView />
      {/* @ts-expect-error not a history mode */}
      <ScrollLink to="a" history="back" />
      {/* @ts-expect-error a wired provider has its router */}
      <Wired router={undefined} />
    </ScrollProvider>
  );
}
