import { Controller } from '@nestjs/common';
import type { CustomerMatch, RequestOf } from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { CustomerImportService } from './customer-import.service';

@Controller()
export class CustomerImportController {
  constructor(private readonly customers: CustomerImportService) {}

  @Handles('accounts.import')
  import(request: RequestOf<'accounts.import'>): Promise<CustomerMatch[]> {
    return this.customers.import(request);
  }
}
