<?php

declare(strict_types=1);

namespace WalletLedger\Account;

use WalletLedger\Api\Client;
use WalletLedger\Api\Refusal;
use WalletLedger\Reports\Reporter;

/** What the account pages ask the wallet about a customer. Each call fails fast, as a shopper is waiting. */
final class Wallets
{
    /** The wallet opens a customer's account a moment after it has answered their report. */
    private const BACKOFF_MS = [50, 100, 200, 400, 800];

    private readonly Client $client;

    public function __construct(Client $client)
    {
        $this->client = $client->failingFast();
    }

    public function of(int $userId): array
    {
        return $this->introducing($userId, fn (): array => $this->client->get("/wallets/$userId"));
    }

    public function latestEntries(int $userId, int $count): array
    {
        return $this->client->get('/transactions', ['user_id' => $userId, 'per_page' => $count])['items'];
    }

    public function latestEarlierRows(int $userId, int $count): array
    {
        return $this->client->get("/wallets/$userId/earlier_transactions", ['per_page' => $count])['items'];
    }

    public function loginLink(int $userId, ?string $page, string $logoutUrl): string
    {
        $fields = array_filter(['redirect_to' => $page, 'logout_url' => $logoutUrl]);
        $create = fn (): array => $this->client->post("/customers/$userId/login_link", $fields);
        return $this->introducing($userId, $create)['url'];
    }

    public function endLogins(int $userId): void
    {
        try {
            $this->client->delete("/customers/$userId/link_logins");
        } catch (Refusal $refusal) {
            if ($refusal->status !== 404) {
                throw $refusal;
            }
        }
    }

    /** Somebody who has just registered is ahead of their webhook, which waits for cron. */
    private function introducing(int $userId, callable $call): array
    {
        foreach (self::BACKOFF_MS as $attempt => $pauseMs) {
            try {
                return $call();
            } catch (Refusal $refusal) {
                if ($refusal->status !== 404) {
                    throw $refusal;
                }
            }
            if ($attempt === 0) {
                (new Reporter($this->client))->reportCustomer($userId);
            }
            usleep($pauseMs * 1000);
        }
        return $call();
    }
}
