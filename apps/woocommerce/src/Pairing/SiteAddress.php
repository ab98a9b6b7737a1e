<?php

declare(strict_types=1);

namespace WalletLedger\Pairing;

/** Tells one site from a copy of it at another address. */
final class SiteAddress
{
    /** It reads the option, because multilingual plugins change `home_url()` from page to page. */
    public static function currentDigest(): string
    {
        return self::digestOf((string) get_option('home'));
    }

    /** A digest, because the tools that copy a site replace its address all through the database. */
    public static function digestOf(string $url): string
    {
        return hash('sha256', rtrim(preg_replace('~^https?://(www\.)?~', '', strtolower($url)), '/'));
    }
}
