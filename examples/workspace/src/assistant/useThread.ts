import { useEffect, useRef, useState } from 'react';
import { fetchTurns, streamReply } from './server.ts';

let messagesMade = 0;
const create = (role, text) => ({ id: `${role}-${++messagesMade}`, role, text });

/** A thread's messages, and what can be done with them. It knows nothing of scrolling. */
export function useThread(thread) {
  const [messages, setMessages] = useState([]);
  const [start, setStart] = useState();
  const streaming = useRef();

  useEffect(() => {
    fetchTurns(thread).then((page) => {
      setMessages(page.messages);
      setStart(page.start);
    });
    return () => (streaming.current = undefined);
  }, [thread]);

  async function loadOlder() {
    const page = await fetchTurns(thread, start);
    setMessages((messages) => [...page.messages, ...messages]);
    setStart(page.start);
  }

  /** Streams a reply below what `keep` leaves of the messages. */
  async function answer(keep) {
    const reply = create('assistant', '');
    streaming.current = reply;
    setMessages((messages) => [...keep(messages), reply]);
    for await (const soFar of streamReply()) {
      if (streaming.current !== reply) return;
      setMessages((messages) => messages.with(-1, { ...reply, ...soFar }));
    }
  }

  function ask(text, keep) {
    const question = create('user', text);
    answer((messages) => [...keep(messages), question]);
  }

  return {
    messages,
    isLoading: start === undefined,
    loadOlder: start ? loadOlder : undefined,
    send: (text) => ask(text, (messages) => messages),
    edit: (text) => ask(text, (messages) => messages.slice(0, -2)),
    regenerate: () => answer((messages) => messages.slice(0, -1)),
  };
}
