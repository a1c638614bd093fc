export { Late as default } from '../../../site.jsx';
