<?php

declare(strict_types=1);

namespace WalletLedger\Pairing;

use WalletLedger\Currency;

/** What pairing leaves behind: where the wallet is, and how the shop proves itself to it. */
final class Connection
{
    private const OPTION = 'wallet_ledger_connection';

    public function __construct(
        public readonly string $url,
        public readonly string $key,
        public readonly string $keySecret,
        public readonly string $webhookSecret,
        public readonly Currency $currency,
        private readonly string $siteDigest,
    ) {
    }

    /** False in a copy of the shop at another address, and in a shop that has moved. */
    public function belongsToThisSite(): bool
    {
        return $this->siteDigest === SiteAddress::currentDigest();
    }

    public static function load(): ?self
    {
        $stored = get_option(self::OPTION);
        if (!is_array($stored)) {
            return null;
        }
        return new self(
            $stored['url'],
            $stored['key'],
            $stored['key_secret'],
            $stored['webhook_secret'],
            new Currency($stored['currency'], $stored['decimals']),
            $stored['site_digest'] ?? '',
        );
    }

    public static function forget(): void
    {
        delete_option(self::OPTION);
    }

    public function save(): void
    {
        update_option(self::OPTION, [
            'url' => $this->url,
            'key' => $this->key,
            'key_secret' => $this->keySecret,
            'webhook_secret' => $this->webhookSecret,
            'currency' => $this->currency->code,
            'decimals' => $this->currency->decimals,
            'site_digest' => $this->siteDigest,
        ]);
    }
}
