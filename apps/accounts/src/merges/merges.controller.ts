import { Controller } from '@nestjs/common';
import type { ReplyOf, RequestOf } from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { MergesService } from './merges.service';

@Controller()
export class MergesController {
  constructor(private readonly merges: MergesService) {}

  @Handles('accounts.review_merge')
  review(request: RequestOf<'accounts.review_merge'>): Promise<ReplyOf<'accounts.review_merge'>> {
    return this.merges.review(request);
  }

  @Handles('accounts.merge_customer')
  merge(
    request: RequestOf<'accounts.merge_customer'>,
  ): Promise<ReplyOf<'accounts.merge_customer'>> {
    return this.merges.merge(request);
  }
}
