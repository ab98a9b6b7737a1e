<?php

declare(strict_types=1);

namespace WalletLedger\Products;

use DateTimeImmutable;
use WalletLedger\PlainText;
use WC_Order;
use WC_Order_Item;
use WC_Order_Item_Product;

/** Saves the shopper's choice on the order's line, where the wallet reads it, and shows it as text. */
final class OrderLines
{
    /** The wallet's default keys. */
    public const RECIPIENT_META = '_wallet_gift_recipient_email';
    public const MESSAGE_META = '_wallet_gift_message';
    public const DATE_META = '_wallet_gift_delivery_date';

    private const OWN_META = [CreditProduct::KIND_META, self::RECIPIENT_META, self::MESSAGE_META, self::DATE_META];

    public static function register(): void
    {
        add_action('woocommerce_checkout_create_order_line_item', self::save(...), 10, 3);
        add_filter('woocommerce_order_item_get_formatted_meta_data', self::withoutOwnMeta(...), 10, 2);
        add_action('woocommerce_order_item_meta_end', self::render(...), 10, 4);
        add_action('woocommerce_after_order_itemmeta', static fn (mixed $id, mixed $line)
            => self::render($id, $line), 10, 2);
        add_action('woocommerce_privacy_remove_order_personal_data', self::erase(...));
    }

    /** @return array<string, string> Plain text by label, without what is empty. */
    public static function details(string $recipient, string $message, string $date): array
    {
        $day = DateTimeImmutable::createFromFormat('!Y-m-d', $date, wp_timezone());
        return array_filter([
            __('Recipient', 'wallet-ledger') => $recipient,
            __('Message', 'wallet-ledger') => $message,
            __('Delivery date', 'wallet-ledger') => $day ? wp_date(wc_date_format(), $day->getTimestamp()) : '',
        ], static fn (string $text): bool => $text !== '');
    }

    private static function save(WC_Order_Item_Product $line, string $cartKey, array $item): void
    {
        $choice = Cart::choiceIn($item);
        if ($choice === null) {
            return;
        }
        $values = [$choice->kind, $choice->recipient, $choice->message, $choice->date];
        foreach (array_combine(self::OWN_META, $values) as $key => $value) {
            if ($value !== '') {
                $line->update_meta_data($key, $value);
            }
        }
    }

    private static function erase(WC_Order $order): void
    {
        foreach ($order->get_items() as $line) {
            $line->delete_meta_data(self::RECIPIENT_META);
            $line->delete_meta_data(self::MESSAGE_META);
            $line->save_meta_data();
        }
    }

    /**
     * WooCommerce would show these values to staff as HTML. In formatting them it also URL-decodes the line's
     * own copy, so that "100%beef" would reach the wallet garbled.
     */
    private static function withoutOwnMeta(array $formatted, WC_Order_Item $line): array
    {
        foreach ($line->get_meta_data() as $meta) {
            if (in_array($meta->key, self::OWN_META, true) && isset($formatted[$meta->id])) {
                $stored = $meta->get_data()['value'];
                if ($meta->value === rawurldecode((string) $stored)) {
                    $meta->value = $stored;
                }
                unset($formatted[$meta->id]);
            }
        }
        return $formatted;
    }

    /** In the customer's pages, in mails and on the order screen. */
    private static function render(mixed $lineId, mixed $line, mixed $order = null, mixed $isPlainText = false): void
    {
        if (!$line instanceof WC_Order_Item_Product) {
            return;
        }
        $details = self::details(
            (string) $line->get_meta(self::RECIPIENT_META),
            (string) $line->get_meta(self::MESSAGE_META),
            (string) $line->get_meta(self::DATE_META),
        );
        foreach ($details as $label => $text) {
            echo $isPlainText ? "\n$label: $text" : sprintf(
                '<div class="wallet-ledger-detail" style="overflow-wrap: anywhere"><strong>%s:</strong> %s</div>',
                esc_html($label),
                nl2br(PlainText::toHtml($text)),
            );
        }
    }
}
