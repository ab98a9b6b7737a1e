/** The balance block as the editor shows it. The server supplies the rest of its definition. */
import type { ReactNode } from 'react';

function Preview(): ReactNode {
  const { __, sprintf } = wp.i18n;
  /* translators: %s: an amount */
  const text = sprintf(__('Wallet: %s', 'wallet-ledger'), '…');
  return wp.element.createElement('div', wp.blockEditor.useBlockProps(), text);
}

wp.blocks.registerBlockType('wallet-ledger/balance', { edit: Preview });
