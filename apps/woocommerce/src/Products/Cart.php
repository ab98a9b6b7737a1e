<?php

declare(strict_types=1);

namespace WalletLedger\Products;

use Automattic\WooCommerce\StoreApi\Exceptions\RouteException;
use WalletLedger\PlainText;
use WC_Order_Item_Product;
use WC_Product;
use WP_REST_Request;

/** Carries the shopper's choice from the product's page through the cart, in its classic and block forms. */
final class Cart
{
    /** Keys of a cart item: the fields as they arrived, and the choice read from them. */
    private const FIELDS = 'wallet_ledger_fields';
    private const CHOICE = 'wallet_ledger_choice';

    public function __construct(private readonly Terms $terms)
    {
    }

    /** Null for goods, and for an item that was added before its product became what it is. */
    public static function choiceIn(array $item): ?Choice
    {
        $choice = isset($item[self::CHOICE]) ? new Choice(...$item[self::CHOICE]) : null;
        return $choice?->kind === CreditProduct::kindOf($item['data']) ? $choice : null;
    }

    /** As HTML. */
    public static function loginRequest(): string
    {
        return sprintf(
            '<a href="%s">%s</a>',
            esc_url(wc_get_page_permalink('myaccount')),
            esc_html__('Please log in to add funds to your wallet.', 'wallet-ledger'),
        );
    }

    public function register(): void
    {
        add_filter('woocommerce_store_api_add_to_cart_data', self::withRequestFields(...), 10, 2);
        add_filter('woocommerce_add_cart_item_data', $this->withChoice(...), 10, 3);
        add_filter('woocommerce_order_again_cart_item_data', $this->withEarlierChoice(...), 10, 2);
        foreach (['add_cart_item', 'get_cart_item_from_session', 'add_order_again_cart_item'] as $filter) {
            add_filter("woocommerce_$filter", $this->priced(...));
        }
        add_filter('woocommerce_get_item_data', self::withDetails(...), 10, 2);
        add_action('woocommerce_check_cart_items', self::check(...));
    }

    private static function withRequestFields(array $data, WP_REST_Request $request): array
    {
        $product = wc_get_product($data['id']);
        if ($product && CreditProduct::kindOf($product) !== null) {
            $data['cart_item_data'][self::FIELDS] = ProductForm::fieldsIn($request->get_params());
        }
        return $data;
    }

    /** Every way of adding to the cart passes here, and shows the message of this exception. */
    private function withChoice(array $data, mixed $productId, mixed $variationId): array
    {
        $product = wc_get_product($variationId ?: $productId);
        $kind = $product ? CreditProduct::kindOf($product) : null;
        if ($kind === null) {
            return $data;
        }
        if ($kind === CreditProduct::TOPUP && !is_user_logged_in()) {
            throw new RouteException('wallet_ledger_login_required', self::loginRequest(), 401);
        }
        $fields = $data[self::FIELDS] ?? ProductForm::fieldsIn(wp_unslash($_POST));
        $choice = $this->read($fields, $product);
        if ($choice instanceof FieldProblem) {
            throw new RouteException('wallet_ledger_invalid_field', esc_html(self::explain($choice)), 400);
        }
        $currency = $this->terms->currency();
        $isClamped = $choice->amount !== null && $choice->amount !== Choice::amountIn($fields, $currency);
        if ($isClamped && !isset($data[self::FIELDS])) {
            wc_add_notice(esc_html(sprintf(
                /* translators: %s: an amount */
                __('The amount was changed to %s, the nearest that is on offer.', 'wallet-ledger'),
                $currency->toText($choice->amount),
            )), 'notice');
        }
        unset($data[self::FIELDS]);
        return $data + [self::CHOICE => get_object_vars($choice)];
    }

    /** The same amount, recipient and message. The date belonged to the earlier occasion. */
    private function withEarlierChoice(array $data, WC_Order_Item_Product $line): array
    {
        $product = $line->get_product();
        if (!$product || CreditProduct::kindOf($product) === null) {
            return $data;
        }
        $choice = $this->read([
            'amount' => $line->get_subtotal(),
            'recipient' => $line->get_meta(OrderLines::RECIPIENT_META),
            'message' => $line->get_meta(OrderLines::MESSAGE_META),
        ], $product);
        return $choice instanceof Choice ? $data + [self::CHOICE => get_object_vars($choice)] : $data;
    }

    private function read(array $fields, WC_Product $product): Choice|FieldProblem
    {
        $band = $this->terms->bandOf($product);
        $kind = CreditProduct::kindOf($product);
        return Choice::read($fields, $kind, $band, $this->terms->currency(), wp_date('Y-m-d'));
    }

    /** It clamps again, since the merchant may have changed the band while the item lay in the cart. */
    private function priced(array $item): array
    {
        $amount = self::choiceIn($item)?->amount;
        $band = $amount === null ? null : $this->terms->bandOf($item['data']);
        if ($band !== null) {
            $price = $this->terms->currency()->toDecimal($band->clamp($amount));
            $item['data']->set_props(['price' => $price, 'regular_price' => $price, 'sale_price' => '']);
        }
        return $item;
    }

    private static function withDetails(array $details, array $item): array
    {
        $choice = self::choiceIn($item);
        $texts = $choice === null ? [] : OrderLines::details($choice->recipient, $choice->message, $choice->date);
        foreach ($texts as $label => $text) {
            $details[] = ['key' => $label, 'value' => PlainText::toHtml($text)];
        }
        return $details;
    }

    /** An error here stops both checkouts. */
    private static function check(): void
    {
        foreach (WC()->cart->get_cart() as $item) {
            $kind = CreditProduct::kindOf($item['data']);
            if ($kind === CreditProduct::TOPUP && !is_user_logged_in()) {
                wc_add_notice(self::loginRequest(), 'error');
            } elseif ($kind !== ($item[self::CHOICE]['kind'] ?? null) || ($kind !== null && $item['quantity'] > 1)) {
                wc_add_notice(esc_html(sprintf(
                    /* translators: %s: a product's name */
                    __('Please remove “%s” from your cart, and add it again from its page.', 'wallet-ledger'),
                    $item['data']->get_name(),
                )), 'error');
            }
        }
    }

    private static function explain(FieldProblem $problem): string
    {
        return match ($problem) {
            FieldProblem::Amount => __('Please enter a valid amount above zero.', 'wallet-ledger'),
            FieldProblem::Recipient => __('Please enter a valid email address for the recipient.', 'wallet-ledger'),
            FieldProblem::Message => sprintf(
                /* translators: %s: a number */
                __('Please keep the message to %s characters of text.', 'wallet-ledger'),
                number_format_i18n(Choice::LONGEST_MESSAGE),
            ),
            FieldProblem::Date => __('Please choose a delivery date within the next year.', 'wallet-ledger'),
        };
    }
}
