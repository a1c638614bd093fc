import type { KeyboardEvent, ReactNode } from 'react';
import { useStickToBottomContext } from 'react-scroll-kit';

export const focusComposer = (): void =>
  document.getElementById('message')?.focus({ preventScroll: true });

/** It goes away when it has done its work, so it hands the keyboard's focus to the message box. */
function Latest() {
  const { isAtBottom, scrollToBottom } = useStickToBottomContext();
  return isAtBottom ? null : (
    <button
      type="button"
      onClick={(event) => {
        if (event.currentTarget.matches(':focus-visible')) focusComposer();
        scrollToBottom();
      }}
      className="button absolute -top-11 left-1/2 -translate-x-1/2 rounded-full shadow-md"
    >
      Latest
    </button>
  );
}

function sendOnEnter(event: KeyboardEvent<HTMLTextAreaElement>) {
  if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
  event.preventDefault();
  event.currentTarget.form?.requestSubmit();
}

interface ComposerProps {
  onSend: (text: string) => void;
  onRegenerate: () => void;
  disabled: boolean;
}

/** The last child of the list. It sticks to the bottom, and grows with what is typed. */
export function Composer({ onSend, onRegenerate, disabled }: ComposerProps): ReactNode {
  return (
    <form
      id="composer"
      action={(data) => onSend(String(data.get('text')))}
      className="sticky bottom-0 mt-auto bg-white pb-2"
    >
      <Latest />
      <fieldset
        disabled={disabled}
        className="flex min-w-0 flex-wrap items-end justify-end gap-2 rounded-xl border border-slate-300 p-2 shadow-sm"
      >
        <textarea
          id="message"
          name="text"
          aria-label="Message"
          placeholder="Ask"
          required
          onKeyDown={sendOnEnter}
          className="field-sizing-content max-h-40 min-w-16 flex-1 resize-none px-2 py-1.5 outline-none"
        />
        <button type="button" className="button" onClick={onRegenerate}>
          Regenerate
        </button>
        <button className="button primary">Send</button>
      </fieldset>
      <p className="pt-2 text-center text-xs text-slate-500">
        The replies are canned text. No model is called.
      </p>
    </form>
  );
}
