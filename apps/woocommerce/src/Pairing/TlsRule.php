<?php

declare(strict_types=1);

namespace WalletLedger\Pairing;

/** Keys travel only over TLS, unless every address of the host is private. The wallet has the same rule. */
final class TlsRule
{
    private const PRIVATE_RANGES = [
        '127.0.0.0/8', '10.0.0.0/8', '172.16.0.0/12', '192.168.0.0/16', '169.254.0.0/16', '100.64.0.0/10',
        '::1/128', 'fc00::/7', 'fe80::/10',
    ];

    /** @param callable(string): (list<string>|false) $resolve Gives the addresses of a host name. */
    public static function allows(string $url, callable $resolve): bool
    {
        if (str_starts_with($url, 'https://')) {
            return true;
        }
        $host = trim((string) parse_url($url, PHP_URL_HOST), '[]');
        $addresses = filter_var($host, FILTER_VALIDATE_IP) ? [$host] : $resolve($host);
        return $addresses && array_filter($addresses, self::isPrivate(...)) === $addresses;
    }

    private static function isPrivate(string $address): bool
    {
        $bits = self::bitsOf($address);
        foreach (self::PRIVATE_RANGES as $range) {
            [$network, $length] = explode('/', $range);
            $networkBits = self::bitsOf($network);
            if (strlen($bits) === strlen($networkBits) && strncmp($bits, $networkBits, (int) $length) === 0) {
                return true;
            }
        }
        return false;
    }

    private static function bitsOf(string $address): string
    {
        $bytes = unpack('C*', inet_pton($address));
        return vsprintf(str_repeat('%08b', count($bytes)), $bytes);
    }
}
