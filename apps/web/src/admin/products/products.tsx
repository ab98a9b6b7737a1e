import { Package, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAnswer } from '../../api/answers';
import { A } from '../../api/client';
import { Button } from '../../kit/buttons';
import { useFormats } from '../../kit/formats';
import { Paged, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Card, Page } from '../../kit/page';
import { type Column, Table } from '../../kit/table';
import { Actions } from '../records/columns';
import { useDialog } from '../records/decisions';
import { KINDS, Marking, type Product, Unmarking } from './marking';

function Band({ product: { min_amount: min, max_amount: max } }: { product: Product }): ReactNode {
  const { money } = useFormats();
  if (min && max) return `${money(min)} to ${money(max)}`;
  if (min) return `From ${money(min)}`;
  return max ? `Up to ${money(max)}` : 'Any';
}

const COLUMNS: Column<Product>[] = [
  { title: 'Product', cell: ({ product_id }) => `#${product_id}` },
  { title: 'Sold as', cell: ({ kind }) => KINDS[kind] },
  { title: 'Amount', cell: (product) => <Band product={product} /> },
  {
    title: 'Link',
    cell: ({ url }) =>
      url ? (
        <a href={url} target="_blank" rel="noreferrer">
          {url.replace(/^https?:\/\//, '')}
        </a>
      ) : (
        <span className="muted">Not shown to customers</span>
      ),
  },
];

export default function Products(): ReactNode {
  const { query, onPage } = useFilters({});
  const answer = useAnswer(['marked-products', query], () =>
    A.GET('/products', { params: { query } }),
  );
  const [dialog, open] = useDialog();
  const steps = (product: Product): ReactNode => (
    <Actions
      of={{
        Edit: () => open(<Marking product={product} />),
        Unmark: () => open(<Unmarking product={product} />),
      }}
    />
  );
  const mark = (
    <Button tone="primary" onClick={() => open(<Marking />)}>
      <Plus aria-hidden /> Mark a product
    </Button>
  );
  const empty = (
    <Empty icon={Package} title="No product is marked yet">
      Create a virtual product in the shop, and mark it here as a top-up or a gift.
    </Empty>
  );

  return (
    <Page title="Products" about="The shop's products that put money in a wallet." actions={mark}>
      <Card>
        <Paged answer={answer} onPage={onPage} empty={empty}>
          {(products) => (
            <Table
              label="Products"
              rows={products}
              columns={[...COLUMNS, { title: '', cell: steps }]}
              keyOf={({ product_id }) => product_id}
            />
          )}
        </Paged>
      </Card>
      {dialog}
    </Page>
  );
}
