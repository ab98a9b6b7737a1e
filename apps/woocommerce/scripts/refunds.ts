/** Adds the plugin's buttons to the refund form of the order screen. WooCommerce's own script sends that form. */
export {};

type Form = Record<string, unknown>;

/** WooCommerce raises its events through jQuery, where the DOM's listeners do not hear them. */
declare const jQuery: (element: Element) => {
  on(events: string, selector: string, listener: () => void): void;
  on(event: string, listener: (event: unknown, form: Form) => Form): void;
};
declare const accounting: { unformat(text: string, decimalPoint: string): number };
declare const woocommerce_admin: { mon_decimal_point: string };
declare const woocommerce_admin_meta_boxes: {
  ajax_url: string;
  post_id: string;
  order_item_nonce: string;
};

const TYPING_PAUSE_MS = 250;

const choices = document.createElement('div');
choices.className = 'wallet-ledger-choices';
choices.setAttribute('aria-live', 'polite');

const typedAmount = () => document.querySelector<HTMLInputElement>('#refund_amount')?.value ?? '';

function typedLineTotals() {
  const fields = document.querySelectorAll<HTMLInputElement>('.refund input.refund_line_total');
  return Object.fromEntries(
    [...fields].map((field) => [
      field.closest('tr')?.dataset.order_item_id ?? '',
      accounting.unformat(field.value, woocommerce_admin.mon_decimal_point),
    ]),
  );
}

async function fetchChoices(): Promise<string> {
  const { ajax_url, post_id, order_item_nonce } = woocommerce_admin_meta_boxes;
  const body = new URLSearchParams({
    action: 'wallet_ledger_refund_choices',
    security: order_item_nonce,
    order_id: post_id,
    refund_amount: typedAmount(),
    line_item_totals: JSON.stringify(typedLineTotals()),
  });
  const response = await fetch(ajax_url, { method: 'POST', body });
  return ((await response.json()) as { data?: string }).data ?? '';
}

let latest: number | undefined;

/** The buttons stay off until they stand beside the split of the amount that is typed now. */
function refreshChoices() {
  // Below WooCommerce's buttons, so that those do not move under the pointer when the answer comes.
  document.querySelector('.wc-order-refund-items .refund-actions')?.after(choices);
  for (const button of choices.querySelectorAll('button')) button.disabled = true;
  window.clearTimeout(latest);
  const timer = window.setTimeout(() => {
    void fetchChoices().then((html) => {
      if (timer === latest) choices.innerHTML = html;
    });
  }, TYPING_PAUSE_MS);
  latest = timer;
}

const items = document.querySelector('#woocommerce-order-items');
if (items) {
  let clicked: DOMStringMap | undefined;
  const noteButton = ({ target }: Event) => {
    clicked = (target as Element).closest('button')?.dataset;
  };
  items.addEventListener('click', noteButton, { capture: true });

  jQuery(items).on('click', 'button.refund-items', refreshChoices);
  jQuery(items).on('change input', '#refund_amount', refreshChoices);
  jQuery(items).on('woocommerce_order_meta_box_do_refund_ajax_data', (_event, form) => ({
    ...form,
    wallet_ledger_destination: clicked?.destination,
    wallet_ledger_to_wallet: clicked?.toWallet,
  }));
}
