import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Empty } from '../../kit/loaded';
import { Badge } from '../../kit/notices';
import { ListPage } from '../records/list-page';
import { useTemplates } from './template-list';

export default function TemplatesPage(): ReactNode {
  return (
    <ListPage
      title="Templates"
      about="The wording of every mail that your store sends."
      result={useTemplates()}
      empty={<Empty title="No templates" />}

      columns={[
        { title: 'Mail', cell: ({ id, title }) => <Link to={id}>{title}</Link> },
        { title: 'Wording', cell: ({ customized }) => (customized ? 'Yours' : 'Built in') },
        {
          title: 'Status',
          cell: ({ enabled, essential }) =>
            enabled ? (
              <Badge status={essential ? 'always on' : 'on'} tone="good" />
            ) : (
              <Badge status="off" />
            ),
        },
      ]}
    />
  );
}
