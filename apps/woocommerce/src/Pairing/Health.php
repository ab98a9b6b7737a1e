<?php

declare(strict_types=1);

namespace WalletLedger\Pairing;

use WalletLedger\Api\CircuitBreaker;
use WalletLedger\Api\Client;
use WalletLedger\Api\Refusal;
use WalletLedger\Api\Unavailable;
use WalletLedger\Checkout\Gateway;
use WalletLedger\Plugin;
use WalletLedger\ScheduledJob;

/** Checks everything that a wallet payment depends on, and says how to mend what is wrong. */
final class Health
{
    private const JOB_OVERDUE_SECONDS = 15 * MINUTE_IN_SECONDS;

    public function __construct(private readonly Client $client)
    {
    }

    /** @return list<Check> */
    public function checks(): array
    {
        return [
            ...$this->wallet(),
            $this->currency(),
            self::gateway(),
            $this->webhooks(),
            self::job(),
            self::customers(),
        ];
    }

    /** @return list<Check> */
    private function wallet(): array
    {
        [$wallet, $key] = [__('Wallet', 'wallet-ledger'), __('Key', 'wallet-ledger')];
        $url = $this->client->connection->url;
        /* translators: %s: the wallet's address */
        $reached = new Check($wallet, Check::GOOD, sprintf(__('It answers at %s.', 'wallet-ledger'), $url));
        try {
            $pairing = $this->client->get('/woocommerce/pairing');
            $status = $this->client->get('/woocommerce/status');
        } catch (Unavailable $error) {
            /* translators: 1: the wallet's address, 2: the reason */
            $finding = sprintf(__('It does not answer at %1$s. %2$s', 'wallet-ledger'), $url, $error->getMessage());
            return [new Check($wallet, Check::BAD, $finding), self::versions(null)];
        } catch (Refusal $refusal) {
            /* translators: %s: the wallet's reason */
            $finding = sprintf(__('The wallet refuses it. %s Pair again.', 'wallet-ledger'), $refusal->getMessage());
            return [$reached, new Check($key, Check::BAD, $finding), self::versions(null)];
        }
        CircuitBreaker::close();
        return [
            $reached,
            new Check($key, Check::GOOD, __('The wallet accepts it.', 'wallet-ledger')),
            ...self::overrides($pairing['overridden_by']),
            self::versions($pairing['version']),
            self::missedOrders($status['fetch_error']),
        ];
    }

    /**
     * @param list<string> $variables
     * @return list<Check>
     */
    private static function overrides(array $variables): array
    {
        /* translators: %s: names of environment variables */
        $sentence = __('These variables on the wallet’s server override pairing: %s.', 'wallet-ledger');
        $finding = sprintf($sentence, implode(', ', $variables));
        return $variables ? [new Check(__('Overrides', 'wallet-ledger'), Check::WAITING, $finding)] : [];
    }

    private static function versions(?string $walletVersion): Check
    {
        $finding = sprintf(
            'Wallet Ledger %s, WordPress %s, WooCommerce %s, PHP %s.',
            Plugin::version(),
            wp_get_wp_version(),
            WC()->version,
            PHP_VERSION,
        );
        $differs = $walletVersion !== null && $walletVersion !== Plugin::version();
        if ($differs) {
            /* translators: %s: a version number */
            $advice = __('The wallet has version %s. Install the plugin from its console.', 'wallet-ledger');
            $finding .= ' ' . sprintf($advice, $walletVersion);
        }
        return new Check(__('Versions', 'wallet-ledger'), $differs ? Check::WAITING : Check::GOOD, $finding);
    }

    private static function missedOrders(?string $fetchError): Check
    {
        [$state, $finding] = match (true) {
            ReadKey::ownerId() === null
                => [Check::BAD, __('The wallet’s key to this shop was revoked. Pair again.', 'wallet-ledger')],
            $fetchError !== null => [Check::BAD, __('The wallet cannot fetch them.', 'wallet-ledger') . " $fetchError"],
            default => [Check::GOOD, __('The wallet has a key to fetch them.', 'wallet-ledger')],
        };
        return new Check(__('Missed orders', 'wallet-ledger'), $state, $finding);
    }

    private function currency(): Check
    {
        [$shop, $wallet] = [Pairing::shopCurrency(), $this->client->connection->currency->code];
        [$state, $sentence] = $shop === $wallet
            /* translators: %s: a currency code */
            ? [Check::GOOD, __('The shop and the wallet both use %s.', 'wallet-ledger')]
            /* translators: 1: the shop's currency code, 2: the wallet's */
            : [Check::BAD, __('The shop sells in %1$s, but the wallet holds %2$s.', 'wallet-ledger')];
        return new Check(__('Currency', 'wallet-ledger'), $state, sprintf($sentence, $shop, $wallet));
    }

    private static function gateway(): Check
    {
        [$state, $finding] = Gateway::isEnabled()
            ? [Check::GOOD, __('It is enabled.', 'wallet-ledger')]
            : [Check::BAD, __('It is disabled in WooCommerce → Settings → Payments.', 'wallet-ledger')];
        return new Check(__('Payment method', 'wallet-ledger'), $state, $finding);
    }

    private function webhooks(): Check
    {
        $inactive = (new Webhooks($this->client->connection))->inactiveTopics();
        [$state, $sentence] = $inactive
            /* translators: %s: a list of webhook topics */
            ? [Check::BAD, __('Not active: %s. The scheduled job restores any that is not paused.', 'wallet-ledger')]
            : [Check::GOOD, __('All are active.', 'wallet-ledger')];
        return new Check(__('Webhooks', 'wallet-ledger'), $state, sprintf($sentence, implode(', ', $inactive)));
    }

    private static function job(): Check
    {
        $ranAt = ScheduledJob::lastRunAt();
        [$state, $sentence] = match (true) {
            $ranAt === null => [Check::WAITING, __('It waits for WordPress’s cron to run it.', 'wallet-ledger')],
            time() - $ranAt > self::JOB_OVERDUE_SECONDS
                /* translators: %s: a length of time, such as "2 hours" */
                => [Check::BAD, __('It last ran %s ago. Check that WordPress’s cron works.', 'wallet-ledger')],
            /* translators: %s: a length of time, such as "2 hours" */
            default => [Check::GOOD, __('It last ran %s ago.', 'wallet-ledger')],
        };
        $finding = sprintf($sentence, human_time_diff($ranAt ?? 0));
        return new Check(__('Scheduled job', 'wallet-ledger'), $state, $finding);
    }

    private static function customers(): Check
    {
        ['sent' => $sent, 'total' => $total] = CustomerBackfill::progress();
        /* translators: 1: the number of customers sent, 2: the number of all customers */
        $sentence = __('%1$s of %2$s sent to the wallet.', 'wallet-ledger');
        $finding = sprintf($sentence, number_format_i18n($sent), number_format_i18n($total));
        return new Check(__('Customers', 'wallet-ledger'), $sent < $total ? Check::WAITING : Check::GOOD, $finding);
    }
}
