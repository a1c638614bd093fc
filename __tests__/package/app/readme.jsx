// A page around three of the README's examples, which the test writes to `examples.tsx`.
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Chat, Form, Link } from './examples.tsx';

const tall = { height: 1500 };

function Page() {
  const [count, setCount] = useState(30);
  return (
    <>
      <header id="link" style={{ position: 'sticky', top: 0, height: 60 }}>
        <Link /> <button onClick={() => setCount(count + 5)}>More</button>
      </header>
      <div id="chat">
        <Chat>
          {Array.from({ length: count }, (_, row) => (
            <p key={row}>Message {row}</p>
          ))}
        </Chat>
      </div>
      <Form>
        <div style={tall}>
          <input id="email" required />
        </div>
        <section id="pricing" style={tall}>
          <button id="send">Send</button>
        </section>
      </Form>
    </>
  );
}

createRoot(document.getElementById('root')).render(<Page />);
