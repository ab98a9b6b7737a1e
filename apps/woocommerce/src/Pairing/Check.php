<?php

declare(strict_types=1);

namespace WalletLedger\Pairing;

/** One line of the plugin's health. */
final class Check
{
    public const GOOD = 'good';
    public const WAITING = 'waiting';
    public const BAD = 'bad';

    /** @param self::* $state */
    public function __construct(
        public readonly string $subject,
        public readonly string $state,
        public readonly string $finding,
    ) {
    }
}
