import type { ComponentType, ReactNode } from 'react';

/** What the plugin adds to the Store API's cart. The server writes every sentence. */
export interface WalletOffer {
  readonly terms: string;
  readonly description: string | null;
  readonly balance_label: string | null;
  readonly part_summary: string | null;
}

export type Extensions = { readonly 'wallet-ledger'?: WalletOffer };

interface CartStore {
  getCartData(): { readonly extensions: Extensions };
}

/** The scripts of WordPress and WooCommerce that the block checkout loads, as far as the plugin uses them. */
interface CheckoutGlobals {
  readonly wp: {
    readonly data: {
      select(store: 'wc/store/cart'): CartStore;
      useSelect<T>(read: (select: (store: 'wc/store/cart') => CartStore) => T, needs: []): T;
      subscribe(listener: () => void, store: 'wc/store/cart'): void;
      dispatch(store: 'wc/store/checkout'): {
        setExtensionData(namespace: string, data: object): void;
      };
    };
    readonly plugins: {
      registerPlugin(name: string, plugin: { render: ComponentType; scope: string }): void;
    };
  };
  readonly wc: {
    readonly wcSettings: { getPaymentMethodData(name: 'wallet'): { title: string } };
    readonly wcBlocksRegistry: {
      registerPaymentMethod(method: {
        name: string;
        label: string;
        ariaLabel: string;
        content: ReactNode;
        edit: ReactNode;
        canMakePayment(cart: { paymentMethods: string[] }): boolean;
      }): void;
    };
    readonly blocksCheckout: {
      readonly ExperimentalOrderMeta: ComponentType<{ children: ReactNode }>;
      readonly CheckboxControl: ComponentType<{
        label: string;
        checked: boolean;
        disabled: boolean;
        onChange(isChecked: boolean): void;
      }>;
      extensionCartUpdate(update: { namespace: string; data: object }): Promise<unknown>;
      registerCheckoutBlock(block: {
        metadata: { name: string; parent: string[] };
        component: ComponentType;
        force: boolean;
      }): void;
      registerCheckoutFilters(
        namespace: string,
        filters: { totalLabel(label: string, extensions: Extensions): string },
      ): void;
    };
  };
}

const globals = window as unknown as CheckoutGlobals;

export const { data, plugins } = globals.wp;
export const { wcSettings, wcBlocksRegistry, blocksCheckout } = globals.wc;
