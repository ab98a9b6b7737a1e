import { Controller } from '@nestjs/common';
import type { Erasure, Person, RequestOf, Result } from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { ErasuresService } from './erasures.service';
import { PersonalDataService } from './personal-data.service';

@Controller()
export class ErasuresController {
  constructor(
    private readonly erasures: ErasuresService,
    private readonly personalData: PersonalDataService,
  ) {}

  @Handles('accounts.erase_customer')
  erase(request: RequestOf<'accounts.erase_customer'>): Promise<Result<Erasure>> {
    return this.erasures.erase(request);
  }

  @Handles('accounts.begin_export')
  beginExport(request: RequestOf<'accounts.begin_export'>): Promise<Result<Person>> {
    return this.personalData.beginExport(request);
  }
}
