<?php

declare(strict_types=1);

namespace WalletLedger\Tests;

use PHPUnit\Framework\TestCase;
use WalletLedger\Pairing\PairingCode;

final class PairingCodeTest extends TestCase
{
    private const TOKEN = 'abcdefgh-ABCDEFGH_0123';

    public function testReadsTheAddressAndTheToken()
    {
        $code = PairingCode::parse(" https://wallet.example:8443/credit/#" . self::TOKEN . "\n");
        $this->assertSame(['https://wallet.example:8443/credit', self::TOKEN], [$code->walletUrl, $code->token]);
    }

    public function testRefusesAnythingElse()
    {
        $addresses = ['', 'ftp://wallet.example', 'https://', 'https://a@wallet.example', 'https://wallet.example?a'];
        foreach ($addresses as $address) {
            $this->assertNull(PairingCode::parse("$address#" . self::TOKEN), $address);
        }
        $this->assertNull(PairingCode::parse('https://wallet.example#cut-off'));
    }
}
