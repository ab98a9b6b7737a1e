<?php

declare(strict_types=1);

namespace WalletLedger\Pairing;

/** The key of the shop's REST API with which the wallet fetches orders whose webhooks got lost. */
final class ReadKey
{
    /** The key is found by this, so it is not translated. */
    private const DESCRIPTION = 'Wallet Ledger: fetches missed orders';

    private function __construct(private readonly int $id, public readonly string $key, public readonly string $secret)
    {
    }

    /** WooCommerce has no function that makes a key, so this writes the row as its own screen does. */
    public static function create(int $ownerId): self
    {
        global $wpdb;
        [$key, $secret] = ['ck_' . wc_rand_hash(), 'cs_' . wc_rand_hash()];
        $wpdb->insert(self::table(), [
            'user_id' => $ownerId,
            'description' => self::DESCRIPTION,
            'permissions' => 'read',
            'consumer_key' => wc_api_hash($key),
            'consumer_secret' => $secret,
            'truncated_key' => substr($key, -7),
        ]);
        return new self($wpdb->insert_id, $key, $secret);
    }

    public function delete(): void
    {
        global $wpdb;
        $wpdb->delete(self::table(), ['key_id' => $this->id]);
    }

    public static function deleteAll(?self $except = null): void
    {
        global $wpdb;
        $sql = 'DELETE FROM %i WHERE description = %s AND key_id <> %d';
        $wpdb->query($wpdb->prepare($sql, self::table(), self::DESCRIPTION, $except?->id ?? 0));
    }

    /** Null if somebody has revoked the key. */
    public static function ownerId(): ?int
    {
        global $wpdb;
        $sql = 'SELECT user_id FROM %i WHERE description = %s';
        $id = $wpdb->get_var($wpdb->prepare($sql, self::table(), self::DESCRIPTION));
        return $id === null ? null : (int) $id;
    }

    public static function handTo(int $ownerId): void
    {
        global $wpdb;
        $wpdb->update(self::table(), ['user_id' => $ownerId], ['description' => self::DESCRIPTION]);
    }

    private static function table(): string
    {
        global $wpdb;
        return "{$wpdb->prefix}woocommerce_api_keys";
    }
}
