// A subject has a `Component`, and `play`, which uses it and gives each miss in px.
import '../browser/harness/fixture.js';
import { LAYOUTS, TWISTS } from './layouts.js';
import * as boxes from './subjects/boxes.js';
import * as chats from './subjects/chats.js';
import * as pages from './subjects/pages.js';

const SUBJECTS = { ...boxes, ...chats, ...pages };

function App({ isDialog, children }) {
  const Tag = isDialog ? 'dialog' : 'div';
  return (
    <Tag id="app">
      <header style={{ height: 50, flex: 'none' }}>An app</header>
      <div id="column">{children}</div>
    </Tag>
  );
}

window.playScene = async ({ subject, layout, twists, props }) => {
  const { Component, play, isScroller, needlessLoads } = SUBJECTS[subject];
  const { css: rules, isDialog, isMistaken, scrolls } = LAYOUTS[layout];
  const isBox = !!isScroller?.(props);
  css([rules, ...twists.map((name) => TWISTS[name])].join('\n'));

  const update = (state) =>
    render(
      <App isDialog={isDialog}>
        {isBox ? (
          <Component box={{ id: 'box' }} {...props} {...state} />
        ) : (
          <main id="box" style={{ overflow: scrolls ? 'visible' : 'auto' }}>
            <Component {...props} {...state} />
          </main>
        )}
      </App>,
    );

  document.body.className = 'hidden';
  update();
  if (isDialog) $('app').showModal();
  if (twists.includes('hidden at first')) await frames(3);
  document.body.className = '';
  await rest();

  // Where a <main> has no bound on its height, the document scrolls in its place.
  const scroller = document.querySelector(
    isBox ? '#box' : isMistaken ? 'html' : (scrolls ?? '#box'),
  );
  const misses = await play({ update, scroller }, props);
  const sizes = [document.documentElement, $('box')];
  return {
    isBox,
    misses: Object.entries(misses).filter(([, px]) => !(Math.abs(px) <= 2)),
    needlessLoads: needlessLoads?.() ?? 0,
    height: Math.max(...sizes.map((each) => each.scrollHeight)),
    width: Math.max(...sizes.map((each) => each.scrollWidth)),
    warnings: complaints.splice(0),
  };
};
