// Every layout styles the same tree: #root > #app > header + #column > #box.
// #box is the component's own scroller, or else a <main> around the component.

const FULL = 'html, body, #root, #app { height: 100% }';
const FLEX = '#app, #column { display: flex; flex-direction: column } #column, #box { flex: 1 }';
const GRID = '#app, #column { display: grid } #column { grid-template-rows: 100% }';

/** `scrolls` names what scrolls where a `<main>` does not. */
export const LAYOUTS = {
  'the document': { css: 'div#box { height: 400px }', scrolls: 'html' },
  'a scrolling body': {
    css: 'html, body { height: 100% } html { overflow: hidden } body { overflow: auto } div#box { height: 400px }',
    scrolls: 'body',
  },
  'a pane': { css: '#box { height: 400px }' },
  'flex with min-height: 0': { css: `${FULL} ${FLEX} #column { min-height: 0 }` },
  'a grid': {
    css: `${FULL} ${GRID} #app { grid-template: auto minmax(0, 1fr) / 1fr }`,
  },
  'max-height': { css: '#box { max-height: 400px }' },
  'a dialog': {
    css: `${FLEX} #column { min-height: 0 } #app { width: 500px; height: 80%; padding: 0 }`,
    isDialog: true,
  },
  'flex without min-height: 0': { css: `${FULL} ${FLEX}`, isMistaken: true },
  'flex in a min-height column': {
    css: `${FLEX} #app { min-height: 100vh }`,
    isMistaken: true,
  },
  'a grid whose row has no bound': {
    css: `${FULL} #app { display: grid; grid-template-rows: auto 1fr }`,
    isMistaken: true,
  },
  'height: 100% of nothing': { css: '#box { height: 100% }', isMistaken: true },
};

/** What a layout may have besides. */
export const TWISTS = {
  'hidden at first': '.hidden #column { display: none }',
  'zoomed in': '#app { zoom: 1.25 }',
  'zoomed out': '#app { zoom: 0.8 }',
  padded: '#box { box-sizing: border-box; padding: 16px; border: 2px solid } .row { margin: 12px }',
  transitions: '#app * { transition: all 120ms }',
  'the reset': '* { transition-duration: .01ms !important }',
  smooth: '* { scroll-behavior: smooth }',
  'content-visibility': '.row { content-visibility: auto; contain-intrinsic-size: auto 70px }',
};
