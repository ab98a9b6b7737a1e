import { Module } from '@nestjs/common';
import type { Service } from '@wallet/messaging';

@Module({ controllers: [] })
class PaymentsModule {}

export const payments: Service = { name: 'payments', module: PaymentsModule, storage: [] };
