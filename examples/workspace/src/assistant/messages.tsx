import { Collapsible } from 'radix-ui';
import { memo, useState } from 'react';
import Markdown from 'react-markdown';

export function Question({ id, text, onEdit }) {
  const [isEditing, setIsEditing] = useState(false);
  return (
    <div id={id} data-role="user" className="flex scroll-mt-4 items-center justify-end gap-3">
      {isEditing && onEdit ? (
        <form className="flex flex-1 gap-2" action={(data) => onEdit(data.get('text'))}>
          <input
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
            <button className="quiet" onClick={() => setIsEditing(true)}>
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
export const Reply = memo(function Reply({ id, reasoning, text }) {
  const [isOpen, setIsOpen] = useState();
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
