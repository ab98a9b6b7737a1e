<?php

/**
 * Plugin Name: Wallet Ledger
 * Description: Lets customers pay with their Wallet Ledger balance, top it up and buy gifts.
 * Version: 0.0.0
 * Requires at least: 6.8
 * Requires PHP: 8.1
 * Requires Plugins: woocommerce
 * WC requires at least: 10.0
 * WC tested up to: 10.0
 * Text Domain: wallet-ledger
 * Domain Path: /languages
 * Update URI: false
 */

declare(strict_types=1);

defined('ABSPATH') || exit;

require __DIR__ . '/autoload.php';

WalletLedger\Plugin::load(__FILE__);
