import { useEffect, useRef, useState } from 'react';
import { fetchTurns, streamReply, type Message } from './server.ts';

interface Thread {
  messages: Message[];
  isLoading: boolean;
  /** Is undefined when there is nothing older. */
  loadOlder: (() => Promise<void>) | undefined;
  send: (text: string) => void;
  edit: (text: string) => void;
  regenerate: () => void;
}

type Keep = (messages: Message[]) => Message[];

let messagesMade = 0;
const create = (role: Message['role'], text: string): Message => ({
  id: `${role}-${++messagesMade}`,
  role,
  text,
});

/** A thread's messages, and what can be done with them. It knows nothing of scrolling. */
export function useThread(thread: string): Thread {
  const [messages, setMessages] = useState<Message[]>([]);
  const [start, setStart] = useState<number>();
  const streaming = useRef<Message>(undefined);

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
  async function answer(keep: Keep) {
    const reply = create('assistant', '');
    streaming.current = reply;
    setMessages((messages) => [...keep(messages), reply]);
    for await (const soFar of streamReply()) {
      if (streaming.current !== reply) return;
      setMessages((messages) => messages.with(-1, { ...reply, ...soFar }));
    }
  }

  function ask(text: string, keep: Keep) {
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
