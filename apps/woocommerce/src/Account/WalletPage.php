<?php

declare(strict_types=1);

namespace WalletLedger\Account;

/** The pages of the wallet's own site to which the shop sends customers. */
final class WalletPage
{
    public const HOME = '/my-account/wallet';
    public const GIFTS = self::HOME . '/gifts';
    public const SEND = self::HOME . '/send';
    public const HISTORY = self::HOME . '/history';
    public const STATEMENT = self::HOME . '/statement';
    public const REGISTER = self::HOME . '/register?here';

    /** Anybody can write a `?next=`, so it leads to one of the customer's pages or else to their home. */
    public static function from(mixed $next): string
    {
        $pattern = '#^' . self::HOME . '(/[\w-]+){0,5}/?(\?[\w.~%&=+*-]{0,1000})?$#D';
        return is_string($next) && preg_match($pattern, $next) === 1 ? $next : self::HOME;
    }
}
