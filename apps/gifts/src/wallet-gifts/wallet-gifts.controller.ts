import { Controller } from '@nestjs/common';
import type { ReplyOf, RequestOf } from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { WalletGiftsService } from './wallet-gifts.service';

@Controller()
export class WalletGiftsController {
  constructor(private readonly gifts: WalletGiftsService) {}

  @Handles('gifts.send')
  send(request: RequestOf<'gifts.send'>): Promise<ReplyOf<'gifts.send'>> {
    return this.gifts.send(request);
  }

  @Handles('gifts.refusal')
  refusalFor(request: RequestOf<'gifts.refusal'>): Promise<ReplyOf<'gifts.refusal'>> {
    return this.gifts.refusalFor(request);
  }
}
