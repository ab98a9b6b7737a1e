<?php

declare(strict_types=1);

namespace WalletLedger\Refunds;

use RuntimeException;

/** A refund was not made, and no money moved. The message is a sentence for staff. */
final class Declined extends RuntimeException
{
}
