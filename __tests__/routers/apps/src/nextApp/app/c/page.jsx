import { Page } from '../../../site.jsx';

export default function Route() {
  return <Page x="c" />;
}
