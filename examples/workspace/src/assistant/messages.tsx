import { Collapsible } from 'radix-ui';
import { memo, useRef, useState, type FC, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import Markdown from 'react-markdown';
import { focusComposer } from './Composer.tsx';
import type { Message } from './server.ts';

interface QuestionProps extends Message {
  /** Only a question that has this can be edited. */
  onEdit: ((text: string) => void) | undefined;
}

export function Question({ id, text, onEdit }: QuestionProps): ReactNode {
  const [isEditing, setIsEditing] = useState(false);
  const field = useRef<HTMLInputElement>(null);

  // Edit and Update each go away when they are pressed, so each hands the focus on.
  function edit() {
    flushSync(() => setIsEditing(true));
    field.current?.focus({ preventScroll: true });
  }

  function update(data: FormData) {
    focusComposer();
    onEdit?.(String(data.get('text')));
  }

  return (
    <div id={id} data-role="user" className="flex scroll-mt-4 items-center justify-end gap-3">
      {isEditing && onEdit ? (
        <form className="flex flex-1 gap-2" action={update}>
          <input
            ref={field}
            name="text"
            aria-label="Question"
            required
            defaultValue={text}
            className="min-w-0 flex-1 rounded-md border border-slate-300 px-3 py-2"
          />
          <button className="button">Update</button>
        </form>
      ) : (
        <>
          {onEdit && (
            <button className="quiet" onClick={edit}>
              Edit
            </button>
          )}
          <p className="rounded-2xl bg-indigo-50 px-4 py-2 whitespace-pre-wrap">{text}</p>
        </>
      )}
    </div>
  );
}

/** The reasoning is open until the text begins, unless the reader has chosen. */
export const Reply: FC<Message> = memo(function Reply({ id, reasoning, text }: Message) {
  const [isOpen, setIsOpen] = useState<boolean>();
  return (
    <div id={id} data-role="assistant" className="prose">
      <Collapsible.Root open={isOpen ?? !text} onOpenChange={setIsOpen}>
        <Collapsible.Trigger className="quiet">Reasoning</Collapsible.Trigger>
        <Collapsible.Content className="border-l-2 border-slate-200 pl-3 text-slate-500">
          {reasoning}
        </Collapsible.Content>
      </Collapsible.Root>
      <Markdown>{text}</Markdown>
    </div>
  );
});
