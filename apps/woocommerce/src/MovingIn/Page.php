<?php

declare(strict_types=1);

namespace WalletLedger\MovingIn;

use WalletLedger\Api\Client;
use WalletLedger\Api\Refusal;
use WalletLedger\Api\Unavailable;
use WalletLedger\Mutex;
use WalletLedger\Pairing\Owner;

/** WooCommerce → Moving in. It appears in shops that hold another wallet plugin's data. */
final class Page
{
    private const SLUG = 'wallet-ledger-moving-in';
    private const ACTION = 'wallet_ledger_move';

    private function __construct(private readonly Client $client)
    {
    }

    public static function register(Client $client): void
    {
        $page = new self($client);
        add_action('admin_menu', static function () use ($page): void {
            if (current_user_can(Owner::CAPABILITY) && $page->movers() !== []) {
                $title = __('Moving in', 'wallet-ledger');
                add_submenu_page('woocommerce', $title, $title, Owner::CAPABILITY, self::SLUG, $page->show(...));
            }
        }, 61);
        add_action('admin_post_' . self::ACTION, $page->handle(...));
    }

    /** @return array<string, Mover> */
    private function movers(): array
    {
        $currency = $this->client->connection->currency;
        $movers = [];
        foreach ([new TeraWallet($currency), new WpSwings($currency)] as $old) {
            if ($old->hasData()) {
                $movers[$old->id()] = new Mover($this->client, $old);
            }
        }
        return $movers;
    }

    private function handle(): never
    {
        if (!current_user_can(Owner::CAPABILITY)) {
            wp_die(esc_html__('You may not move balances to the wallet.', 'wallet-ledger'), 403);
        }
        check_admin_referer(self::ACTION);
        $source = sanitize_key($_POST['source'] ?? '');
        $step = sanitize_key($_POST['step'] ?? '');
        $mover = $this->movers()[$source] ?? wp_die(esc_html__('That plugin has no data here.', 'wallet-ledger'), 400);
        try {
            Mutex::run('moving in', fn () => $this->take($step, $mover));
            $outcome = ['worked_on' => $source];
        } catch (Refusal | Unavailable $failure) {
            $outcome = ['error' => $failure->getMessage()];
        }
        set_transient(self::outcomeKey(), $outcome, MINUTE_IN_SECONDS);
        wp_safe_redirect(admin_url('admin.php?page=' . self::SLUG));
        exit;
    }

    private function take(string $step, Mover $mover): void
    {
        if (get_option('woocommerce_currency') !== $this->client->connection->currency->code) {
            throw new Unavailable(__('The shop and the wallet must use the same currency.', 'wallet-ledger'));
        }
        $run = new Run($mover);
        if ($step === 'check') {
            $run->startCheck();
        } elseif ($step === 'move' && $mover->journal->exists() && !$run->isUnderWay()) {
            if (!$mover->isAllowed()) {
                throw new Unavailable(Mover::howToAllow());
            }
            $run->startMove();
        }
        $run->proceed();
    }

    private static function outcomeKey(): string
    {
        return 'wallet_ledger_move_outcome_' . get_current_user_id();
    }

    private function show(): void
    {
        $outcome = get_transient(self::outcomeKey()) ?: [];
        delete_transient(self::outcomeKey());
        printf('<div class="wrap"><h1>%s</h1>', esc_html__('Moving in', 'wallet-ledger'));
        if (isset($outcome['error'])) {
            wp_admin_notice(esc_html($outcome['error']), ['type' => 'error']);
        }
        printf(
            '<p style="max-width: 50rem">%s %s</p>',
            esc_html__('Each balance is debited in the old plugin and opens a wallet here.', 'wallet-ledger'),
            esc_html__('Its history comes along. A preview changes no balance.', 'wallet-ledger'),
        );
        foreach ($this->movers() as $source => $mover) {
            printf('<section id="%s" style="max-width: 50rem; margin-top: 2rem">', esc_attr($source));
            printf('<h2>%s</h2>', esc_html($mover->old->name()));
            $this->showMove($mover, goesOn: ($outcome['worked_on'] ?? null) === $source);
            echo '</section>';
        }
        echo '</div>';
    }

    private function showMove(Mover $mover, bool $goesOn): void
    {
        $source = $mover->old->id();
        $report = $mover->journal->exists() ? new Report($mover->journal, $this->client->connection->currency) : null;
        if ((new Run($mover))->isUnderWay()) {
            $notice = __('This is not finished yet. If you leave, you can continue later.', 'wallet-ledger');
            wp_admin_notice(esc_html($notice), ['type' => 'info', 'additional_classes' => ['inline']]);
            $report?->showTotals();
            self::showForm($source, ['continue' => __('Continue', 'wallet-ledger')]);
            if ($goesOn) {
                wp_print_inline_script_tag("document.querySelector('#$source button').click();");
            }
            return;
        }
        if ($report === null) {
            self::showForm($source, ['check' => __('Preview', 'wallet-ledger')]);
            return;
        }
        $report->showTotals();
        $report->showVerdict();
        $move = $report->hasMoneyToMove() ? ['move' => __('Move the balances', 'wallet-ledger')] : [];
        self::showForm($source, $move + ['check' => __('Check again', 'wallet-ledger')]);
        $report->showRemarks("{$source}_page");
    }

    /** @param array<string, string> $buttons Labels by step. */
    private static function showForm(string $source, array $buttons): void
    {
        printf(
            '<form method="post" action="%s"><input type="hidden" name="action" value="%s">'
            . '<input type="hidden" name="_wpnonce" value="%s"><input type="hidden" name="source" value="%s"><p>',
            esc_url(admin_url('admin-post.php')),
            esc_attr(self::ACTION),
            esc_attr(wp_create_nonce(self::ACTION)),
            esc_attr($source),
        );
        foreach ($buttons as $step => $label) {
            $class = $step === 'check' ? 'button' : 'button button-primary';
            printf('<button class="%s" name="step" value="%s">%s</button> ', $class, esc_attr($step), esc_html($label));
        }
        echo '</p></form>';
    }
}
