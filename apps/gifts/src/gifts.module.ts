import { Module } from '@nestjs/common';
import type { Service } from '@wallet/hosting';
import { Courier } from './bought/courier';
import { FulfilledAction } from './bought/fulfilled-action';
import { HeldCodes } from './bought/held-codes';
import { Listing } from './bought/listing';
import { Moves } from './bought/moves';
import { News } from './bought/news';
import { Redeeming } from './bought/redeeming';
import { StaffActions } from './bought/staff-actions';
import { addAddressing, addPartRefunds, createGiftTables } from './bought/tables';
import { GiftsData } from './personal-data';
import { TakeBacks } from './take-backs';
import { Announcements } from './wallet/announcements';
import { WalletGifts } from './wallet/wallet-gifts';
import { WriteOffs } from './write-offs';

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
