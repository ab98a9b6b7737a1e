<?php

declare(strict_types=1);

namespace WalletLedger\Checkout;

use WC_Payment_Gateway;

/** Pays a whole order from the wallet. */
final class Gateway extends WC_Payment_Gateway
{
    public const ID = 'wallet';

    public function __construct()
    {
        $this->id = self::ID;
    }
}
