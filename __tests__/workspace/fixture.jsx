import '../browser/harness/fixture.tsx';
import sheet from '../../.cache/workspace.css';
import { App } from '../../examples/workspace/src/App.tsx';
import { watchChat } from './watchChat.js';

const all = (selector) => [...document.querySelectorAll(selector)];

/** The middle of an element, if the reader can press it there. */
function pointOn(element) {
  const { x, y, width, height } = rect(element);
  const point = [x + width / 2, y + height / 2];
  return element.contains(document.elementFromPoint(...point)) ? point : undefined;
}

/** Where to press the first control in view that has this text, or that matches it as a selector. */
const pointOf = (name) =>
  (/^[A-Z]/.test(name)
    ? all('a, button, label').filter((each) => each.textContent === name)
    : all(name)
  )
    .map(pointOn)
    .find(Boolean);

Object.assign(window, { all, pointOn, pointOf, watchChat });
css(sheet);
render(<App />);
