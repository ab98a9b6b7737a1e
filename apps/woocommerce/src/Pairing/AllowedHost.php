<?php

declare(strict_types=1);

namespace WalletLedger\Pairing;

/** WordPress sends webhooks only to public hosts on three ports. This makes one exception, for the wallet. */
final class AllowedHost
{
    public static function register(string $walletUrl): void
    {
        $isWallet = static fn (string $url): bool => str_starts_with($url, "$walletUrl/");
        add_filter(
            'http_request_host_is_external',
            static fn (mixed $isExternal, string $host, string $url): bool => $isExternal || $isWallet($url),
            10,
            3,
        );
        add_filter(
            'http_allowed_safe_ports',
            static fn (array $ports, string $host, string $url): array
                => $isWallet($url) ? [...$ports, wp_parse_url($url, PHP_URL_PORT)] : $ports,
            10,
            3,
        );
    }
}
