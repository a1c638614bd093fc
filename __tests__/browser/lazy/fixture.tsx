// The usual page, with the lazy entry on it too.
import '../harness/fixture.js';
import * as Lazy from '../../../components/lazy/index.js';

Object.assign(window, { Lazy });
