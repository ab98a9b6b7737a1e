<?php

declare(strict_types=1);

namespace WalletLedger\Reports;

use WalletLedger\Api\Client;
use WC_Order;
use WC_REST_Customers_Controller;
use WC_REST_Orders_Controller;
use WP_REST_Request;

/** Tells the wallet about an order or a customer now, for a call that cannot wait for the webhook. */
final class Reporter
{
    public function __construct(private readonly Client $client)
    {
    }

    public function reportOrder(WC_Order $order): void
    {
        $this->client->deliver(self::jsonOf($order));
    }

    /** The order as WooCommerce's REST API and webhooks give it. */
    public static function jsonOf(WC_Order $order): array
    {
        return (new WC_REST_Orders_Controller())->prepare_object_for_response($order, self::request())->get_data();
    }

    public function reportCustomer(int $userId): void
    {
        $user = get_userdata($userId);
        if ($user !== false) {
            $response = (new WC_REST_Customers_Controller())->prepare_item_for_response($user, self::request());
            $this->client->deliver($response->get_data());
        }
    }

    private static function request(): WP_REST_Request
    {
        $request = new WP_REST_Request('GET');
        $request->set_param('context', 'view');
        return $request;
    }
}
