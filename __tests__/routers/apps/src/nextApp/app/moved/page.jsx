export { Moved as default } from '../../../nextShell.jsx';
