<?php

declare(strict_types=1);

namespace WalletLedger\Pairing;

use WalletLedger\Api\CircuitBreaker;
use WalletLedger\Api\Client;
use WalletLedger\Api\Refusal;
use WalletLedger\Api\Unavailable;
use WalletLedger\Currency;
use WalletLedger\Reports\Reporter;
use WalletLedger\ScheduledJob;

/** Connects the shop to a wallet, keeps that connection in order, and ends it. */
final class Pairing
{
    /** Spelled out, because uninstalling may run without WooCommerce, where the gateway's class cannot load. */
    private const GATEWAY_SETTINGS = 'woocommerce_wallet_settings';
    private const TIMEOUT_SECONDS = 15;

    public static function register(Client $client): void
    {
        $webhooks = new Webhooks($client->connection);
        $webhooks->register();
        Owner::register($webhooks);
        PaidStatuses::register($client);
        CustomerBackfill::register(new Reporter($client));
    }

    /** @throws PairingFailed */
    public static function connect(string $pasted, int $ownerId): void
    {
        $code = self::usableCode($pasted);
        $paidStatuses = PaidStatuses::current();
        $readKey = ReadKey::create($ownerId);
        try {
            $connection = self::redeem($code, $readKey, $paidStatuses);
        } catch (PairingFailed $failure) {
            $readKey->delete();
            throw $failure;
        }
        $connection->save();
        ReadKey::deleteAll(except: $readKey);
        AllowedHost::register($connection->url);
        (new Webhooks($connection))->install($ownerId);
        PaidStatuses::noteReported($paidStatuses);
        // A rival gateway keeps its settings in the same option, and must not be switched on by it.
        if (RivalGateway::refusal() === null) {
            update_option(self::GATEWAY_SETTINGS, ['enabled' => 'yes'] + get_option(self::GATEWAY_SETTINGS, []));
        }
        ScheduledJob::ensureScheduled();
        CustomerBackfill::restart();
        CircuitBreaker::close();
    }

    /** Removes what pairing made. It gives false if the wallet could not be told to revoke the plugin's key. */
    public static function disconnect(): bool
    {
        $connection = Connection::load();
        if ($connection === null) {
            return true;
        }
        // A copy's key is the live shop's, which must go on working.
        $isDone = !$connection->belongsToThisSite() || self::revoke($connection);
        Connection::forget();
        ReadKey::deleteAll();
        if (function_exists('WC')) {
            (new Webhooks($connection))->deleteAll();
            CustomerBackfill::stop();
            ScheduledJob::stop();
        } else {
            Webhooks::deleteRows();
        }
        CircuitBreaker::close();
        return $isDone;
    }

    /** What orders and products record about the wallet stays, since it is part of the shop's books. */
    public static function uninstall(): void
    {
        global $wpdb;
        self::disconnect();
        if (!RivalGateway::wasSeen()) {
            delete_option(self::GATEWAY_SETTINGS);
        }
        $ours = '^(_transient_(timeout_)?)?wallet_ledger_';
        $sql = $wpdb->prepare('SELECT option_name FROM %i WHERE option_name REGEXP %s', $wpdb->options, $ours);
        array_map(delete_option(...), $wpdb->get_col($sql));
    }

    private static function usableCode(string $pasted): PairingCode
    {
        $code = PairingCode::parse($pasted) ?? throw new PairingFailed(
            __('That is not a pairing code. Copy the whole code from the wallet’s console.', 'wallet-ledger'),
        );
        foreach ([$code->walletUrl, home_url()] as $url) {
            if (!TlsRule::allows($url, gethostbynamel(...))) {
                /* translators: %s: the address of the wallet or of the shop */
                $sentence = __('%s is not on a private network, so it must use https://.', 'wallet-ledger');
                throw new PairingFailed(sprintf($sentence, $url));
            }
        }
        return $code;
    }

    /** @param list<string> $paidStatuses */
    private static function redeem(PairingCode $code, ReadKey $readKey, array $paidStatuses): Connection
    {
        $response = wp_remote_post($code->walletUrl . Client::BASE_PATH . '/woocommerce/pairing', [
            'timeout' => self::TIMEOUT_SECONDS,
            'redirection' => 0,
            'headers' => ['Content-Type' => 'application/json'],
            'body' => wp_json_encode([
                'token' => $code->token,
                'currency' => self::shopCurrency(),
                'shop_url' => home_url(),
                'key' => $readKey->key,
                'key_secret' => $readKey->secret,
                'paid_statuses' => $paidStatuses,
            ]),
        ]);
        $wasDown = CircuitBreaker::isOpen();
        try {
            $answer = Client::answerIn($response);
        } catch (Refusal $refusal) {
            throw new PairingFailed($refusal->getMessage());
        } catch (Unavailable $error) {
            // A mistaken address says nothing about the wallet that is paired.
            if (!$wasDown) {
                CircuitBreaker::close();
            }
            /* translators: 1: the wallet's address, 2: the reason */
            $sentence = __('This shop could not reach the wallet at %1$s. %2$s', 'wallet-ledger');
            throw new PairingFailed(sprintf($sentence, $code->walletUrl, $error->getMessage()));
        }
        if (!isset($answer['consumer_key'])) {
            throw new PairingFailed(__('The address in that code does not lead to a wallet.', 'wallet-ledger'));
        }
        return new Connection(
            $code->walletUrl,
            $answer['consumer_key'],
            $answer['consumer_secret'],
            $answer['webhook_secret'],
            new Currency($answer['currency'], $answer['decimals']),
            SiteAddress::currentDigest(),
        );
    }

    /** The base currency, whichever one a currency switcher shows to the merchant. */
    public static function shopCurrency(): string
    {
        return get_option('woocommerce_currency');
    }

    private static function revoke(Connection $connection): bool
    {
        try {
            (new Client($connection))->delete('/woocommerce/pairing');
            return true;
        } catch (Refusal $refusal) {
            return $refusal->reason === 'invalid_credentials';
        } catch (Unavailable) {
            return false;
        }
    }
}
