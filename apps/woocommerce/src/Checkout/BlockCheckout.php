<?php

declare(strict_types=1);

namespace WalletLedger\Checkout;

use Automattic\WooCommerce\StoreApi\Exceptions\RouteException;
use WalletLedger\Currency;
use WC_Order;
use WP_Error;
use WP_REST_Request;

/** The wallet in the Store API, which serves the block cart and checkout. */
final class BlockCheckout
{
    private const NAMESPACE = 'wallet-ledger';
    private const ERROR_CODE = 'wallet_ledger_checkout_failed';
    /** With this status the Store API sends the cart along, and the page shows the new amounts. */
    private const CONFLICT = 409;

    private bool $isFromCart = true;

    public function __construct(
        private readonly Offers $offers,
        private readonly CartPart $cartPart,
        private readonly Placement $placement,
        private readonly Currency $currency,
    ) {
    }

    public function register(): void
    {
        add_action('woocommerce_init', $this->extendStoreApi(...));
        add_filter('rest_request_before_callbacks', $this->lock(...), 10, 3);
        add_action('woocommerce_store_api_checkout_update_order_from_request', $this->agree(...), 10, 2);
        add_action('woocommerce_store_api_checkout_order_processed', $this->place(...), 1000);
    }

    private function extendStoreApi(): void
    {
        $text = ['type' => ['string', 'null'], 'context' => ['view', 'edit']];
        woocommerce_store_api_register_endpoint_data([
            'endpoint' => 'cart',
            'namespace' => self::NAMESPACE,
            'data_callback' => $this->cartData(...),
            'schema_callback' => static fn (): array
                => array_fill_keys(['terms', 'description', 'balance_label', 'part_summary'], $text),
        ]);
        woocommerce_store_api_register_endpoint_data([
            'endpoint' => 'checkout',
            'namespace' => self::NAMESPACE,
            'schema_callback' => static fn (): array => ['terms' => $text],
        ]);
        woocommerce_store_api_register_update_callback([
            'namespace' => self::NAMESPACE,
            'callback' => fn (mixed $data) => $this->cartPart->choose(
                empty($data['use_balance']) ? 0 : $this->offers->forCart()->freshPart(),
            ),
        ]);
    }

    private function cartData(): array
    {
        $offer = $this->offers->forCart();
        /* translators: 1: the wallet's part, 2: the total of the order */
        $summary = __('Your wallet pays %1$s of %2$s.', 'wallet-ledger');
        return [
            'terms' => (string) $offer->terms(),
            'description' => $offer->canPayWhole() ? $this->offers->description($offer) : null,
            'balance_label' => $this->offers->partLabel($offer),
            'part_summary' => $offer->part > 0
                ? sprintf($summary, $this->currency->toText($offer->part), $this->currency->toText($offer->total))
                : null,
        ];
    }

    /** Showing the checkout rewrites the order too, so every request waits, before it reads the session. */
    private function lock(mixed $response, mixed $handler, WP_REST_Request $request): mixed
    {
        try {
            if (preg_match('#^/wc/store(/v\d+)?/checkout#i', $request->get_route())) {
                CheckoutLock::acquire();
            }
            return $response;
        } catch (CheckoutFailure $failure) {
            return new WP_Error(self::ERROR_CODE, $failure->getMessage(), ['status' => self::CONFLICT]);
        }
    }

    private function agree(WC_Order $order, WP_REST_Request $request): void
    {
        // The page sends PUT while the shopper fills in the draft.
        if ($request->get_method() !== 'POST') {
            return;
        }
        $this->isFromCart = !isset($request->get_url_params()['id']);
        $shown = Terms::parse($request['extensions'][self::NAMESPACE]['terms'] ?? null);
        $method = $order->get_payment_method();
        self::explainingFailure(fn () => $this->isFromCart
            ? $this->placement->agreeOnCart($shown, $method)
            : $this->placement->agreeOnOrder($order, $shown, $method));
    }

    private function place(WC_Order $order): void
    {
        // A retry after a crash finds this order again only if the session names it.
        WC()->session->save_data();
        self::explainingFailure(fn () => $this->isFromCart
            ? $this->placement->placeFromCart($order)
            : $this->placement->place($order));
    }

    private static function explainingFailure(callable $work): void
    {
        try {
            $work();
        } catch (CheckoutFailure $failure) {
            throw new RouteException(self::ERROR_CODE, esc_html($failure->getMessage()), self::CONFLICT);
        }
    }
}
