<?php

declare(strict_types=1);

namespace WalletLedger\Refunds;

use WalletLedger\Api\Client;
use WalletLedger\Api\Refusal;
use WalletLedger\Api\Unavailable;
use WalletLedger\Currency;
use WalletLedger\Log;
use WalletLedger\Orders\OrderLock;
use WalletLedger\Reports\Reporter;
use WC_AJAX;
use WC_Order_Refund;
use WP_Error;
use WP_REST_Request;

/**
 * Wraps the two ways in which staff refund, the order screen and the REST API. WooCommerce's own
 * handlers run under the order's lock, with the books up to date and the cap at the order's worth.
 */
final class RefundRequests
{
    private const REST_ROUTE = '~^/wc/v\d+/orders/(\d+)/refunds(?:/(\d+))?$~i';

    private readonly Currency $currency;

    public function __construct(
        private readonly Client $client,
        private readonly Recorder $recorder,
        private readonly Payout $payout,
        private readonly NewRefund $newRefund,
    ) {
        $this->currency = $client->connection->currency;
    }

    public function register(): void
    {
        add_action('wp_ajax_woocommerce_refund_line_items', $this->refundFromScreen(...), 9);
        add_action('wp_ajax_woocommerce_delete_refund', $this->deleteFromScreen(...), 9);
        // WordPress applies this filter after the route's permission check.
        add_filter('rest_dispatch_request', $this->dispatch(...), 10, 4);
    }

    public static function authorizeScreen(): void
    {
        check_ajax_referer('order-item', 'security');
        if (!current_user_can('edit_shop_orders')) {
            wp_die('-1', '', 403);
        }
    }

    /** A field of the posted form, as text. */
    public static function posted(string $name): string
    {
        return sanitize_text_field(wp_unslash($_POST[$name] ?? ''));
    }

    private function refundFromScreen(): void
    {
        self::authorizeScreen();
        $orderId = absint(self::posted('order_id'));
        $destination = Destination::tryFrom(self::posted('wallet_ledger_destination'));
        $movesMoney = $destination !== null || self::posted('api_refund') === 'true';
        try {
            OrderLock::run($orderId, function () use ($orderId, $destination, $movesMoney): void {
                $recorded = $this->catchUp($orderId, $movesMoney);
                if ($recorded > 0) {
                    throw new Declined(sprintf(
                        /* translators: %s: an amount */
                        __(
                            'The wallet had already refunded %s, which is now on the order. Nothing more was refunded.',
                            'wallet-ledger',
                        ),
                        $this->currency->toText($recorded),
                    ));
                }
                if ($destination !== null) {
                    $this->newRefund->choose($destination, (int) self::posted('wallet_ledger_to_wallet'));
                    // Otherwise WooCommerce would also ask the gateway, and for the whole amount.
                    $_POST['api_refund'] = 'false';
                }
                Worth::lift($orderId);
                // It refuses a form that shows an outdated sum of refunds, as the second of two clicks does.
                WC_AJAX::refund_line_items();
            });
        } catch (Declined | Unavailable $error) {
            wp_send_json_error(['error' => $error->getMessage()]);
        }
    }

    private function deleteFromScreen(): void
    {
        self::authorizeScreen();
        foreach ((array) ($_POST['refund_id'] ?? []) as $refundId) {
            if (self::mustStay(absint($refundId))) {
                wp_send_json_error(['error' => self::whyItStays()], 409);
            }
        }
    }

    private function dispatch(mixed $result, WP_REST_Request $request, string $route, array $handler): mixed
    {
        if ($result !== null || !preg_match(self::REST_ROUTE, $request->get_route(), $ids)) {
            return $result;
        }
        if ($request->get_method() === 'DELETE' && self::mustStay((int) $request['id'])) {
            return new WP_Error('wallet_ledger_refund_paid', self::whyItStays(), ['status' => 409]);
        }
        if ($request->get_method() !== 'POST' || isset($ids[2])) {
            return null;
        }
        $orderId = (int) $request['order_id'];
        try {
            return OrderLock::run($orderId, function () use ($orderId, $request, $handler): mixed {
                // A refund that is only entered may be the caller's own record of one of the wallet's.
                if ($request['api_refund'] !== false) {
                    $this->catchUp($orderId, movesMoney: true);
                }
                Worth::lift($orderId);
                return $handler['callback']($request);
            });
        } catch (Declined | Unavailable $error) {
            return new WP_Error('wallet_ledger_refund_declined', $error->getMessage(), ['status' => 503]);
        } finally {
            Worth::restore();
        }
    }

    /** Brings the shop and the wallet up to date with each other, and gives the amount newly recorded. */
    private function catchUp(int $orderId, bool $movesMoney): int
    {
        $books = OrderBooks::load($orderId, $this->currency);
        if (!$books?->concernsWallet()) {
            return 0;
        }
        try {
            $this->payout->resume($orderId);
            (new Reporter($this->client))->reportOrder(wc_get_order($orderId));
            return $this->recorder->recordOrder($orderId);
        } catch (Unavailable | Refusal $error) {
            Log::warning("Order $orderId was not compared with the wallet: {$error->getMessage()}");
            if ($movesMoney && $books->canUseWallet()) {
                throw new Declined(Wording::walletUnavailable());
            }
            return 0;
        }
    }

    /** Deleting the row would not undo the wallet's refund, and would let the card be refunded as well. */
    private static function mustStay(int $refundId): bool
    {
        $refund = wc_get_order($refundId);
        return $refund instanceof WC_Order_Refund && (new RefundRow($refund))->toWallet() > 0;
    }

    private static function whyItStays(): string
    {
        return __('A refund that went to a wallet cannot be deleted.', 'wallet-ledger');
    }
}
