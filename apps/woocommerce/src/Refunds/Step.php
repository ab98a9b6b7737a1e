<?php

declare(strict_types=1);

namespace WalletLedger\Refunds;

/** The steps of a refund. Those still to do are saved on its row, so that the job can go on after a crash. */
enum Step: string
{
    /** Nothing has been paid yet, so a row that was left at this step is deleted. */
    case Check = 'check';
    case Card = 'card';
    case Wallet = 'wallet';
    case Restock = 'restock';

    /** WooCommerce's own last steps: the mail to the customer, the order's status and the reports. */
    case Announce = 'announce';
    case TakeBack = 'take_back';
}
