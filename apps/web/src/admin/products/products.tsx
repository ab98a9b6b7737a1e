import { Package, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../../api';
import { Button } from '../../kit/buttons';
import { useDialog } from '../../kit/confirm-dialogs';
import { useFormats } from '../../kit/formats';
import { PagedTable, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Card, Page } from '../../kit/page';
import type { Column } from '../../kit/table';
import { Actions } from '../records/columns';
import { KINDS, MarkDialog, type Product, UnmarkDialog } from './product-dialogs';

function AmountRange({
  product: { min_amount: min, max_amount: max },
}: {
  product: Product;
}): ReactNode {
  const { money } = useFormats();
  if (min && max) return `${money(min)} to ${money(max)}`;
  if (min) return `From ${money(min)}`;
  return max ? `Up to ${money(max)}` : 'Any';
}

const COLUMNS: Column<Product>[] = [
  { title: 'Product', cell: ({ product_id }) => `#${product_id}` },
  { title: 'Sold as', cell: ({ kind }) => KINDS[kind] },
  { title: 'Amount', cell: (product) => <AmountRange product={product} /> },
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
  const result = api.useQuery('get', '/wp-json/wkwp-wallet/v1/products', { params: { query } });
  const [dialog, open] = useDialog();
  const steps = (product: Product): ReactNode => (
    <Actions
      of={{
        Edit: () => open(<MarkDialog product={product} />),
        Unmark: () => open(<UnmarkDialog product={product} />),
      }}
    />
  );
  const mark = (
    <Button tone="primary" onClick={() => open(<MarkDialog />)}>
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
        <PagedTable
          result={result}
          onPage={onPage}
          empty={empty}
          label="Products"
          columns={[...COLUMNS, { title: '', cell: steps }]}
          keyOf={({ product_id }) => product_id}
        />
      </Card>
      {dialog}
    </Page>
  );
}
