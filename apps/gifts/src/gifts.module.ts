import { Module } from '@nestjs/common';
import type { Service } from '@wallet/hosting';
import { Courier } from './bought-gifts/deliveries.service';
import { FulfilledAction } from './bought-gifts/plugin-hooks';
import { HeldCodes } from './bought-gifts/gift-codes.service';
import { Listing } from './bought/listing';
import { Moves } from './bought-gifts/move.rules';
import { News } from './bought/news';
import { Redeeming } from './bought/redeeming';
import { StaffActions } from './bought-gifts/bought-gifts.service';
import { addAddressing, addPartRefunds, createGiftTables } from './gifts.migrations';
import { GiftsData } from './personal-data.controller';
import { TakeBacks } from './take-backs';
import { Announcements } from './wallet/announcements';
import { WalletGifts } from './wallet-gifts/wallet-gifts.service';
import { WriteOffs } from './write-offs/write-offs.controller';

@Module({
  controllers: [GiftsData, Listing, Redeeming, StaffActions, TakeBacks, WalletGifts, WriteOffs],
  providers: [Announcements, Courier, FulfilledAction, HeldCodes, Moves, News],
})
class GiftsModule {}

export const gifts: Service = {
  name: 'gifts',
  module: GiftsModule,
  storage: [{ owner: 'gifts', migrations: [createGiftTables, addAddressing, addPartRefunds] }],
};
