import { Controller } from '@nestjs/common';
import type {
  Charge,
  ChargeChange,
  ChargeRefund,
  ChargeSearch,
  NewCharge,
  Page,
  RequestOf,
  Result,
} from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { ChargesService } from './charges.service';

@Controller()
export class ChargesController {
  constructor(private readonly charges: ChargesService) {}

  @Handles('payments.create_charge')
  create(request: NewCharge): Promise<Result<Charge>> {
    return this.charges.create(request);
  }

  @Handles('payments.capture_charge')
  capture(request: ChargeChange): Promise<Result<Charge>> {
    return this.charges.change(request, { do: 'capture', id: request.id, amount: request.amount });
  }

  @Handles('payments.void_charge')
  release(request: RequestOf<'payments.void_charge'>): Promise<Result<Charge>> {
    return this.charges.change(request, { do: 'void', id: request.id });
  }

  @Handles('payments.refund_charge')
  refund(request: ChargeRefund): Promise<Result<Charge>> {
    return this.charges.refund(request);
  }

  @Handles('payments.charge')
  find({ id }: RequestOf<'payments.charge'>): Promise<Charge | null> {
    return this.charges.find(id);
  }

  @Handles('payments.charges')
  list(search: ChargeSearch): Promise<Page<Charge>> {
    return this.charges.list(search);
  }
}
