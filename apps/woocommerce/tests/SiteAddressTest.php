<?php

declare(strict_types=1);

namespace WalletLedger\Tests;

use PHPUnit\Framework\TestCase;
use WalletLedger\Pairing\SiteAddress;

final class SiteAddressTest extends TestCase
{
    public function testAnotherSpellingIsTheSameSite()
    {
        foreach (['http://shop.example', 'https://www.shop.example', 'https://Shop.Example/'] as $url) {
            $this->assertSame(SiteAddress::digestOf('https://shop.example'), SiteAddress::digestOf($url), $url);
        }
    }

    public function testAnotherHostPortOrFolderIsACopy()
    {
        foreach (['https://staging.shop.example', 'https://shop.example:8443', 'https://shop.example/test'] as $url) {
            $this->assertNotSame(SiteAddress::digestOf('https://shop.example'), SiteAddress::digestOf($url), $url);
        }
    }
}
