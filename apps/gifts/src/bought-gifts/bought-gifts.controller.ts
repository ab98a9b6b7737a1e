import { Controller } from '@nestjs/common';
import type { ReplyOf, RequestOf } from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { BoughtGiftsService } from './bought-gifts.service';

@Controller()
export class BoughtGiftsController {
  constructor(private readonly gifts: BoughtGiftsService) {}

  @Handles('gifts.list')
  list(request: RequestOf<'gifts.list'>): Promise<ReplyOf<'gifts.list'>> {
    return this.gifts.list(request);
  }

  @Handles('gifts.redeem')
  redeem(request: RequestOf<'gifts.redeem'>): Promise<ReplyOf<'gifts.redeem'>> {
    return this.gifts.redeem(request);
  }

  @Handles('gifts.resend')
  resend(request: RequestOf<'gifts.resend'>): Promise<ReplyOf<'gifts.resend'>> {
    return this.gifts.resend(request);
  }

  @Handles('gifts.readdress')
  readdress(request: RequestOf<'gifts.readdress'>): Promise<ReplyOf<'gifts.readdress'>> {
    return this.gifts.readdress(request);
  }

  @Handles('gifts.void')
  void(request: RequestOf<'gifts.void'>): Promise<ReplyOf<'gifts.void'>> {
    return this.gifts.void(request);
  }

  @Handles('gifts.take_back')
  takeBack(request: RequestOf<'gifts.take_back'>): Promise<ReplyOf<'gifts.take_back'>> {
    return this.gifts.takeBack(request);
  }
}
