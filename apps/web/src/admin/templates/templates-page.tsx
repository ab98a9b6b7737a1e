import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Paged } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Badge } from '../../kit/notices';
import { Card, Page } from '../../kit/page';
import { Table } from '../../kit/table';
import { useTemplates } from './template-list';

export default function TemplatesPage(): ReactNode {
  return (
    <Page title="Templates" about="The wording of every mail that your store sends.">
      <Card>
        <Paged answer={useTemplates()} empty={<Empty title="No templates" />}>
          {(templates) => (
            <Table
              label="Templates"
              rows={templates}
              keyOf={({ id }) => id}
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
          )}
        </Paged>
      </Card>
    </Page>
  );
}
