<?php

declare(strict_types=1);

namespace WalletLedger\Api;

use RuntimeException;

/** The wallet gave no final answer. The call may have taken effect, so repeat it under the same key. */
final class Unavailable extends RuntimeException
{
}
