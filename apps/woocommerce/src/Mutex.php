<?php

declare(strict_types=1);

namespace WalletLedger;

use WalletLedger\Api\Unavailable;

/** Lets one request at a time work on a subject. The database releases it if PHP dies, and lets it nest. */
final class Mutex
{
    private const WAIT_SECONDS = 15;

    /**
     * @template T
     * @param callable(): T $work
     * @return T
     */
    public static function run(string $subject, callable $work): mixed
    {
        $release = self::acquire($subject);
        try {
            return $work();
        } finally {
            $release();
        }
    }

    /** Gives the function that releases it. */
    public static function acquire(string $subject): callable
    {
        global $wpdb;
        // The name is global to the database server, which other shops may share.
        $name = 'wallet_ledger_' . md5(DB_NAME . $wpdb->prefix . $subject);
        if ($wpdb->get_var($wpdb->prepare('SELECT GET_LOCK(%s, %d)', $name, self::WAIT_SECONDS)) !== '1') {
            throw new Unavailable("Another request is still working on $subject.");
        }
        return static fn () => $wpdb->query($wpdb->prepare('SELECT RELEASE_LOCK(%s)', $name));
    }
}
