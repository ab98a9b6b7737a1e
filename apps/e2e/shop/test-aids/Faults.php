<?php

declare(strict_types=1);

namespace WalletLedgerTests;

/**
 * Logs each call to the wallet, and breaks one on demand. The option `test_fault` holds `does`
 * (`kill_before`, `kill_after` or `lose_reply`), a `match` for "METHOD path", and how many matches to `skip`.
 */
final class Faults
{
    private static $armed = null;

    public static function register()
    {
        add_filter('pre_http_request', self::before(...), 10, 3);
        add_filter('http_response', self::after(...), 10, 3);
        add_action('http_api_debug', self::log(...), 10, 5);
        add_action('added_order_meta', self::afterCardRefund(...), 10, 3);
    }

    /** With the option `test_card_kills_php`, PHP dies when the card has refunded and has not yet said so. */
    private static function afterCardRefund($metaId, $orderId, $key)
    {
        if ($key === 'test_card_refunded' && delete_option('test_card_kills_php')) {
            posix_kill(getmypid(), 9);
        }
    }

    private static function pathOf($url)
    {
        return explode('/wp-json/wkwp-wallet/v1', $url, 2)[1] ?? null;
    }

    private static function before($answer, $request, $url)
    {
        $path = self::pathOf($url);
        $fault = get_option('test_fault');
        if ($path === null || !$fault || !preg_match("~{$fault['match']}~", "{$request['method']} $path")) {
            return $answer;
        }
        $skip = $fault['skip'] ?? 0;
        update_option('test_fault', $skip > 0 ? ['skip' => $skip - 1] + $fault : null);
        self::$armed = $skip > 0 ? null : $fault['does'];
        if (self::$armed === 'kill_before') {
            posix_kill(getmypid(), 9);
        }
        return $answer;
    }

    /** A call that got no answer is logged too, with an empty status. */
    private static function log($response, $context, $transport, $request, $url)
    {
        $path = self::pathOf($url);
        if ($path === null) {
            return;
        }
        file_put_contents(self::logFile(), wp_json_encode([
            'method' => $request['method'],
            'path' => $path,
            'timeout' => $request['timeout'],
            'idempotencyKey' => $request['headers']['Idempotency-Key'] ?? null,
            'body' => json_decode($request['body'] ?? 'null'),
            'status' => wp_remote_retrieve_response_code($response),
            'answer' => json_decode(wp_remote_retrieve_body($response)),
        ]) . "\n", FILE_APPEND | LOCK_EX);
    }

    private static function after($response, $request, $url)
    {
        if (self::pathOf($url) === null) {
            return $response;
        }
        [$does, self::$armed] = [self::$armed, null];
        if ($does === 'kill_after') {
            posix_kill(getmypid(), 9);
        }
        return $does === 'lose_reply' ? new \WP_Error('http_request_failed', 'The reply was lost.') : $response;
    }

    public static function logFile()
    {
        return get_temp_dir() . 'wallet-traffic-' . md5(home_url()) . '.jsonl';
    }
}
