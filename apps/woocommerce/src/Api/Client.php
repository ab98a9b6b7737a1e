<?php

declare(strict_types=1);

namespace WalletLedger\Api;

use WalletLedger\Pairing\Connection;

/** Calls the wallet's API. Each method gives the decoded answer, or throws Refusal or Unavailable. */
final class Client
{
    public const BASE_PATH = '/wp-json/wkwp-wallet/v1';

    /** Longer than the wallet waits for its own services, so that it can still answer. */
    private const TIMEOUT_SECONDS = 10.0;
    private const FAST_TIMEOUT_SECONDS = 1.5;

    public function __construct(public readonly Connection $connection, private readonly bool $failsFast = false)
    {
    }

    /** A client that waits briefly, and not at all while the wallet is known to be down. */
    public function failingFast(): self
    {
        return new self($this->connection, true);
    }

    public function get(string $path, array $query = []): array
    {
        return $this->request('GET', add_query_arg(rawurlencode_deep($query), $path));
    }

    /** For what a page merely shows. */
    public function getForDisplay(string $path, array $query = []): array
    {
        return $this->failingFast()->get($path, $query);
    }

    public function post(string $path, array $body = [], ?string $idempotencyKey = null): array
    {
        $headers = $idempotencyKey === null ? [] : ['Idempotency-Key' => $idempotencyKey];
        return $this->request('POST', $path, wp_json_encode((object) $body), $headers);
    }

    public function put(string $path, array $body): array
    {
        return $this->request('PUT', $path, wp_json_encode((object) $body));
    }

    public function delete(string $path): array
    {
        return $this->request('DELETE', $path);
    }

    /** Delivers an order or a customer as WooCommerce's webhooks do, but at once. */
    public function deliver(array $payload): array
    {
        $body = wp_json_encode($payload);
        $signature = base64_encode(hash_hmac('sha256', $body, $this->connection->webhookSecret, true));
        return $this->request('POST', '/woocommerce/webhook', $body, ['X-WC-Webhook-Signature' => $signature]);
    }

    private function request(string $method, string $path, ?string $body = null, array $headers = []): array
    {
        if ($this->failsFast && CircuitBreaker::isOpen()) {
            throw new Unavailable('The wallet did not answer an earlier call.');
        }
        $response = wp_remote_request($this->connection->url . self::BASE_PATH . $path, [
            'method' => $method,
            'body' => $body,
            'timeout' => $this->failsFast ? self::FAST_TIMEOUT_SECONDS : self::TIMEOUT_SECONDS,
            // A redirect would carry the key to another address.
            'redirection' => 0,
            'headers' => $headers + [
                'Authorization' => 'Basic ' . base64_encode("{$this->connection->key}:{$this->connection->keySecret}"),
                'Content-Type' => 'application/json',
            ],
        ]);
        return self::answerIn($response);
    }

    /** Reads what WordPress's HTTP functions return. */
    public static function answerIn(array|\WP_Error $response): array
    {
        if (is_wp_error($response)) {
            CircuitBreaker::open();
            throw new Unavailable($response->get_error_message());
        }
        $status = (int) wp_remote_retrieve_response_code($response);
        $answer = $status === 204 ? [] : json_decode(wp_remote_retrieve_body($response), true);
        if ($status < 300 && is_array($answer)) {
            return $answer;
        }
        if ($status === 429) {
            throw new Unavailable('The wallet is limiting the rate of calls.');
        }
        // Without the wallet's error envelope, a proxy has answered, and the outcome is unknown.
        if ($status < 500 && isset($answer['code'], $answer['message'])) {
            throw new Refusal($answer['code'], $status, $answer['message']);
        }
        CircuitBreaker::open();
        throw new Unavailable("The wallet answered with status $status.");
    }
}
