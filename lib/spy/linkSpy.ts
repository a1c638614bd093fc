import { forAllCopies } from '../dom/forAllCopies.js';
import { createSpy, type Spy } from './spy.js';

/** Every spying link shares this one, so that two menus never disagree. */
export const linkSpy: Spy = forAllCopies('spy', createSpy());
