<?php

declare(strict_types=1);

namespace WalletLedger\Api;

use RuntimeException;

/** The wallet said no, and did nothing. The message is the wallet's own sentence. */
final class Refusal extends RuntimeException
{
    public function __construct(public readonly string $reason, public readonly int $status, string $message)
    {
        parent::__construct($message);
    }
}
