apiVersion: v2
name: wallet-ledger
description: A store-credit wallet, with each service as a deployment of its own
type: application
version: 0.1.0
appVersion: 0.1.0
