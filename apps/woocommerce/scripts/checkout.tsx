/** The wallet in the block cart and checkout: the gateway, and "Use my balance". */
import type { ReactNode } from 'react';
import {
  blocksCheckout,
  data,
  plugins,
  type WalletOffer,
  wcBlocksRegistry,
  wcSettings,
} from './checkout/woocommerce';

const NAMESPACE = 'wallet-ledger';
const { CheckboxControl, ExperimentalOrderMeta } = blocksCheckout;

const useOffer = (): WalletOffer | undefined =>
  data.useSelect((select) => select('wc/store/cart').getCartData().extensions[NAMESPACE], []);

function Description(): ReactNode {
  return useOffer()?.description;
}

function UseMyBalance(): ReactNode {
  const offer = useOffer();
  const [saving, setSaving] = wp.element.useState<boolean>();
  if (!offer?.balance_label) return null;

  const choose = (use_balance: boolean): void => {
    setSaving(use_balance);
    const done = (): void => setSaving(undefined);
    // WooCommerce shows the error of an update that fails.
    blocksCheckout
      .extensionCartUpdate({ namespace: NAMESPACE, data: { use_balance } })
      .then(done, done);
  };
  return (
    <div style={{ marginTop: '1em' }}>
      <CheckboxControl
        label={offer.balance_label}
        checked={saving ?? offer.part_summary !== null}
        disabled={saving !== undefined}
        onChange={choose}
      />
      <div role="status" style={{ fontSize: '0.875em', marginTop: '0.5em' }}>
        {offer.part_summary}
      </div>
    </div>
  );
}

function PartSummary(): ReactNode {
  const summary = useOffer()?.part_summary;
  return summary && <div className="wc-block-components-totals-item">{summary}</div>;
}

/** The order is placed with the amounts that the page shows, so that the server can refuse any others. */
function sendShownTerms(): void {
  const terms = data.select('wc/store/cart').getCartData().extensions[NAMESPACE]?.terms;
  if (terms === sentTerms) return;
  sentTerms = terms;
  data.dispatch('wc/store/checkout').setExtensionData(NAMESPACE, { terms });
}

let sentTerms: string | undefined;
data.subscribe(sendShownTerms, 'wc/store/cart');
sendShownTerms();

const { title } = wcSettings.getPaymentMethodData('wallet');
wcBlocksRegistry.registerPaymentMethod({
  name: 'wallet',
  label: title,
  ariaLabel: title,
  content: <Description />,
  edit: <Description />,
  canMakePayment: ({ paymentMethods }) => paymentMethods.includes('wallet'),
});

blocksCheckout.registerCheckoutFilters(NAMESPACE, {
  totalLabel: (label, extensions) =>
    extensions[NAMESPACE]?.part_summary ? wp.i18n.__('Left to pay', 'wallet-ledger') : label,
});

// A forced block shows among the payment options without the merchant editing the page.
blocksCheckout.registerCheckoutBlock({
  metadata: {
    name: 'wallet-ledger/use-my-balance',
    parent: ['woocommerce/checkout-payment-block'],
  },
  component: UseMyBalance,
  force: true,
});

plugins.registerPlugin('wallet-ledger-part-summary', {
  scope: 'woocommerce-checkout',
  render: () => (
    <ExperimentalOrderMeta>
      <PartSummary />
    </ExperimentalOrderMeta>
  ),
});
