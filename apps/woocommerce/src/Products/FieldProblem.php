<?php

declare(strict_types=1);

namespace WalletLedger\Products;

/** Why what a shopper entered for a gift or a top-up cannot be taken. */
enum FieldProblem
{
    case Amount;
    case Recipient;
    case Message;
    case Date;
}
