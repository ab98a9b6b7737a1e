import type { ReactNode } from 'react';
import { api, type ResponseOf } from '../../api';
import { AmountField } from '../../kit/amount-field';
import { ConfirmDialog } from '../../kit/confirm-dialogs';
import { SelectField, TextField, useFields } from '../../kit/fields';

export type Product = ResponseOf<'get_product'>;

export const KINDS = { topup: 'Top-up', gift: 'Gift' };

const EFFECTS = {
  topup: "Its price goes into the buyer's wallet.",
  gift: 'Its price goes to whoever the buyer names.',
};

export function MarkDialog({ product }: { product?: Product }): ReactNode {
  const { values, bind } = useFields({
    id: String(product?.product_id ?? ''),
    kind: product?.kind ?? 'topup',
    min: String(product?.min_amount ?? ''),
    max: String(product?.max_amount ?? ''),
    url: product?.url ?? '',
    recipientKey: product?.recipient_email_key ?? '',
    messageKey: product?.message_key ?? '',
    dateKey: product?.delivery_date_key ?? '',
  });
  const body = {
    kind: values.kind,
    min_amount: values.min || null,
    max_amount: values.max || null,
    url: values.url || null,
    recipient_email_key: values.recipientKey || undefined,
    message_key: values.messageKey || undefined,
    delivery_date_key: values.dateKey || undefined,
  };
  return (
    <ConfirmDialog
      title={product ? `Edit product #${product.product_id}` : 'Mark a product'}
      submit="Save"
      done="Product saved"
      mutation={api.useMutation('put', '/wp-json/wkwp-wallet/v1/products/{product_id}')}
      request={{ params: { path: { product_id: Number(values.id) } }, body }}
    >
      {!product && (
        <TextField
          label="Product ID"
          hint="As in the shop's list of products. Mark it before it goes on sale."
          inputMode="numeric"
          pattern="[0-9]+"
          required
          {...bind('id')}
        />
      )}
      <SelectField label="Sold as" hint={EFFECTS[values.kind]} choices={KINDS} {...bind('kind')} />
      <AmountField label="Smallest amount (optional)" allowsZero {...bind('min')} />
      <AmountField label="Largest amount (optional)" allowsZero {...bind('max')} />
      <TextField
        label="Link (optional)"
        hint="The product's page. With one, customers see it in their wallet."
        type="url"
        {...bind('url')}
      />
      {values.kind === 'gift' && (
        <>
          <p className="muted">
            If an add-ons plugin asks the buyer for these, give the names under which it saves them.
          </p>
          <TextField label="Recipient field" placeholder="Standard" {...bind('recipientKey')} />
          <TextField label="Message field" placeholder="Standard" {...bind('messageKey')} />
          <TextField label="Delivery date field" placeholder="Standard" {...bind('dateKey')} />
        </>
      )}
    </ConfirmDialog>
  );
}

export function UnmarkDialog({ product: { product_id } }: { product: Product }): ReactNode {
  return (
    <ConfirmDialog
      title={`Unmark product #${product_id}?`}
      submit="Unmark"
      tone="danger"
      done="Product unmarked"
      mutation={api.useMutation('delete', '/wp-json/wkwp-wallet/v1/products/{product_id}')}
      request={{ params: { path: { product_id } } }}
    >
      <p>Buying it will no longer credit anybody, so take it off sale in the shop first.</p>
    </ConfirmDialog>
  );
}
