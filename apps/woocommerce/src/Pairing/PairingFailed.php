<?php

declare(strict_types=1);

namespace WalletLedger\Pairing;

use RuntimeException;

/** The shop is as it was. The message tells the merchant what to do. */
final class PairingFailed extends RuntimeException
{
}
