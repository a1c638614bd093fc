// A chat whose reply streams, in an app that has much else going on. With the kit, or a plain `div`.
import '../browser/harness/fixture.tsx';
import { memo, useState } from 'react';
import { StickToBottom } from '../../components/index.js';

const app = { words: 0, age: 0, images: 0, isFlipped: false, isHidden: false, otherHeight: 900 };

const Message = memo(function Message({ n, age, isLoaded }) {
  const [isEditing, setEditing] = useState(false);
  return (
    <div id={`m${n}`} className="message">
      <p className="line" id={`m${n}-line`}>
        Message {n}, <time>{age + 40 - n} min ago</time>
      </p>
      {isEditing ? (
        <textarea
          className="editor"
          rows={3}
          ref={(field) => field?.focus({ preventScroll: true })}
        />
      ) : (
        <p className="line">Some words to click on</p>
      )}
      <div style={{ height: isLoaded ? 90 : 0 }} />
      <button
        className="copy"
        children="Copy"
        onClick={({ target }) => (target.title = 'Copied')}
      />
      <button
        className="edit"
        children={isEditing ? 'Done' : 'Edit'}
        onClick={() => setEditing(!isEditing)}
      />
    </div>
  );
});

/** As Markdown does, it takes an element out now and then, as a word turns out to be bold. */
const Reply = ({ words }) =>
  Array.from({ length: Math.ceil(words / 2) }, (_, n) => (
    <p key={n} className="line" id={`r${n}`}>
      Line {n} {words > n * 2 + 1 ? <b>of the reply</b> : <i>of</i>}
    </p>
  ));

function fit() {
  $('composer').style.height = 'auto';
  $('composer').style.height = `${Math.min(120, $('composer').scrollHeight)}px`;
}
const composer = <textarea key="composer" id="composer" rows={1} onInput={fit} />;

const Plain = ({ page, follow, style, children, ...props }) => (
  <div {...props} style={page ? style : { overflow: 'auto', ...style }}>
    <div style={{ display: 'flow-root' }}>{children({})}</div>
  </div>
);

function App({ hasKit, layout, follow }) {
  const List = hasKit ? StickToBottom : Plain;
  const isPage = layout === 'page';
  const rows = (state) => [
    Array.from({ length: 30 }, (_, n) => (
      <Message key={n} n={n} age={app.age} isLoaded={n % 7 < app.images && n < 14} />
    )),
    <Reply key="reply" words={app.words} />,
    layout !== 'outside' && <div key="bar" className="bar" children={composer} />,
    void (window.state = state),
  ];
  const tabs = [
    <section key="chat" hidden={app.isHidden} className={isPage ? '' : 'box'}>
      <List
        id="chat"
        tabIndex={0}
        page={isPage}
        follow={follow}
        style={{ flex: 1 }}
        children={rows}
      />
      {layout === 'outside' && composer}
    </section>,
    <aside key="aside" />,
  ];
  return (
    <>
      {!isPage && <Gap h={100} />}
      {app.isFlipped ? tabs.reverse() : tabs}
      {app.isHidden && <Gap h={app.otherHeight} />}
      {!isPage && <Gap h={900} />}
    </>
  );
}

css(`* { font: 16px/20px monospace } p { margin: 0 } .message { padding: 8px } button { height: 24px }
  .box:not([hidden]) { display: flex; flex-direction: column; height: 480px; width: 600px }
  textarea { display: block; flex: none; width: 400px; padding: 0; border: 0; background: #eef }
  .bar { position: sticky; bottom: 0; padding-bottom: 24px; background: white }
  #chat { overscroll-behavior: contain } .line { width: 300px }`);

let stream;
Object.assign(window, {
  app,
  fit,
  set: (changes) => (Object.assign(app, changes), render(<App {...app} />)),
  resume: () => void (stream ??= setInterval(() => set({ words: app.words + 1 }), 24)),
  pause: () => void (stream = clearInterval(stream)),
});
