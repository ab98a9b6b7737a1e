<?xml version="1.0"?>
<ruleset name="Wallet Ledger">
  <file>apps/woocommerce</file>
  <file>apps/e2e/shop</file>
  <arg name="extensions" value="php"/>
  <rule ref="PSR12"/>
</ruleset>
