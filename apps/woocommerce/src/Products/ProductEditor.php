<?php

declare(strict_types=1);

namespace WalletLedger\Products;

use WC_Admin_Meta_Boxes;
use WC_Product;

/** The merchant's fields in Product data → General. WooCommerce checks the nonce and the capability. */
final class ProductEditor
{
    public function __construct(private readonly Marks $marks)
    {
    }

    public function register(): void
    {
        add_action('woocommerce_product_options_general_product_data', $this->render(...));
        add_action('woocommerce_admin_process_product_object', self::save(...));
    }

    private function render(): void
    {
        global $product_object;
        echo '<div class="options_group show_if_simple show_if_variable">';
        woocommerce_wp_select([
            'id' => CreditProduct::KIND_META,
            'label' => __('Wallet credit', 'wallet-ledger'),
            'options' => [
                '' => __('None', 'wallet-ledger'),
                CreditProduct::GIFT => __('Gift, for somebody whom the buyer names', 'wallet-ledger'),
                CreditProduct::TOPUP => __('Top-up, for the buyer', 'wallet-ledger'),
            ],
            'desc_tip' => true,
            'description' => __(
                'The buyer chooses the amount, and the price is only a suggestion. Variations keep their prices.',
                'wallet-ledger',
            ),
        ]);
        if (!$this->marks->agreesOn($product_object)) {
            printf('<div class="notice notice-warning inline"><p>%s</p></div>', esc_html__(
                'This product is off sale until the wallet has confirmed the change. The shop asks every minute.',
                'wallet-ledger',
            ));
        }
        echo '</div><div class="options_group show_if_simple">';
        $bounds = [
            Terms::MIN_META => __('Minimum credit', 'wallet-ledger'),
            Terms::MAX_META => __('Maximum credit', 'wallet-ledger'),
        ];
        foreach ($bounds as $key => $label) {
            woocommerce_wp_text_input([
                'id' => $key,
                'label' => $label . ' (' . get_woocommerce_currency_symbol() . ')',
                'placeholder' => __('No limit', 'wallet-ledger'),
                'data_type' => 'price',
            ]);
        }
        echo '</div>';
    }

    private static function save(WC_Product $product): void
    {
        if (!isset($_POST[CreditProduct::KIND_META])) {
            return;
        }
        $kind = $product->is_type(['simple', 'variable']) ? sanitize_key($_POST[CreditProduct::KIND_META]) : '';
        if ($kind === '') {
            array_map($product->delete_meta_data(...), [CreditProduct::KIND_META, Terms::MIN_META, Terms::MAX_META]);
            return;
        }
        [$min, $max] = [self::postedBound(Terms::MIN_META), self::postedBound(Terms::MAX_META)];
        if ($max !== '' && (float) $max < (float) $min) {
            $max = $min;
            WC_Admin_Meta_Boxes::add_error(
                __('The maximum credit was below the minimum, and has been raised to it.', 'wallet-ledger'),
            );
        }
        $product->update_meta_data(CreditProduct::KIND_META, $kind);
        $product->update_meta_data(Terms::MIN_META, $min);
        $product->update_meta_data(Terms::MAX_META, $max);
    }

    private static function postedBound(string $key): string
    {
        $amount = wc_format_decimal(sanitize_text_field(wp_unslash($_POST[$key] ?? '')), wc_get_price_decimals());
        return (float) $amount > 0 ? $amount : '';
    }
}
