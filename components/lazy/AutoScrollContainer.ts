'use client';
import { createChunk } from '../../lib/lazy/createChunk.js';
import { lateEffects } from '../../lib/lazy/lateEffects.js';
import { plainForm } from '../../lib/lazy/plainForm.js';
import { useCommitEffect } from '../../lib/react/useCommitEffect.js';
import { onAnyInput } from '../../lib/reader/onIntent.js';
import type { FormEffectsProps } from '../effects/FormEffects.js';
import {
  createAutoScrollContainer,
  type AutoScrollContainerProps,
} from '../markup/createAutoScrollContainer.js';
import type { WithRef } from '../types.js';

function PlainForm({ props, contentRef, child, early }: Required<FormEffectsProps>): null {
  const { page, marginTop, marginBottom, scrollPos } = props;
  useCommitEffect(() => {
    // A child may give its ref a handle of its own.
    if (contentRef.current?.nodeType) return plainForm(contentRef.current, props, early);
  }, [child, page, marginTop, marginBottom, scrollPos?.scrollY, scrollPos?.viewY]);
  useCommitEffect(() =>
    onAnyInput(() => Object.assign(early, { attempt: undefined, wasUsed: true, seen: props })),
  );
  return null;
}

/** A scroller for a form: room around the content, and the focused field always in view. */
export const AutoScrollContainer: WithRef<AutoScrollContainerProps, HTMLDivElement> =
  /* @__PURE__ */ createAutoScrollContainer(
    /* @__PURE__ */ lateEffects(
      /* @__PURE__ */ createChunk(() => import('./chunks/form.js')),
      (code) => code.FormEffects,
      PlainForm,
    ),
  );
