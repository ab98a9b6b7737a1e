<?php

declare(strict_types=1);

namespace WalletLedger\Account;

use WalletLedger\Api\Client;

/** The customer's side of the wallet inside the shop. */
final class MyAccount
{
    public static function register(Client $client): void
    {
        $wallets = new Wallets($client);
        $signOut = new SignOut($wallets);
        $signOut->register();
        (new SignIn($wallets, $signOut))->register();
        (new WalletTab($wallets, $client->connection->currency))->register();
        (new BalanceBlock($client))->register();
    }
}
