import { useEffect, useState, type FormEvent } from 'react';
import { StickToBottom } from 'react-scroll-kit';
import { count } from '../shared/parts';
import { withSource } from '../shared/withSource';
import source from './Assistant.stories.tsx?raw';
import './pages.css';

const REPLY = [
  'The checkout monitor failed twice at 09:14, from two regions. Here is what each of them saw.',
  ...count(9).map(
    (step) =>
      `At 09:14:${10 + step * 4}, probe ${step} opened a connection in ${30 + step * 3} ms and then waited for the database, which was failing over. It gave up after ten seconds, and passed on its next try.`,
  ),
  'Nobody was paged, since the rule asks for three failures in a row.',
]
  .join('\n\n')
  .split(' ');

const HISTORY = [
  ['Is everything up?', 'Yes. All 42 monitors passed their last check.'],
  [
    'What was the slowest page today?',
    'Search, at 840 ms from Sydney. The others stayed under 300 ms.',
  ],
  ['Who is on call?', 'The platform team, until Friday at 09:00.'],
  ['Any certificates about to expire?', 'One: the status page’s, in 19 days. It renews by itself.'],
].map(([question, answer]) => ({ question: question!, words: answer!.split(' ') }));

function AssistantPage() {
  const [exchanges, setExchanges] = useState(HISTORY);
  const [turn, setTurn] = useState<string>();
  const last = exchanges.at(-1)!;

  useEffect(() => {
    if (!turn || last.words.length >= REPLY.length) return;
    const longer = { ...last, words: REPLY.slice(0, last.words.length + 3) };
    const timer = setTimeout(setExchanges, 50, [...exchanges.slice(0, -1), longer]);
    return () => clearTimeout(timer);
  }, [exchanges, last, turn]);

  function ask(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const question = new FormData(event.currentTarget).get('text') as string;
    setExchanges([...exchanges, { question, words: [] }]);
    setTurn(`question-${exchanges.length}`);
  }

  return (
    <div className="kit assistant">
      <header className="bar">
        <h1 className="brand">Incident assistant</h1>
      </header>
      <main>
        <StickToBottom page turn={turn} follow="smooth">
          {({ isAtBottom, scrollToBottom }) => (
            <>
              <div role="log" aria-label="Conversation">
                {exchanges.map(({ question, words }, index) => (
                  <article key={index}>
                    <div id={`question-${index}`} className="bubble" data-mine>
                      {question}
                    </div>
                    <p>{words.join(' ')}</p>
                  </article>
                ))}
              </div>
              <form onSubmit={ask}>
                {!isAtBottom && (
                  <button type="button" onClick={scrollToBottom}>
                    ↓ Latest
                  </button>
                )}
                <input
                  name="text"
                  aria-label="Message"
                  defaultValue="Why did checkout fail?"
                  required
                />
                <button className="primary">Ask</button>
              </form>
            </>
          )}
        </StickToBottom>
      </main>
    </div>
  );
}

export default {
  title: 'Guides/Chat/Assistant',
  id: 'pages-assistant',
  parameters: withSource(source),
};
export const Assistant = { name: 'Assistant', render: () => <AssistantPage /> };
