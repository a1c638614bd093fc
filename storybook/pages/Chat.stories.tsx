import { useEffect, useState, type FormEvent } from 'react';
import { StickToBottom, useStickToBottomContext } from 'react-scroll-kit';
import { count } from '../shared/parts';
import { withSource } from '../shared/withSource';
import source from './Chat.stories.tsx?raw';
import './pages.css';

const ANSWER =
  `The checkout monitor failed twice at 09:14, from two regions. Both probes timed out while the
  database was failing over, and both recovered within forty seconds. Nobody was paged, since the
  rule asks for three failures in a row. Scroll up while this is being written, and the view stays
  where you leave it. Come back to the end, and it follows again.`.split(/\s+/);

const pastMessage = (id: number) => ({
  id,
  isMine: id % 2 === 0,
  text:
    id % 2
      ? `Check ${1000 + id} passed in ${120 + (Math.abs(id * 37) % 90)} ms.`
      : `How did check ${1001 + id} go?`,
});

const FIRST = -100;

function Latest() {
  const { isAtBottom, scrollToBottom } = useStickToBottomContext();
  return (
    !isAtBottom && (
      <button className="latest" onClick={scrollToBottom}>
        Jump to latest
      </button>
    )
  );
}

function ChatPage() {
  const [messages, setMessages] = useState(() => count(20).map((step) => pastMessage(step - 20)));
  const [words, setWords] = useState(1);

  useEffect(() => {
    if (words >= ANSWER.length) return;
    const timer = setTimeout(setWords, 60, words + 1);
    return () => clearTimeout(timer);
  }, [words]);

  const answer = ANSWER.slice(0, words).join(' ');
  const hasMore = messages[0]!.id > FIRST;
  async function loadOlder() {
    await new Promise((done) => setTimeout(done, 600));
    setMessages((all) => [...count(20).map((step) => pastMessage(all[0]!.id - 21 + step)), ...all]);
  }

  function send(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const text = new FormData(event.currentTarget).get('text') as string;
    const { id } = messages.at(-1)!;
    setMessages([
      ...messages,
      { id: id + 1, isMine: false, text: answer },
      { id: id + 2, isMine: true, text },
    ]);
    setWords(1);
    event.currentTarget.reset();
  }

  return (
    <div className="kit">
      <div className="screen">
        <header className="bar">
          <h1>Incident assistant</h1>
        </header>
        <main className="column">
          <div className="thread">
            <StickToBottom
              className="card"
              role="region"
              aria-label="Messages"
              tabIndex={0}
              contentProps={{ role: 'log' }}
              loadOlder={hasMore ? loadOlder : undefined}
            >
              <p className="older">
                {hasMore ? 'Loading older messages…' : 'This is the beginning.'}
              </p>
              {messages.map(({ id, isMine, text }) => (
                <div key={id} className="bubble" data-mine={isMine}>
                  {text}
                </div>
              ))}
              <div className="bubble">{answer}</div>
              <Latest />
            </StickToBottom>
          </div>
          <form onSubmit={send}>
            <input name="text" aria-label="Message" placeholder="Ask about an incident" required />
            <button className="primary">Send</button>
          </form>
        </main>
      </div>
    </div>
  );
}

export default { title: 'Guides/Chat/Messages', id: 'pages-chat', parameters: withSource(source) };
export const Chat = { name: 'Messages', render: () => <ChatPage /> };
