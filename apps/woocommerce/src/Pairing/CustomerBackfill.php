<?php

declare(strict_types=1);

namespace WalletLedger\Pairing;

use WalletLedger\Api\CircuitBreaker;
use WalletLedger\Api\Refusal;
use WalletLedger\Api\Unavailable;
use WalletLedger\Log;
use WalletLedger\Reports\Reporter;
use WalletLedger\ScheduledJob;

/** Sends the shop's existing users to the wallet, in the background and in the order of their ids. */
final class CustomerBackfill
{
    private const HOOK = 'wallet_ledger_send_customers';

    /** The id of the last user sent. The option exists only while some are left. */
    private const CURSOR = 'wallet_ledger_customer_cursor';
    private const BATCH_SIZE = 50;

    public static function register(Reporter $reporter): void
    {
        add_action(self::HOOK, static fn () => self::sendBatch($reporter));
        // A batch that an outage or a crash ended has queued no successor.
        ScheduledJob::add(static function (): void {
            if (self::cursor() !== null && !CircuitBreaker::isOpen() && !as_has_scheduled_action(self::HOOK)) {
                self::queueBatch();
            }
        });
    }

    public static function restart(): void
    {
        self::stop();
        update_option(self::CURSOR, '0', false);
        self::queueBatch();
    }

    public static function stop(): void
    {
        delete_option(self::CURSOR);
        as_unschedule_all_actions(self::HOOK);
    }

    /** @return array{sent: int, total: int} */
    public static function progress(): array
    {
        $total = self::countAfter(0);
        $cursor = self::cursor();
        return ['sent' => $total - ($cursor === null ? 0 : self::countAfter($cursor)), 'total' => $total];
    }

    private static function sendBatch(Reporter $reporter): void
    {
        global $wpdb;
        $cursor = self::cursor();
        if ($cursor === null) {
            return;
        }
        $ids = $wpdb->get_col('SELECT user_id ' . self::usersAfter($cursor) . ' ORDER BY 1 LIMIT ' . self::BATCH_SIZE);
        try {
            foreach ($ids as $id) {
                $reporter->reportCustomer((int) $id);
                update_option(self::CURSOR, $id, false);
            }
        } catch (Refusal | Unavailable $error) {
            Log::warning('Sending customers to the wallet will resume later: ' . $error->getMessage());
            return;
        }
        count($ids) === self::BATCH_SIZE ? self::queueBatch() : delete_option(self::CURSOR);
    }

    private static function queueBatch(): void
    {
        as_enqueue_async_action(self::HOOK, [], ScheduledJob::GROUP);
    }

    private static function cursor(): ?int
    {
        $cursor = get_option(self::CURSOR);
        return $cursor === false ? null : (int) $cursor;
    }

    private static function countAfter(int $id): int
    {
        global $wpdb;
        return (int) $wpdb->get_var('SELECT COUNT(*) ' . self::usersAfter($id));
    }

    /** SQL for the users of this site. WordPress's own queries page by offset, which skips users after a deletion. */
    private static function usersAfter(int $id): string
    {
        global $wpdb;
        $membership = $wpdb->get_blog_prefix() . 'capabilities';
        return $wpdb->prepare('FROM %i WHERE meta_key = %s AND user_id > %d', $wpdb->usermeta, $membership, $id);
    }
}
