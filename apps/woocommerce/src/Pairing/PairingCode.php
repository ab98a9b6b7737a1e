<?php

declare(strict_types=1);

namespace WalletLedger\Pairing;

/** What the merchant pastes: the wallet's address, a `#`, and a token that works once. */
final class PairingCode
{
    private const FORM = '~^(https?://[^\s/?#@]+(?:/[^\s?#]*)?)#([\w-]{16,200})$~';

    private function __construct(public readonly string $walletUrl, public readonly string $token)
    {
    }

    public static function parse(string $pasted): ?self
    {
        if (preg_match(self::FORM, trim($pasted), $parts) !== 1 || !parse_url($parts[1], PHP_URL_HOST)) {
            return null;
        }
        return new self(rtrim($parts[1], '/'), $parts[2]);
    }
}
