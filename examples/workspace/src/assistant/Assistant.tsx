import { useState, type ReactNode } from 'react';
import { useParams } from 'react-router';
import { StickToBottom } from 'react-scroll-kit';
import { Composer } from './Composer.tsx';
import { Question, Reply } from './messages.tsx';
import { THREADS } from './server.ts';
import { useThread } from './useThread.ts';

function Conversation({ thread, followReply }: { thread: string; followReply: boolean }) {
  const { messages, isLoading, loadOlder, send, edit, regenerate } = useThread(thread);
  const question = messages.findLast(({ role }) => role === 'user');
  return (
    <StickToBottom
      id="chat"
      className="min-w-0 flex-1"
      contentProps={{ className: 'mx-auto flex min-h-full max-w-3xl flex-col gap-6 px-4 pt-4' }}
      turn={question?.id}
      followReply={followReply}
      loadOlder={loadOlder}
    >
      {messages.map((message) =>
        message.role === 'user' ? (
          <Question
            key={message.id}
            {...message}
            onEdit={message === question ? edit : undefined}
          />
        ) : (
          <Reply key={message.id} {...message} />
        ),
      )}
      <Composer onSend={send} onRegenerate={regenerate} disabled={isLoading} />
    </StickToBottom>
  );
}

export function Assistant(): ReactNode {
  const { thread = '' } = useParams();
  const [hasPanel, setHasPanel] = useState(false);
  const [followReply, setFollowReply] = useState(false);
  return (
    <div className="flex h-full flex-col">
      <div className="flex items-center gap-4 border-b border-slate-200 px-4 py-2">
        <h1 className="mr-auto truncate font-semibold">{THREADS[thread]?.title ?? 'New thread'}</h1>
        <label className="flex gap-2 whitespace-nowrap">
          <input
            type="checkbox"
            checked={followReply}
            onChange={(event) => setFollowReply(event.target.checked)}
          />
          Follow replies
        </label>
        <button className="button" aria-expanded={hasPanel} onClick={() => setHasPanel(!hasPanel)}>
          Sources
        </button>
      </div>
      <div className="flex min-h-0 flex-1">
        <Conversation key={thread} thread={thread} followReply={followReply} />
        {hasPanel && (
          <aside
            aria-label="Sources"
            className="w-1/5 min-w-24 space-y-3 overflow-y-auto border-l border-slate-200 bg-slate-50 p-2 text-xs md:w-2/5 md:p-4 md:text-sm"
          >
            {['Refund policy', 'Webhook log', 'Carrier terms'].map((name) => (
              <p key={name} className="rounded-lg border border-slate-200 bg-white p-2 md:p-3">
                {name}
              </p>
            ))}
          </aside>
        )}
      </div>
    </div>
  );
}
