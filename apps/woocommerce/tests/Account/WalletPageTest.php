<?php

declare(strict_types=1);

namespace WalletLedger\Tests\Account;

use PHPUnit\Framework\TestCase;
use WalletLedger\Account\WalletPage;

final class WalletPageTest extends TestCase
{
    /**
     * @testWith ["/my-account/wallet/requests/12"]
     *           ["/my-account/wallet/pay?code=a.b-c%2F&amount=5"]
     */
    public function testKeepsAPageOfTheWallet($next)
    {
        $this->assertSame($next, WalletPage::from($next));
    }

    /**
     * @testWith [null]
     *           [["/my-account/wallet/send"]]
     *           ["https://other.example/my-account/wallet"]
     *           ["//other.example"]
     *           ["/my-account/wallet/../../admin"]
     *           ["/my-account/wallets"]
     *           ["/my-account/wallet/send\n"]
     */
    public function testLeadsHomeOtherwise($next)
    {
        $this->assertSame(WalletPage::HOME, WalletPage::from($next));
    }
}
