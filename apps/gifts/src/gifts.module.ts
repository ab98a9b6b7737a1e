import { Module } from '@nestjs/common';
import type { Service } from '@wallet/hosting';
import { BoughtGiftsController } from './bought-gifts/bought-gifts.controller';
import { BoughtGiftsService } from './bought-gifts/bought-gifts.service';
import { DeliveriesService } from './bought-gifts/deliveries.service';
import { GiftCodesService } from './bought-gifts/gift-codes.service';
import { GiftConsumers } from './bought-gifts/gift.consumers';
import { GiftEntity } from './bought-gifts/gift.entity';
import { PluginHooks } from './bought-gifts/plugin-hooks';
import { migrations } from './gifts.migrations';
import { PersonalDataController } from './personal-data.controller';
import { WalletGiftsController } from './wallet-gifts/wallet-gifts.controller';
import { WalletGiftsService } from './wallet-gifts/wallet-gifts.service';
import { WriteOffsController } from './write-offs/write-offs.controller';

@Module({
  controllers: [
    BoughtGiftsController,
    PersonalDataController,
    WalletGiftsController,
    WriteOffsController,
  ],
  providers: [
    BoughtGiftsService,
    DeliveriesService,
    GiftCodesService,
    GiftConsumers,
    PluginHooks,
    WalletGiftsService,
  ],
})
class GiftsModule {}

export const gifts: Service = {
  name: 'gifts',
  module: GiftsModule,
  storage: [{ owner: 'gifts', entities: [GiftEntity], migrations }],
};
