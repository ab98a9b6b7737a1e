<?php

declare(strict_types=1);

namespace WalletLedger\Pairing;

use WalletLedger\ScheduledJob;

/**
 * WooCommerce runs each webhook and API key as a user, and both fail once that user is deleted or
 * demoted. This hands the plugin's over to another administrator.
 */
final class Owner
{
    public const CAPABILITY = 'manage_woocommerce';

    public static function register(Webhooks $webhooks): void
    {
        // WooCommerce deletes a user's keys at the usual priority.
        add_action('delete_user', static fn (int $id) => self::handOver($webhooks, $id), 1);
        ScheduledJob::add(static fn () => self::handOver($webhooks));
    }

    public static function anyAdministrator(int $except = 0): ?int
    {
        $query = ['role' => 'administrator', 'exclude' => [$except], 'orderby' => 'ID', 'number' => 1];
        return (get_users($query)[0] ?? null)?->ID;
    }

    private static function handOver(Webhooks $webhooks, int $leavingId = 0): void
    {
        $successorOf = static fn (int $id): ?int
            => $id !== $leavingId && user_can($id, self::CAPABILITY) ? null : self::anyAdministrator($leavingId);

        $keyOwnerId = ReadKey::ownerId();
        if ($keyOwnerId !== null && $successorId = $successorOf($keyOwnerId)) {
            ReadKey::handTo($successorId);
        }
        foreach ($webhooks->all() as $webhook) {
            if ($successorId = $successorOf($webhook->get_user_id())) {
                $webhook->set_user_id($successorId);
                $webhook->save();
            }
        }
    }
}
