<?php

declare(strict_types=1);

namespace WalletLedger\Products;

use WalletLedger\PlainText;
use WalletLedger\Plugin;
use WC_Product;

/** The shopper's fields above the add-to-cart button. */
final class ProductForm
{
    private const PREFIX = 'wallet_ledger_';

    public function __construct(private readonly Terms $terms)
    {
    }

    /** Picks the fields out of a posted form or a request to the Store API, which has the same names. */
    public static function fieldsIn(array $request): array
    {
        $names = ['amount', 'recipient', 'message', 'date'];
        return array_combine($names, array_map(static fn (string $name): mixed
            => $request[self::PREFIX . $name] ?? null, $names));
    }

    public function register(): void
    {
        add_action('woocommerce_before_add_to_cart_button', $this->render(...));
    }

    private function render(): void
    {
        global $product;
        $kind = $product instanceof WC_Product ? CreditProduct::kindOf($product) : null;
        if ($kind === null) {
            return;
        }
        wp_enqueue_style('wallet-ledger-product', Plugin::url('assets/product.css'), [], Plugin::version());
        echo '<div class="wallet-ledger-fields">';
        if ($kind === CreditProduct::TOPUP && !is_user_logged_in()) {
            printf('<p>%s</p>', wp_kses_post(Cart::loginRequest()));
        }
        $this->renderAmount($product);
        if ($kind === CreditProduct::GIFT) {
            self::renderGiftFields();
        }
        echo '</div>';
    }

    /** It has no bounds for the browser to enforce, because an amount outside the band is clamped, not refused. */
    private function renderAmount(WC_Product $product): void
    {
        $band = $this->terms->bandOf($product);
        if ($band === null) {
            return;
        }
        $currency = $this->terms->currency();
        $suggested = $band->clamp($currency->toMinor($product->get_price()));
        /* translators: %s: a currency's symbol */
        $label = sprintf(__('Amount (%s)', 'wallet-ledger'), get_woocommerce_currency_symbol());
        self::renderField('amount', $label, $this->terms->describe($band), [
            'type' => 'number',
            'min' => '0',
            'step' => $currency->toDecimal(1),
            'required' => 'required',
        ], $suggested > 0 ? $currency->toDecimal($suggested) : '');
    }

    private static function renderGiftFields(): void
    {
        $today = wp_date('Y-m-d');
        self::renderField(
            'recipient',
            __('Recipient’s email', 'wallet-ledger'),
            __('They need no account yet.', 'wallet-ledger'),
            ['type' => 'email', 'autocomplete' => 'off', 'required' => 'required'],
        );
        self::renderField(
            'message',
            __('Message', 'wallet-ledger'),
            __('Optional.', 'wallet-ledger'),
            ['rows' => '3', 'maxlength' => (string) Choice::LONGEST_MESSAGE],
        );
        self::renderField(
            'date',
            __('Delivery date', 'wallet-ledger'),
            __('Leave it empty to send the gift as soon as it is paid.', 'wallet-ledger'),
            ['type' => 'date', 'min' => $today, 'max' => Choice::lastDeliveryDate($today)],
        );
    }

    /** A field without a `type` is a text area. After a refusal, a field keeps what the shopper typed. */
    private static function renderField(
        string $name,
        string $label,
        string $hint,
        array $attributes,
        string $default = '',
    ): void {
        $id = self::PREFIX . $name;
        $posted = did_action('woocommerce_add_to_cart') ? null : wp_unslash($_POST[$id] ?? null);
        $value = PlainText::toHtml(is_string($posted) ? $posted : $default);
        $shared = wc_implode_html_attributes(
            ['id' => $id, 'name' => $id, 'class' => 'input-text', 'aria-describedby' => "$id-hint"] + $attributes,
        );
        printf(
            '<p><label for="%1$s">%2$s</label>%3$s<small id="%1$s-hint">%4$s</small></p>',
            esc_attr($id),
            esc_html($label),
            isset($attributes['type']) ? "<input $shared value=\"$value\">" : "<textarea $shared>$value</textarea>",
            esc_html($hint),
        );
    }
}
