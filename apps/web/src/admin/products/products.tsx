import { Package, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../../api';
import { DialogButton } from '../../kit/dialog-host';
import { useFormats } from '../../kit/formats';
import { useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import type { Column } from '../../kit/table';
import { actionsColumn } from '../records/columns';
import { ListPage } from '../records/list-page';
import { KINDS, MarkDialog, type Product, UnmarkDialog } from './product-dialogs';

function AmountRange({ min_amount: min, max_amount: max }: Product): ReactNode {
  const { money } = useFormats();
  if (min && max) return `${money(min)} to ${money(max)}`;
  if (min) return `From ${money(min)}`;
  return max ? `Up to ${money(max)}` : 'Any';
}

const COLUMNS: Column<Product>[] = [
  { title: 'Product', cell: ({ product_id }) => `#${product_id}` },
  { title: 'Sold as', cell: ({ kind }) => KINDS[kind] },
  { title: 'Amount', cell: (product) => <AmountRange {...product} /> },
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
  actionsColumn((product) => ({
    Edit: <MarkDialog product={product} />,
    Unmark: <UnmarkDialog product={product} />,
  })),
];

export default function Products(): ReactNode {
  const { query, onPage } = useFilters({});
  const result = api.useQuery('get', '/wp-json/wkwp-wallet/v1/products', { params: { query } });
  const empty = (
    <Empty icon={Package} title="No product is marked yet">
      Create a virtual product in the shop, and mark it here as a top-up or a gift.
    </Empty>
  );

  return (
    <ListPage
      title="Products"
      about="The shop's products that put money in a wallet."
      actions={
        <DialogButton tone="primary" dialog={<MarkDialog />}>
          <Plus aria-hidden /> Mark a product
        </DialogButton>
      }
      result={result}
      onPage={onPage}
      empty={empty}
      columns={COLUMNS}
      keyOf={({ product_id }) => product_id}
    />
  );
}
