// The usual page, with the lazy entry's components in place of the main entry's. Their code comes
// just after their first render.
import '../harness/fixture.js';
import * as Lazy from '../../../components/lazy/index.js';

Object.assign(window, Lazy);
