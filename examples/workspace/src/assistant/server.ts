// Stands in for a server and a model. Every reply is canned text.
import { later, nth, paragraph, range } from '../filler.ts';

export interface Message {
  id: string;
  role: 'user' | 'assistant';
  text: string;
  reasoning?: string;
}

interface Reply {
  reasoning: string;
  text: string;
}

interface Turns {
  messages: Message[];
  /** The number of the first of these turns. */
  start: number;
}

export const THREADS: Record<string, { title: string; turns: number }> = {
  refunds: { title: 'Refunds', turns: 21 },
  webhooks: { title: 'Failed webhooks', turns: 14 },
  stock: { title: 'Stock count', turns: 6 },
};

const QUESTIONS = [
  'Why was this order held?',
  'How do I send a failed webhook again?',
  'When does a refund reach the customer?',
] as const;

const CODE = `\`\`\`js
const failed = await shop.webhooks.list({ status: 'failed' });

for (const webhook of failed) {
  await shop.webhooks.retry(webhook.id);
}
\`\`\``;

/** Every other reply is longer than the view. */
function replyOf(n: number): Reply {
  const list = range(3, n).map((item) => `- ${paragraph(item, 1)}`);
  const more = n % 2 ? ['### In more detail', ...range(6, n).map((part) => paragraph(part))] : [];
  return {
    reasoning: paragraph(n + 1, 4),
    text: [paragraph(n, 2), CODE, list.join('\n'), ...more].join('\n\n'),
  };
}

/** The six turns before turn number `end`. */
export function fetchTurns(
  thread: string,
  end: number = THREADS[thread]?.turns ?? 0,
): Promise<Turns> {
  const start = Math.max(0, end - 6);
  const messages = range(end - start, start).flatMap((n): Message[] => [
    { id: `${thread}-question-${n}`, role: 'user', text: nth(QUESTIONS, n) },
    { id: `${thread}-reply-${n}`, role: 'assistant', ...replyOf(n) },
  ]);
  return later({ messages, start });
}

let replies = 0;

/** Yields the reply so far: its reasoning first, and then its text. */
export async function* streamReply(): AsyncGenerator<Reply> {
  const reply = { reasoning: '', text: '' };
  const whole = replyOf(++replies);
  for (const part of ['reasoning', 'text'] as const) {
    for (const words of whole[part].match(/(\S+\s*){1,4}/g) ?? []) {
      reply[part] += await later(words, 35);
      yield { ...reply };
    }
  }
}
