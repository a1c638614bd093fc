import { Moved } from '../../nextShell.jsx';
import { Late, Page, slowly } from '../../site.jsx';

export async function getServerSideProps({ params }) {
  const [name = 'h'] = params.path ?? [];
  if (name === 'old') return { redirect: { destination: '/b', permanent: false } };
  if (name === 'slow') await slowly();
  return { props: { name } };
}

export default function Route({ name }) {
  if (name === 'late') return <Late />;
  return name === 'moved' ? <Moved /> : <Page key={name} x={name[0]} />;
}
