// The page that browser tests run in. What it and `instruments.ts` put on `window` is what their
// functions may use.
import './inPage/instruments.js';
import * as React from 'react';
import { createPortal, flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';
import * as kit from '../../../components/index.js';
import { bounce } from './inPage/bounce.js';
import { native } from './inPage/clock.js';
import { eachPaint } from './inPage/eachPaint.js';
import { host, stage } from './inPage/hosts.js';
import { roots } from './inPage/inspect.js';

function track(root) {
  roots.add(root);
  return root;
}

const root = track(createRoot(document.getElementById('root')));
const Mode = host === 'strict' ? React.StrictMode : React.Fragment;
const results = [];

Object.assign(window, kit, {
  React,
  flushSync,
  createPortal,
  createRoot: (...args) => track(createRoot(...args)),
  hydrateRoot: (...args) => track(hydrateRoot(...args)),
  // Few tests need it, and every page load would pay for it.
  renderToString: (element) => require('react-dom/server').renderToString(element),
  useForm,
  bounce,
  eachPaint: (look) => eachPaint(look, native.requestAnimationFrame),
  results,
  /** An `onEnd` that keeps its results. */
  onEnd: (result) => results.push(result),
  render: (element) => flushSync(() => root.render(<Mode>{element}</Mode>)),
  html: (markup) => stage.insertAdjacentHTML('beforeend', markup),
  css: (rules) => document.head.insertAdjacentHTML('beforeend', `<style>${rules}</style>`),
  gap: (height, id = '') => `<div id="${id}" style="height:${height}px;flex:none"></div>`,
  Gap: ({ h, ...props }) => <div {...props} style={{ height: h, flex: 'none', ...props.style }} />,
});
