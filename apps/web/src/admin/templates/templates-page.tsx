import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { PagedTable } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Badge } from '../../kit/notices';
import { Card, Page } from '../../kit/page';
import { useTemplates } from './template-list';

export default function TemplatesPage(): ReactNode {
  return (
    <Page title="Templates" about="The wording of every mail that your store sends.">
      <Card>
        <PagedTable
          result={useTemplates()}
          empty={<Empty title="No templates" />}
          label="Templates"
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
      </Card>
    </Page>
  );
}
