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
        $linking = new Linking($client);
        $linking->register();
        Registration::register($client->connection->url);
        (new SignIn($wallets, $signOut, $linking))->register();
        (new WalletTab($wallets, $linking, $client->connection->currency))->register();
        (new BalanceBlock($client))->register();
    }
}
