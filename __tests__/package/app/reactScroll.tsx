// Written for @types/react-scroll. It is compiled as it is, and again with only its imports changed.
import { type ComponentProps, type ReactNode } from 'react';
import * as Scroll from 'react-scroll';
import {
  animateScroll,
  Button,
  Element,
  Events,
  Helpers,
  Link,
  ScrollElement,
  scroller,
  ScrollLink,
  scrollSpy,
  type LinkProps,
  type ScrollElementProps,
  type ScrollLinkProps,
} from 'react-scroll';

Events.scrollEvent.register('begin', (to, element) => [to.toUpperCase(), element.offsetTop]);
Events.scrollEvent.register('end', function (to: string, element: HTMLDivElement) {
  return [to, element, Events.registered];
});
Events.scrollEvent.remove('begin');

const options = { smooth: 'easeInOutQuint', duration: 500, containerId: 'box', mine: true };
scroller.scrollTo('a', options);
scroller.scrollTo('a', { duration: (distance: number) => distance / 2, delay: 100, offset: -50 });
scroller.scrollTo('a', { container: document.getElementById('box'), somethingElse: 1 });
scroller.scrollTo('a', undefined);
scroller.register('a', document.body);
scroller.get('a').getBoundingClientRect();
scroller.setActiveLink(scroller.getActiveLink().trim());
scroller.unregister('a');
scroller.unmount();

animateScroll.scrollToTop();
animateScroll.scrollToBottom(options);
animateScroll.scrollTo(100, { smooth: true, duration: '200' });
Scroll.animateScroll.scrollMore(10, null);
animateScroll.animateTopScroll(0, options, 'a', document.body);
animateScroll.getAnimationType({ smooth: 'linear' })(0.5).toFixed();

scrollSpy.update();
scrollSpy.mount(document);
scrollSpy.addSpyHandler((x: number, y: number) => x + y, document);
scrollSpy.addStateHandler(() => {});
scrollSpy.updateStates();
scrollSpy.scrollHandler(document);
scrollSpy.unmount(null, null);
export const spied = [
  scrollSpy.isMounted(document) && scrollSpy.currentPositionY(document),
  scrollSpy.spyCallbacks.length +
    scrollSpy.spySetState.length +
    scrollSpy.scrollSpyContainers.length,
];

const Label = ({ text }: { text: string; children?: ReactNode }) => <b>{text}</b>;
const LabelLink = ScrollLink(Label, scroller);
const LabelTarget = ScrollElement(Label);
const OldLink = Helpers.Scroll(Label);
const OldTarget = Helpers.Element(Label);

export const Wrapped = (props: Omit<LinkProps, 'ref'>) => <Link {...props} />;
export const given: ComponentProps<typeof Link> = { to: 'a', smooth: 'linear' };
export const linkProps: ScrollLinkProps<{ text: string }> = {
  to: 'a',
  text: '',
  container: document.body,
};
export const targetProps: ScrollElementProps<{ text: string }> = { name: 'a', text: '' };

export const page = (
  <>
    <Link
      to="a"
      containerId="box"
      activeClass="on"
      activeStyle={{ color: 'red' }}
      spy
      hashSpy
      horizontal={false}
      smooth="easeInQuad"
      offset={-50}
      delay={10}
      isDynamic
      absolute
      duration={(distance) => distance.valueOf()}
      onClick={() => {}}
      onSetActive={(to, element) => to + element.id}
      onSetInactive={(to: string) => to}
      ignoreCancelEvents
      saveHashHistory={false}
      spyThrottle={500}
      className="link"
      href="#a"
    >
      A
    </Link>
    <Button to="a" type="submit" value="Go" duration="500" />
    <Element name="a" id="a" className="target" />
    <Scroll.Link to="a" />
    <LabelLink {...linkProps} />
    <LabelTarget {...targetProps} />
    <OldLink to="a" text="" />
    <OldTarget name="a" text="" />
    {/* @ts-expect-error `to` is required */}
    <Link />
    {/* @ts-expect-error so is `name` */}
    <Element />
  </>
);
